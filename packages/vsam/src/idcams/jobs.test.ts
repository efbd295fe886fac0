import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bytes } from '../testing/fixtures.js';
import { utility } from '../testing/idcams.js';

const LOAD = `//LOAD     JOB (1),'A, B',
//             CLASS=A
//         SET HLQ=SHOP
//CLOSE    EXEC PGM=SDSF
//ISFIN    DD *
 /F ONLINE,'CLOSE'
/*
//DEFINE   EXEC PGM=IDCAMS          a comment
//SYSPRINT DD SYSOUT=*
  DEF CL(NAME(SHOP.ITEMS) KEYS(2 0) RECSZ(5 5))
//FILL     EXEC PGM=IDCAMS,COND=(0,NE)
//ITEMS    DD DISP=SHR,
//* between the lines
//            DSN=&HLQ..ITEMS.PS
//OUT      DD DSN=&HLQ..ITEMS,DISP=OLD
//SYSIN    DD *
/* a comment in column 1 */
  REPRO INFILE(ITEMS) OUTFILE(OUT)
/*
//
`;
const ITEMS = bytes('01 AB02 CD');

it.each([
  ['a file named like the data set', 'shop.items.ps', {}],
  ['the DD name', 'x', { items: 'x' }],
  ['the step and DD name', 'x', { 'FILL.ITEMS': 'x' }],
  ['the data set name', 'x', { 'SHOP.ITEMS.PS': 'x' }],
])('finds the input of a job by %s', async (_, file, dd) => {
  const { run, records } = await utility({ [file]: ITEMS });
  const { code, listing } = await run(LOAD, dd);
  expect(listing).toContain('Step CLOSE is not run: SDSF');
  expect([code, await records('SHOP.ITEMS')]).toEqual([0, ['01 AB', '02 CD']]);
});

it('runs a job in lower case, with sequence numbers and CRLF', async () => {
  const { run, records } = await utility({ 'SHOP.ITEMS.PS': ITEMS });
  const cards = LOAD.split('\n').map((line) => `${line.toLowerCase().padEnd(72)}00010000`);
  expect((await run(cards.join('\r\n'))).code).toBe(0);
  expect(await records('SHOP.ITEMS')).toHaveLength(2);
});

it('says how to name a missing input, and bypasses a step by COND', async () => {
  const { run } = await utility();
  const first = await run(LOAD, { ITMES: 'x' });
  expect(first.listing).toMatch(
    /SHOP.ITEMS.PS: .* --dd ITEMS=PATH(.|\n)*Nothing used the file given for ITMES/,
  );
  expect(await run(LOAD)).toMatchObject({
    code: 12,
    listing: expect.stringContaining('Step FILL is not run'),
  });
});

it('passes in-stream and concatenated data through a temporary file', async () => {
  const { run, records, folder } = await utility();
  const { code } = await run(`//COPY EXEC PGM=IEBGENER
//SYSUT1 DD DATA,DLM=$$
// FIRST
$$
//       DD *
SECOND
//SYSUT2 DD DSN=&&CARDS,DISP=(,PASS),DCB=(RECFM=FB,LRECL=9)
//SYSIN  DD DUMMY
//LOAD EXEC PGM=IDCAMS
//IN DD DSN=*.COPY.SYSUT2,DISP=(OLD,DELETE)
 DEF CL(NAME(E) NIXD RECSZ(5 20))
 REPRO IFILE(IN) ODS(E)`);
  expect([code, await records('E'), readdirSync(folder)]).toEqual([0, ['// FIRST ', 'SECOND   '], []]);
});

it('backs up to the generations of a group through a procedure', async () => {
  const { run, folder } = await utility({
    'SHOP.ITEMS.PS': ITEMS,
    'control/COPY.ctl': ' REPRO IFILE(IN) OFILE(OUT)',
    'SHOP.PROCS/SAVE.prc': `//SAVE PROC FROM=NULLFILE
//RUN EXEC PGM=IDCAMS
//IN DD DSN=&FROM,DISP=SHR
//OUT DD DUMMY,DCB=RECFM=FB
//SYSIN DD DSN=SHOP.CNTL(COPY),DISP=SHR`,
  });
  await run(LOAD);
  await run('DEF GDG(NAME(SHOP.SAVED) LIMIT(2) SCRATCH)');
  const job = `// JCLLIB ORDER=SHOP.PROCS
//S EXEC SAVE,FROM=SHOP.ITEMS
//RUN.OUT DD DSN=SHOP.SAVED(+1),DISP=(NEW,CATLG)`;
  for (let day = 0; day < 3; day++) {
    expect((await run(job, { 'SHOP.CNTL': 'control' })).code).toBe(0);
  }
  expect(readdirSync(folder).filter((name) => name.includes('SAVED'))).toEqual([
    'SHOP.SAVED.G0002V00',
    'SHOP.SAVED.G0003V00',
  ]);
  expect(readFileSync(join(folder, 'SHOP.SAVED.G0003V00'))).toEqual(Buffer.from(ITEMS));
  expect((await run('DELETE SHOP.SAVED GDG')).code).toBe(8);
  expect((await run('DELETE SHOP.SAVED GDG FORCE')).listing).toContain('File SHOP.SAVED.G0003V00 deleted');
});

