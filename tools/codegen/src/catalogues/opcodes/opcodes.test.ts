import { temporaryFolder } from '@complete370/testing';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import type { Fault } from '../../fault.js';
import { readCatalogue } from '../../reading/read-catalogue.js';
import { opcodes } from './index.js';

const formats = { RI: { length: 4, fields: { M1: [8, 4], OP: [12, 4], RI2: [16, 16] }, signed: ['RI2'] } };
const branch = { mnemonic: 'BRC', opcode: 'A74', format: 'RI', operands: 'M1,RI2', name: 'Branch' };

function read(instructions: object[], aliases: object[] = []) {
  const spec = stringify({ formats, facility: 'esa390', instructions, aliases });
  const faults: Fault[] = [];
  const files = readCatalogue(opcodes, temporaryFolder({ 'opcodes.yaml': spec }), faults);
  return { files, causes: faults.map(({ cause }) => cause) };
}

describe('the opcodes catalogue', () => {
  it('puts the rest of the opcode and the mask of an alias into the template', () => {
    const { files } = read([branch], [{ mnemonic: 'JE', of: 'BRC', mask: 8 }]);
    const [names, table] = opcodes.generators.typescript(files).map(({ text }) => text);
    expect(names).toContain('type Mnemonic = "BRC" | "JE";');
    expect(table).toContain('"syntax":"M1,RI2","template":"A7040000"');
    expect(table).toContain('"syntax":"RI2","template":"A7840000"');
  });

  it.each([
    [{ format: 'RQ' }, 'BRC: there is no format RQ'],
    [{ operands: 'R1,RI2' }, 'BRC: format RI has no field R1'],
    [{ opcode: 'C04' }, 'BRC: opcode C04 is for 6 bytes, but format RI has 4'],
    [{ attributes: ['fast'] }, 'BRC: there is no attribute fast'],
  ])('refuses %j', (change, cause) => {
    expect(read([{ ...branch, ...change }]).causes).toEqual([cause]);
  });

  it('lets only a withdrawn instruction share an opcode', () => {
    const other = { ...branch, mnemonic: 'OLD' };
    expect(read([branch, other]).causes).toEqual([expect.stringContaining('opcode A74 is already defined')]);
    expect(read([branch, { ...other, withdrawn: true }]).causes).toEqual([]);
  });

  it('refuses an alias of nothing', () => {
    expect(read([branch], [{ mnemonic: 'J', of: 'BC' }]).causes).toEqual(['J: there is no instruction BC']);
  });
});
