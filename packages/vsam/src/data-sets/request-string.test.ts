import { describe, expect, it } from 'vitest';
import type { ClusterDefinition, Request, Response } from '../index.js';
import { bytes, people, text, texts } from '../testing/fixtures.js';

/** Requests are written as in a program: `get('DIR,UPD', '01')`. An answer is the record, or the two codes. */
async function strings(records: string[], definition: Partial<ClusterDefinition> = {}, viaPath = false) {
  const { store, file } = await people(records, definition);
  if (viaPath) {
    await store.catalog.defineAlternateIndex({
      name: 'IX',
      cluster: 'PEOPLE',
      key: { offset: 3, length: 1 },
    });
    await store.catalog.buildIndex('IX');
    await store.catalog.definePath({ name: 'BY.LETTER', target: 'IX' });
  }
  const string = (viaPath ? await store.open('BY.LETTER') : file).createString();
  let unit = store.begin();
  return {
    store,
    file,
    string,
    get: async (options = '', key?: string | number) => answer(await string.get(rpl(options, key), unit)),
    point: async (options: string, key?: string | number) =>
      answer(await string.point(rpl(options, key), unit)),
    put: async (options: string, record: string, key?: number) =>
      answer(await string.put(rpl(options, key), bytes(record), unit)),
    erase: async (options = 'UPD') => answer(await string.erase(rpl(options), unit)),
    async commit() {
      await unit.commit();
      unit = store.begin();
    },
  };
}

function rpl(options: string, key?: string | number) {
  const one = (choices: string) => new RegExp(choices).exec(options)?.[0];
  return {
    access: one('ADR'),
    sequence: one('DIR|SKP'),
    direction: one('BWD'),
    start: one('LRD'),
    intent: one('UPD|NSP'),
    match: one('KGE'),
    keyForm: one('GEN'),
    argument: typeof key === 'string' ? bytes(key) : key,
  } as Request;
}

function answer({ returnCode, feedback, record, address, number }: Response) {
  const codes = returnCode + feedback > 0 ? `${returnCode}/${feedback}` : undefined;
  const at = (address ?? number) === undefined ? undefined : `@${address ?? number}`;
  return [text(record), at, codes].filter(Boolean).join(' ') || 'ok';
}

describe('on a key-sequenced cluster', () => {
  const RECORDS = ['A1', 'A3', 'B1', '10'];

  it('reads in EBCDIC order to the end, over commits', async () => {
    const { get, commit } = await strings(RECORDS);
    expect([await get(), await get()]).toEqual(['A1', 'A3']);
    await commit();
    expect([await get(), await get(), await get(), await get()]).toEqual(['B1', '10', '8/4', '8/4']);
  });

  it.each([
    ['DIR', 'A3', 'A3'],
    ['DIR', 'A3 and more of the area', 'A3'],
    ['DIR', 'A2', '8/16'],
    ['DIR', 'A', '8/112'],
    ['DIR,KGE', 'A2', 'A3'],
    ['DIR,KGE', '99', '8/16'],
    ['DIR,GEN', 'B', 'B1'],
    ['DIR,GEN', 'C', '8/16'],
    ['DIR,GEN,KGE', 'C', '10'],
    ['DIR,GEN', 'A11', '8/112'],
    ['DIR,BWD,KGE', 'A2', '8/16'],
    ['DIR,BWD,LRD', '', '10'],
    ['DIR,LRD', '', '8/104'],
    ['SKP,BWD', 'A1', '8/104'],
    ['BWD', '', '8/88'],
  ])('answers GET %s of %j with %s', async (options, key, expected) => {
    expect(await (await strings(RECORDS)).get(options, key)).toBe(expected);
  });

  it('keeps a position after a direct request only with NSP or UPD', async () => {
    const { get, string } = await strings(RECORDS);
    expect([await get('DIR', 'A1'), await get()]).toEqual(['A1', '8/88']);
    expect([await get('DIR,NSP', 'A1'), await get()]).toEqual(['A1', 'A3']);
    string.end();
    expect(await get()).toBe('8/88');
  });

  it('points in either direction', async () => {
    const { get, point } = await strings(RECORDS);
    expect([await point('KGE', 'A2'), await get(), await get('BWD')]).toEqual(['ok', 'A3', '8/88']);
    expect([await point('BWD', 'A3'), await get('BWD'), await get('BWD'), await get('BWD')]).toEqual([
      'ok',
      'A3',
      'A1',
      '8/4',
    ]);
    expect([await point('BWD,LRD'), await get('BWD')]).toEqual(['ok', '10']);
    expect([await point('', 'A4'), await get()]).toEqual(['8/16', 'B1']);
    expect(await point('KGE', '99')).toBe('8/4');
  });

  it('skips and inserts in sequence only upward', async () => {
    const { get, put } = await strings(RECORDS);
    expect([await get('SKP', 'A3'), await get('SKP', 'A1'), await get()]).toEqual(['A3', '8/12', 'B1']);
    expect([await put('', 'C1'), await put('', 'B2'), await put('', 'C1')]).toEqual(['ok', '8/12', '8/8']);
    expect([await put('DIR', 'B2'), await put('DIR', 'B'), await put('DIR,BWD', 'B3')]).toEqual([
      'ok',
      '8/108',
      '8/204',
    ]);
  });

  it('updates and erases only the record just read for update', async () => {
    const { get, put, erase, commit, file } = await strings(RECORDS);
    expect([await get(), await put('UPD', 'A1 X'), await erase()]).toEqual(['A1', '8/92', '8/92']);
    expect([await get('UPD'), await put('UPD', 'A4')]).toEqual(['A3', '8/96']);
    expect([await get('UPD'), await put('UPD', 'B1 LONGER'), await put('UPD', 'B1')]).toEqual([
      'B1',
      'ok',
      '8/92',
    ]);
    expect([await get('UPD'), await erase(), await get()]).toEqual(['10', 'ok', '8/4']);
    await commit();
    expect(await texts(file.browse())).toEqual(['A1', 'A3', 'B1 LONGER']);
  });

  it('updates after a commit only if nobody has changed the record', async () => {
    const { get, put, commit, file } = await strings(RECORDS);
    await get('UPD');
    await commit();
    expect(await put('UPD', 'A1 MINE')).toBe('ok');
    await get('UPD');
    await commit();
    await file.update('A3', bytes('A3 THEIRS'));
    expect(await put('UPD', 'A3 MINE')).toBe('8/20');
  });

  it('stays at a record that is too long for the area, and refuses to update what is open for reading', async () => {
    const { store } = await strings(RECORDS);
    const string = (await store.open('PEOPLE', { access: 'read' })).createString();
    const unit = store.begin();
    expect(answer(await string.get({ areaLength: 1 }, unit))).toBe('A1 8/44');
    expect(answer(await string.get({}, unit))).toBe('A1');
    expect(await string.get({ intent: 'UPD' }, unit)).toMatchObject({
      feedback: 68,
      message: 'PEOPLE: it is open only for reading',
    });
  });
});

