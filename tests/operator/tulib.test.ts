import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openHome, type Home } from '@complete370/complete-nucleus';
import { runTulib } from '@complete370/complete-nucleus/internal';
import { codePage } from '@complete370/ebcdic';
import { afterAll, beforeAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'complete370-'));
let home: Home;
beforeAll(async () => void (home = await openHome(folder, { adminPassword: 'x', passwordCost: 16 })));
afterAll(() => home.close().then(() => rmSync(folder, { recursive: true })));

const run = async (input: string | Uint8Array) => (await runTulib(home, [Buffer.from(input)])).results;
const entries = async () => (await home.data()).programCatalog.entries;

const LINES = ['CAT,ECHO,RG=24K,TG=THREADSX,PG=TASKY,PV,UR,BL', 'CAT,GONE', 'DEL,GONE', 'REF,ECHO'];
const cards = LINES.map((line, index) => `${line.padEnd(72)}0000${index + 1}000`);

it.each([
  ['clean', LINES.join('\n')],
  ['with a BOM, CRLF and an end-of-file mark', `\ufeff${LINES.join('\r\n')}\r\n\x1a`],
  ['in lower case, with blanks', LINES.join(' \n\n\t').toLowerCase().replaceAll(',', ' , ')],
  ['in UTF-16', Buffer.from(`\ufeff${LINES.join('\r\n')}`, 'utf16le')],
  ['as numbered EBCDIC cards', codePage(37).encode(cards.join(''))],
  ['in a job, with remarks', `//SYSIN DD *\n* Echo\n${LINES.join('   a remark\n')}\n/*`],
  ['as typed online', LINES.map((line) => `*ULIB ${line}`).join('\n')],
])('reads commands %s', async (_, input) => {
  await (await entries()).delete('ECHO');
  expect((await run(input)).map(({ message }) => message.id)).toEqual([
    'PGM0012',
    'PGM0012',
    'PGM0014',
    'PGM0015',
  ]);
  expect(await (await entries()).get('ECHO')).toEqual({
    regionKilobytes: 24,
    threadGroup: 'THREADSX',
    taskGroup: 'TASKY',
    privileged: true,
    unrestricted: true,
    beforeLogon: true,
  });
});

it.each([
  ['ZAP,X', 'PGM0001'],
  ['CAT', 'PGM0002'],
  ['CAT,../X', 'PGM0002'],
  ['CAT,NINECHARS', 'PGM0002'],
  ['DEL,NOSUCH', 'PGM0003'],
  ['CAT,X,RG=10K', 'PGM0006'],
  ['CAT,X,RG=1012K', 'PGM0006'],
  ['CAT,X,TG=MUCHTOOLONG', 'PGM0006'],
  ['CAT,X,RG=BIG', 'PGM0007'],
  ['CAT,X RG=16K', 'PGM0007'],
  ['DEL,X,PV', 'PGM0007'],
])('refuses %s with %s, names the line, and goes on', async (line, id) => {
  expect(await run(`\n${line}\nREF,X`)).toMatchObject([
    { line: 2, isDone: false, message: { id } },
    { isDone: true },
  ]);
  expect(await (await entries()).get('X')).toBeUndefined();
});

it('replaces the attributes of an entry, but not its place on the menu', async () => {
  await (await entries()).put('BANK', { beforeLogon: true, menuText: 'Accounts' });
  await run('CAT,BANK,RG=16K');
  expect(await (await entries()).get('BANK')).toEqual({ regionKilobytes: 16, menuText: 'Accounts' });
});

it('refuses too much input before it changes anything', async () => {
  await expect(run('CAT,X\n'.repeat(200_000))).rejects.toThrow('at most 1048576 bytes');
  expect(await (await entries()).get('X')).toBeUndefined();
});
