import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@complete370/testing';
import { expect, it } from 'vitest';
import { op, tulib } from '../operator/support.js';
import { assembler, ownSystem, program, run, sharedSystem } from '../support/monitor.js';

const system = sharedSystem({ sysparms: ['PGMLOOKASIDE=KEPT', 'RESIDENTPAGE=ABSENT', 'THSIZEABOVE=64'] });

const saying = (text: string) => program(`MCALL WRTD,(=C'${text}',${text.length})`);
const obtaining = (bytes: number, place = '') =>
  program(`L R4,=F'${bytes}'\n GETMAIN RC,LV=(R4)${place}\n SHOW R15`);
const table = (section: string) => assembler(`TABLE: ${section}\n DC XL4'C1C2C3C4'\n DS 10000X\n END`);
const loading = (name: string, then = '') =>
  program(`LOAD EP=${name}\n LR R4,R0\n ${then}\n MVC RC,0(R4)\n MCALL WRTD,(RC,4)`);
const fileOf = (name: string) => join(system.home.folder, 'complib', `${name}.load`);

async function start(line: string, userId?: string) {
  const terminal = await system.logOn(userId);
  await terminal.enter(line);
  return terminal.text().trim();
}

it('bounds a program by its own region, or else by that of $DEFAULT', async () => {
  system.assembleText('NEEDY', obtaining(20_000));
  expect(await start('*NEEDY')).toBe('00000000');
  await tulib(system, 'CAT,NEEDY,RG=16K');
  expect(await start('*NEEDY')).toBe('00000004');
  await tulib(system, 'CAT,NEEDY', 'CAT,$DEFAULT,RG=8K');
  expect(await start('*NEEDY')).toBe('00000004');
  await tulib(system, 'CAT,$DEFAULT,RG=256K');
});

it('bounds storage above the line by THSIZEABOVE', async () => {
  await tulib(system, 'CAT,ABOVE,RG=4K');
  for (const [bytes, code] of [
    [60_000, '00000000'],
    [70_000, '00000004'],
  ] as const) {
    system.assembleText('ABOVE', obtaining(bytes, ',LOC=ANY'));
    expect(await start('*ABOVE')).toBe(code);
  }
});

it('searches the COMPLIB chain in order, after the home', async () => {
  const folders = [temporaryFolder({}), temporaryFolder({})];
  for (const [index, folder] of folders.entries()) {
    system.assembleText('CHAINED', saying(`Library ${index}`));
    copyFileSync(fileOf('CHAINED'), join(folder, 'CHAINED.load'));
  }
  const other = await ownSystem({ sysparms: folders.map((folder) => `COMPLIB='${folder}'`) });
  const terminal = await other.logOn();
  const answer = () => terminal.enter('*CHAINED').then(() => terminal.line(1));
  expect(await answer()).toBe('Library 0');
  rmSync(join(folders[0], 'CHAINED.load'));
  expect(await answer()).toBe('Library 1');
  other.assembleText('CHAINED', saying('Home'));
  expect(await answer()).toBe('Home');
});

it('keeps a lookaside module until it is replaced or refreshed', async () => {
  for (const version of ['One', 'Two']) {
    system.assembleText('KEPT', saying(version));
    expect(await start('*KEPT')).toBe(version);
  }
  rmSync(fileOf('KEPT'));
  expect(await start('*KEPT')).toBe('Two');
  expect(system.nucleus.figures.directory()).toContainEqual(
    expect.objectContaining({ name: 'KEPT', uses: 2, isKept: true }),
  );
  system.home.library.refresh('KEPT');
  expect(await start('*KEPT')).toContain('TAM0003');
});