it.each([
  ['DELETE', '//LOSE EXEC PGM=IDCAMS\n DELETE SHOP.ITEMS\n SET MAXCC=0'],
  ['REUSE', '//LOSE EXEC PGM=IDCAMS\n//IN DD DUMMY\n REPRO IFILE(IN) ODS(SHOP.ITEMS) REUSE'],
  ['REPLACE', '//LOSE EXEC PGM=IDCAMS\n//IN DD *\n01 XX\n/*\n REPRO IFILE(IN) ODS(SHOP.ITEMS) REPLACE'],
  ['DISP', '//LOSE EXEC PGM=IEFBR14\n//OLD DD DSN=SHOP.ITEMS.PS,DISP=(OLD,DELETE)'],
  ['a copy', '//LOSE EXEC PGM=IEBGENER\n//SYSUT1 DD DUMMY\n//SYSUT2 DD DSN=SHOP.ITEMS.PS,DISP=OLD'],
  ['a new generation', '//LOSE EXEC PGM=IEBGENER\n//SYSUT1 DD DUMMY\n//SYSUT2 DD DSN=SHOP.OLD(+1)'],
])('lets %s destroy nothing after a skipped step that may have been meant to save it', async (_, step) => {
  const { run, records, folder } = await utility({ 'SHOP.ITEMS.PS': ITEMS, 'SHOP.OLD.G0001V00': ITEMS });
  await run(LOAD.replace('RECSZ(5 5)', 'RECSZ(5 5) REUSE'));
  await run('DEF GDG(NAME(SHOP.OLD) LIMIT(1) SCRATCH)');
  const { code, listing } = await run(
    `//SAVE EXEC PGM=SORT\n//SORTIN DD DSN=SHOP.ITEMS,DISP=SHR\n${step}\n//LAST EXEC PGM=IEFBR14`,
  );
  expect(listing).toMatch(/IDC9015I .* is kept, since step SAVE(.|\n)*Step LAST is not run/);
  expect([code, await records('SHOP.ITEMS')]).toEqual([12, ['01 AB', '02 CD']]);
  expect(readFileSync(join(folder, 'SHOP.ITEMS.PS'))).toEqual(Buffer.from(ITEMS));
  expect(readdirSync(folder)).toContain('SHOP.OLD.G0001V00');
});

it('deletes after a skipped step that only closes files', async () => {
  const { run, store } = await utility({ 'SHOP.ITEMS.PS': ITEMS });
  await run(LOAD);
  const job = '//CLOSE EXEC PGM=SDSF\n//ISFIN DD *\n /F X\n/*\n//DROP EXEC PGM=IDCAMS\n DELETE SHOP.ITEMS';
  expect([(await run(job)).code, await store.catalog.list()]).toEqual([0, []]);
});

it('follows IF and ELSE between steps', async () => {
  const step = (name: string, code: number) => `//${name} EXEC PGM=IDCAMS\n SET MAXCC=${code}`;
  const job = [
    step('A', 4),
    '// IF (A.RC = 4 AND NOT ABEND) THEN',
    step('B', 8),
    step('C', 0),
    '// ELSE',
    step('D', 12),
    '// ENDIF',
  ];
  const { code, listing } = await (await utility()).run(job.join('\n'));
  expect([code, listing.match(/(?<=Step )\w(?= runs)/g)]).toEqual([8, ['A', 'B', 'C']]);
});

it.each([
  ['//B EXEC BACKUP', 'Line 3: the procedure or member BACKUP is not found'],
  ['//B EXEC PGM=IDCAMS,', 'Line 3: the statement is not finished'],
  ['//B EXEC PGM=IDCAMS,COND=(4)', 'COND takes'],
  ['//P PROC\n// EXEC P\n// PEND\n// EXEC P', 'nested more than 15 deep'],
])('runs nothing of a job that goes on with %j', async (rest, cause) => {
  const { run, store } = await utility();
  const { code, listing } = await run(`//A EXEC PGM=IDCAMS\n DEF GDG(NAME(G) LIM(1))\n${rest}`);
  expect(listing).toContain(cause);
  expect([code, await store.catalog.list()]).toEqual([16, []]);
});

it('lets no data set name lead out of its folder', async () => {
  const { run } = await utility();
  const job = "//S EXEC PGM=IDCAMS\n//IN DD *\nX\n//OUT DD DSN='../X',DISP=NEW\n REPRO IFILE(IN) OFILE(OUT)";
  expect((await run(job)).listing).toContain('it is not a data set name');
});