it('reads and writes an entry-sequenced cluster by RBA', async () => {
  const { get, put, point, erase } = await strings(['FIRST', 'SECOND'], { organization: 'nonindexed' });
  expect([await get(), await put('ADR,DIR', 'THIRD')]).toEqual(['8/72', '@11']);
  expect([await get('ADR,DIR', 5), await get('ADR,DIR', 6)]).toEqual(['SECOND @5', '8/32']);
  expect([await point('ADR,BWD,LRD'), await get('ADR,BWD')]).toEqual(['@11', 'THIRD @11']);
  expect([await get('ADR,DIR,UPD', 0), await put('ADR,UPD', 'LONGER')]).toEqual(['FIRST @0', '8/100']);
  expect([await get('ADR,DIR,UPD', 0), await erase('ADR,UPD')]).toEqual(['FIRST @0', '8/80']);
});

it('reads and writes a relative-record cluster by number', async () => {
  const { get, put, point, erase } = await strings([], { organization: 'numbered', recordSize: 1 });
  expect([await put('', 'A'), await put('', 'B'), await put('SKP', 'E', 5), await put('', 'F')]).toEqual([
    '@1',
    '@2',
    '@5',
    '@6',
  ]);
  expect([await put('DIR', 'X', 2), await put('DIR', 'X', 0), await put('DIR', 'XX', 3)]).toEqual([
    '8/8',
    '8/192',
    '8/108',
  ]);
  expect([await get('DIR', 3), await get('DIR,KGE', 3), await get('ADR')]).toEqual(['8/16', 'E @5', '8/196']);
  expect([await get('DIR,UPD', 2), await erase(), await get()]).toEqual(['B @2', '@2', 'E @5']);
  expect([await point('', 3), await put('', 'C')]).toEqual(['8/16', '@3']);
});

it('says on a path when more records have the key', async () => {
  const { get, put } = await strings(['01 B', '02 A', '03 B'], {}, true);
  expect([await get(), await get(), await get(), await get()]).toEqual(['02 A', '01 B 0/8', '03 B', '8/4']);
  expect([await put('DIR', '04 A'), await put('DIR', '05 C'), await put('DIR', '06')]).toEqual([
    '0/8',
    'ok',
    '8/108',
  ]);
  expect([await get('DIR,UPD', 'C'), await put('UPD', '05 D'), await get('ADR')]).toEqual([
    '05 C',
    '8/96',
    '8/200',
  ]);
});
