import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codePage } from '@complete370/ebcdic';
import { expect, it } from 'vitest';
import { bytes } from '../testing/fixtures.js';
import { utility } from '../testing/idcams.js';
import type { Progress } from './index.js';

const RECORDS = ['01 Jürgen ', '02 Ann    ', '03 Bo[b]  '];
const TEXT = `${RECORDS.join('\n')}\n`;
const described = (body: Uint8Array) => Buffer.of((body.length + 4) >> 8, body.length + 4, 0, 0, ...body);
const RDW = Buffer.concat(RECORDS.map((record) => described(bytes(record))));
const load = (size = '10 10') => `DEF CL(NAME(K) KEYS(2 0) RECSZ(${size}))\nREPRO IFILE(IN) ODS(K)`;

it.each([
  ['UTF-8', TEXT],
  ['a BOM, CRLF and empty lines', `\ufeff${TEXT.replaceAll('\n', '\r\n\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['Latin-1 without a last line end', Buffer.from(TEXT.slice(0, -1), 'latin1')],
  ['decomposed accents', TEXT.normalize('NFD')],
  ['fixed EBCDIC', bytes(RECORDS.join(''))],
  ['RDWs', RDW],
  ['blocks of RDWs', described(RDW)],
])('loads the same records from %s', async (_, content) => {
  const { run, records } = await utility({ in: content });
  expect((await run(load(), { IN: 'in' })).code).toBe(0);
  expect(await records('K')).toEqual(RECORDS);
});

it.each([
  ['out.txt', Buffer.from(TEXT)],
  ['out', Buffer.from(bytes(RECORDS.join('')))],
  ['out,rdw', RDW],
  ['out,RECFM=VB', RDW],
])('writes %s', async (given, expected) => {
  const { run, folder } = await utility({ in: TEXT });
  expect((await run(`${load()}\nREPRO IDS(K) OFILE(OUT)`, { IN: 'in', OUT: given })).code).toBe(0);
  expect(readFileSync(join(folder, given.split(',')[0]))).toEqual(expected);
});

it('reports each bad record by its number, and loads the others', async () => {
  const { run, records } = await utility({ in: '01 Ann\n02 Far too long\n\n01 Again\n03 5 €\n4\n05 Eve\n' });
  const { code, listing } = await run(`${load('5 10')} ELIMIT(9)`, { IN: 'in' });
  expect(listing.match(/Record \d.*/g)).toEqual([
    'Record 2 not processed: K: a record of 15 bytes is longer than the maximum of 10',
    "Record 4 is a duplicate: K: a record with key '01' already exists",
    "Record 5 not processed: '€' in column 6 is not in code page 037",
    'Record 6 not processed: K: a record of 1 bytes is shorter than the 2 that the key needs',
  ]);
  expect([code, await records('K')]).toEqual([8, ['01 Ann', '05 Eve']]);
});

it('pads a short line with a warning, or without one if given LRECL', async () => {
  const { run, records } = await utility({ in: '01 Ann\n' });
  expect(await run(load(), { IN: 'in' })).toMatchObject({
    code: 4,
    listing: expect.stringContaining('Record 1 is short'),
  });
  expect(await records('K')).toEqual(['01 Ann    ']);
  expect((await run('REPRO IFILE(IN) ODS(K) REPLACE', { IN: 'in,LRECL=10' })).code).toBe(0);
});

it('drops surplus trailing blanks with a warning, and skips a line of blanks', async () => {
  const { run, records } = await utility({ in: '   \n01 Ann        \n' });
  expect(await run(load(), { IN: 'in' })).toMatchObject({
    code: 4,
    listing: expect.stringContaining('Record 2 is long'),
  });
  expect(await records('K')).toEqual(['01 Ann    ']);
});

it.each([
  ['fixed', bytes(RECORDS.join('')).subarray(0, 25), 'the file ends after 5 of its 10 bytes'],
  ['RDW', RDW.subarray(0, -1), 'the file ends after 13 of its 14 bytes'],
])('reports the cut in a %s file', async (_, content, cause) => {
  const { code, listing } = await (await utility({ in: content })).run(load(), { IN: 'in' });
  expect(listing).toContain(`Record 3 not processed: it is short: ${cause}`);
  expect(code).toBe(8);
});

it('does not guess a record length that could be either of two', async () => {
  const { run } = await utility({ in: bytes(RECORDS.join('')) });
  expect((await run(load('10 15'), { IN: 'in' })).listing).toContain('Add ,LRECL=n');
});

it('stops at the error limit, and leaves an earlier output file as it was', async () => {
  const { run, folder } = await utility({ in: '01\n02\n03\n04\n05\n', out: 'earlier' });
  await run(load('2 10'), { IN: 'in' });
  const { code, listing } = await run('REPRO IDS(K) OFILE(OUT)', { OUT: 'out,LRECL=7' });
  expect([code, listing.match(/IDC3302I/g)?.length]).toEqual([12, 4]);
  expect(readFileSync(join(folder, 'out'), 'utf8')).toBe('earlier');
  expect(readdirSync(folder)).toEqual(['in', 'out']);
});

it('uses the code page that it is given', async () => {
  const { run, store } = await utility({ in: '01 5 €\n' });
  await run(load('5 10'), { IN: 'in' }, { codePage: codePage(1141) });
  expect(await (await store.open('K')).read('01')).toEqual(codePage(1141).encode('01 5 €'));
});

it('copies between organizations, keeping slots, and reuses only what allows it', async () => {
  const { run, store, records } = await utility();
  await run(
    'DEF CL(NAME(R) NUMD RECSZ(1 1))\nDEF CL(NAME(S) MODEL(R))\nDEF CL(NAME(E) NIXD RECSZ(1 1) REUSE)',
  );
  const slots = await store.open('R');
  await Promise.all([3, 7, 9].map((number) => slots.insertAt(number, bytes(`${number}`))));
  expect(
    (await run('REPRO IDS(R) ODS(S) FNUM(4)\nREPRO IDS(R) ODS(E)\nREPRO IDS(R) ODS(E) REUSE COUNT(2)')).code,
  ).toBe(0);
  expect((await run('PRINT IDS(S) CHAR')).listing).toContain('RELATIVE RECORD NUMBER - 7\n7');
  expect(await records('E')).toEqual(['3', '7']);
  expect((await run('REPRO IDS(E) ODS(S) REUSE')).listing).toContain('was not defined with REUSE');
  expect((await run('REPRO IDS(E) ODS(E)')).listing).toContain('it is also the input');
});

it.each(['utf8', 'utf16le'] as const)('streams a large %s file, with progress', async (encoding) => {
  const lines = Array.from({ length: 6000 }, (_, index) => `${index}`.padStart(5, '0').padEnd(97, 'é'));
  const { run, records } = await utility({ in: Buffer.from(lines.join('\r\n'), encoding) });
  const reports: Progress[] = [];
  const input = 'DEF CL(NAME(K) KEYS(5 0) RECSZ(97 97))\nREPRO IFILE(IN) ODS(K)';
  expect((await run(input, { IN: 'in' }, { progress: (report) => reports.push(report) })).code).toBe(0);
  expect(await records('K')).toEqual(lines);
  expect(reports[0].fraction).toBeLessThan(0.5);
  expect(reports.at(-1)).toEqual({ records: 6000, fraction: 1, done: true });
});
