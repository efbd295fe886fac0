import { temporaryFolder } from '@complete370/testing';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import type { Fault } from '../../fault.js';
import { readCatalogue } from '../../reading/read-catalogue.js';
import { sysparms } from './index.js';

const count = { type: 'number', min: 1, max: 9 };
const limit = { keyword: 'LIMIT', property: 'limit', description: 'A limit.', value: count };

function read(...entries: object[]) {
  const spec = stringify({ sections: [{ title: 'All', sysparms: entries }] });
  const faults: Fault[] = [];
  const files = readCatalogue(sysparms, temporaryFolder({ 'sysparms.yaml': spec }), faults);
  return { files, causes: faults.map(({ cause }) => cause) };
}

function generate(kind: string, ...entries: object[]) {
  const { files, causes } = read(...entries);
  expect(causes).toEqual([]);
  return sysparms.generators[kind](files).map(({ text }) => text);
}

describe('the sysparms catalogue', () => {
  it('types a keyword by its value, its default and its repeats', () => {
    const parts = [
      { property: 'calls', description: 'Calls.', value: count },
      { property: 'database', description: 'Database.', value: count, optional: true },
    ];
    const value = { type: 'parts', typeName: 'CallLimit', parts };
    const [types, , newFile] = generate(
      'typescript',
      limit,
      { ...limit, keyword: 'OTHER', property: 'other', default: '3' },
      { ...limit, keyword: 'ADACALLS', property: 'callLimits', value, addsUp: true, unique: 'database' },
    );
    expect(types).toContain('readonly limit: number | undefined;');
    expect(types).toContain('readonly other: number;');
    expect(types).toContain('readonly callLimits: readonly CallLimit[];');
    expect(types).toContain('readonly database: number | undefined;');
    expect(newFile).toContain('*OTHER=3');
  });

  it('lists together the keywords that are ignored for one reason', () => {
    const [page] = generate(
      'docs',
      { keyword: 'A', noMeaningHere: 'x|y' },
      { keyword: 'B', noMeaningHere: 'x|y' },
    );
    expect(page).toContain('| `A`, `B` | x\\|y |');
  });

  it.each([
    [[limit, { keyword: 'LIMIT', noMeaningHere: 'no' }], 'keyword LIMIT is already defined'],
    [[limit, { ...limit, keyword: 'OTHER' }], 'property limit is already defined'],
    [[{ ...limit, value: { type: 'number', min: 1 } }], 'max'],
    [[{ ...limit, value: { ...count, min: 10 } }], 'min 10 is above max 9'],
    [[{ ...limit, defaultFrom: { keyword: 'LATER' } }], 'an earlier keyword'],
    [[{ ...limit, unique: true }], 'need addsUp'],
    [[{ ...limit, addsUp: true, unique: 'name' }], 'not one of its parts'],
    [[{ ...limit, ignores: { pattern: '(', reason: 'no' } }], 'not a regular expression'],
  ])('refuses faulty spec %#', (entries, cause) => {
    expect(read(...entries).causes).toEqual([expect.stringContaining(cause)]);
  });
});