it('loads a resident module outside the region, where no program can change it', async () => {
  expect(system.log.join()).toMatch(/RES0002.*ABSENT/);
  system.assembleText('RATES', table('CSECT'));
  system.assembleText('READER', loading('RATES'));
  system.assembleText('WRITER', loading('RATES', "MVI 0(R4),C'X'"));
  await tulib(system, 'CAT,READER,RG=4K');
  expect([await start('*READER'), await start('*WRITER')]).toEqual([
    expect.stringContaining('OVL0016'),
    'XBCD',
  ]);
  expect(await op(system, 'PGM LOAD,RATES')).toMatch(/RES0015.*not reentrant/);
  expect(await op(system, 'PGM LOAD,RATES')).toContain('RES0013');
  expect([await start('*READER'), await start('*WRITER')]).toEqual(['ABCD', expect.stringContaining('S0C4')]);
  system.assembleText('RATES', table('CSECT').replace('C1C2', 'E7E8'));
  expect(await start('*READER')).toBe('XYCD');
  expect(await op(system, 'PGM REFRESH,RATES')).toContain('RES0015');
  expect(await op(system, 'PGM')).toMatch(/RATES +002000/);
  await op(system, 'PGM DELETE,RATES');
  expect(await start('*WRITER')).toBe('XYCD');
});

it('makes a reentrant module resident under applymod 78', async () => {
  system.assembleText('SHARED', table('RSECT'));
  system.assembleText('SMALL', loading('SHARED'));
  await tulib(system, 'CAT,SMALL,RG=4K');
  expect(await start('*SMALL')).toContain('OVL0016');
  await op(system, 'APPLYMOD 78');
  expect(await start('*SMALL')).toBe('ABCD');
  await op(system, 'APPLYMOD 78,NO');
  expect(system.nucleus.figures.residentPrograms().map(({ name }) => name)).toEqual(['SHARED']);
});

it('starts only cataloged programs under applymod 79, and loads only those under 80', async () => {
  system.assembleText('PART', table('CSECT'));
  system.assembleText('WHOLE', loading('PART'));
  expect(await start('*WHOLE')).toBe('ABCD');
  await op(system, 'APPLYMOD 79');
  expect(await start('*WHOLE')).toContain('TAM0003');
  await tulib(system, 'CAT,WHOLE');
  expect(await start('*WHOLE')).toBe('ABCD');
  await op(system, 'APPLYMOD 80');
  expect(await start('*WHOLE')).toContain('OVL0011');
  await tulib(system, 'CAT,PART');
  await expect.poll(() => start('*WHOLE'), { timeout: 5000, interval: 400 }).toBe('ABCD');
  await op(system, 'APPLYMOD 79,NO');
  await op(system, 'APPLYMOD 80,NO');
});

it('lets a PV program change its key and mask, which gains it no storage', async () => {
  const code = "SPKA 0\n STNSM RC,X'FC'\n SR R2,R2\n IPK\n SHOW R2\n MCALL WRTC,(=C'?',1)\n ST R2,16";
  expect((await run(system, program(code))).line(1)).toContain('S0C2');
  system.assembleText('KEYZERO', program(code));
  await tulib(system, 'CAT,KEYZERO,PV');
  const terminal = await system.logOn();
  await terminal.enter('*KEYZERO');
  expect(terminal.line(1)).toBe('00000080');
  await terminal.enter();
  expect(terminal.line(1)).toContain('S0C4');
});

it('runs a BL program before logon, and a UR program for a user who is kept to a menu', async () => {
  system.assembleText('OPEN', saying('Welcome'));
  await (await system.logOn('KIOSK')).enter('LOGOFF');
  await (await system.home.data()).users.update('KIOSK', (user) => ({ ...user, restrictedToMenu: true }));
  const [anonymous, restricted] = [await system.connect(), await system.logOn('KIOSK')];
  const answers = async () => {
    await Promise.all([anonymous.enter('*OPEN'), restricted.enter('*OPEN')]);
    return [anonymous.text().trim(), restricted.text().trim()];
  };
  expect(await answers()).toEqual([expect.stringContaining('TAM0019'), expect.stringContaining('TAM0020')]);
  await tulib(system, 'CAT,OPEN,BL,UR');
  expect(await answers()).toEqual(['Welcome', 'Welcome']);
});
