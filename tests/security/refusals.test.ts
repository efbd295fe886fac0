import type { Api } from '@complete370/complete-nucleus';
import type { Terminal } from '@complete370/tn3270';
import { beforeAll, describe, expect, it } from 'vitest';
import { defineFile, PEOPLE, type TestFile } from '../datasets/support.js';
import { program, sharedSystem } from '../support/monitor.js';
import { defineUser, loadRules, logOf, logonResult, messageOn, PROBE, probe } from './support.js';

const system = sharedSystem({ sysparms: ['SECSYS=COMSEC'], programs: [PROBE] });
const record = (text: string) => system.home.codePage.encode(text);
let secret: TestFile;
let readable: TestFile;

beforeAll(async () => {
  secret = await defineFile(system);
  readable = await defineFile(system);
  const { store, files, programCatalog } = await system.home.data();
  await store.catalog.definePath({ name: 'OPEN.ALIAS', target: secret.name });
  await files.put('ALIAS', { dataSet: 'OPEN.ALIAS', access: ['retrieve'] });
  const acb = (ddName: string) =>
    `FILE: ACB DDNAME=${ddName},MACRF=(KEY,DIR,OUT)\n REQ: RPL ACB=FILE,AREA=REC,AREALEN=6,RECLEN=6\n REC: DC C'900ZED'`;
  const said = `LTR R15,R15\n BNZ OUT\n MCALL WRT,(YES,4)\n OUT: MCALL WRT,(END,3)`;
  const texts = `YES: DC C'Done'\n END: DC C'End'`;
  const programs = {
    PAYROLL: program(`SR R15,R15\n ${said}`, texts),
    PAYSUB: program(''),
    FETCHER: program('MCALL FETCH,(NAME)', `NAME: DC CL8'PAYROLL'`),
    ATTACHER: program(`MCALL ATTACH,(NAME)\n ${said}`, `${texts}\n NAME: DC CL8'PAYSUB'`),
    COLOADER: program(`MCALL COLOAD,(NAME)\n ${said}`, `${texts}\n NAME: DC CL8'PAYSUB'`),
    COLINKER: program(`MCALL COLINK,(NAME)\n ${said}`, `${texts}\n NAME: DC CL8'PAYSUB'`),
    LOADER: program(`LOAD EP=PAYSUB\n SR R15,R15\n ${said}`, texts),
    LINKER: program(`LINK EP=PAYSUB\n ${said}`, texts),
    SDUSER: program(`MCALL SDOPEN,(NAME,8,8)\n ${said}`, `${texts}\n NAME: DC CL8'WAGES'`),
    OPENER: program(`OPEN (FILE)\n ${said}`, `${texts}\n ${acb(secret.ddName)}`),
    PUTTER: program(`OPEN (FILE)\n PUT RPL=REQ\n ${said}`, `${texts}\n ${acb(readable.ddName)}`),
  };
  for (const [name, source] of Object.entries(programs)) {
    system.assembleText(name, source);
    await programCatalog.entries.put(name, { beforeLogon: true });
  }
  await loadRules(
    system,
    `GROUP   BOSSES BOSS
     PROFILE PROGRAM PAY* NONE
     PERMIT  PROGRAM PAY* READ GROUP BOSSES
     PROFILE DATASET TEST.** NONE
     PERMIT  DATASET TEST.** UPDATE GROUP BOSSES
     PROFILE DATASET ${readable.name} READ
     PERMIT  DATASET ${readable.name} UPDATE USER BOSS
     PROFILE SDFILE WAGES NONE
     PERMIT  SDFILE WAGES UPDATE USER BOSS
     PROFILE LIBRARY PAY.SOURCE NONE
     PERMIT  LIBRARY PAY.SOURCE ALTER USER BOSS
     PROFILE APPL COMPLETE READ
     PERMIT  APPL COMPLETE NONE USER BANNED
     PROFILE TERMINAL * READ
     PERMIT  TERMINAL * NONE USER NOWHERE`,
  );
  await defineUser(system, 'BOSS', { control: true, multipleLogons: true });
  await defineUser(system, 'VICTIM', { account: 'SALES' });
});

/** Each gives whether the action took place. */
const starts = (name: string) => async (terminal: Terminal) => {
  await terminal.enter(`*${name}`);
  return terminal.text().includes('Done');
};
const calls = (action: (api: Api) => unknown) => async (terminal: Terminal) =>
  (await probe(terminal, async (api) => (await action(api)) !== false)) === true;

const ACTIONS: [string, (terminal: Terminal) => Promise<boolean>][] = [
  ['start a program', starts('PAYROLL')],
  ['FETCH a program', starts('FETCHER')],
  ['ATTACH a program', starts('ATTACHER')],
  ['COLOAD a module', starts('COLOADER')],
  ['COLINK to a module', starts('COLINKER')],
  ['LOAD a module', starts('LOADER')],
  ['LINK to a module', starts('LINKER')],
  ['open an SD file', starts('SDUSER')],
  ['OPEN an ACB', starts('OPENER')],
  ['PUT to a file that all may read', starts('PUTTER')],
  ['open a file', calls(({ files }) => files.open(secret.ddName))],
  ['open that file through a path', calls(({ files }) => files.open('ALIAS'))],
  [
    'change a record',
    calls(async ({ files }) => (await files.open(readable.ddName)).update(record('100'), record('100NEW'))),
  ],
  ['erase a record', calls(async ({ files }) => (await files.open(readable.ddName)).erase(record('200')))],
  ['write to a library', calls(({ security }) => security.permits('LIBRARY', 'pay.source', 'UPDATE'))],
  ['list the users', calls(({ users }) => users.list())],
  ['read a user', calls(({ users }) => users.get('VICTIM'))],
  ['add a user', calls(({ users }) => users.add('NEWBIE', { control: true }))],
  ['change a user', calls(({ users }) => users.update('VICTIM', { name: 'Changed' }))],
  ['set a password', calls(({ users }) => users.setPassword('VICTIM', { password: 'chosen' }))],
  ['lock a user', calls(({ users }) => users.lock('VICTIM'))],
  ['unlock a user', calls(({ users }) => users.unlock('VICTIM'))],
  ['lock an account', calls(({ users }) => users.lockAccount('SALES'))],
  ['unlock an account', calls(({ users }) => users.unlockAccount('SALES'))],
  ['delete a user', calls(({ users }) => users.delete('VICTIM'))],
  [
    'read a user through SDAM',
    calls(
      async ({ systemData }) =>
        (await systemData.open().read({ view: 'USERID', objectId: 'BOSS' })).returnCode === 0,
    ),
  ],
  ['read the rules', calls(({ security }) => security.rules())],
  ['change the rules', calls(({ security }) => security.changeRules((rules) => rules))],
  ['enter maintenance', calls(async ({ security }) => !(await security.giveMaintenancePassword('')))],
  ['set the maintenance password', calls(({ security }) => security.changeMaintenancePassword('second'))],
];

describe.each([
  ['a user without the right', () => system.logOn(), /ZSS0031-\* User USER\d+ at TID \d+ was refused/],
  ['a terminal before logon', () => system.connect(), /ZSS0031-\* User - at TID \d+ was refused/],
])('%s', (_, connect, auditLine) => {
  it.each(ACTIONS)('cannot %s, and the refusal is audited', async (_, act) => {
    const terminal = await connect();
    const log = await logOf(system, async () => expect(await act(terminal)).toBe(false));
    expect(log).toMatch(auditLine);
  });

  it('has changed nothing by trying', async () => {
    const { users } = await system.home.data();
    expect(await readable.contents()).toEqual(PEOPLE);
    expect(await users.get('NEWBIE')).toBeUndefined();
    expect(await logonResult(system, 'VICTIM')).toBe('COM-PASS');
  });

  it('can still read the file that all may read', async () => {
    const read = await probe(await connect(), async ({ files }) =>
      (await files.open(readable.ddName)).read(record('100')),
    );
    expect(system.home.codePage.decode(read as Uint8Array)).toBe('100ADA');
  });
});

it.each(ACTIONS)('a user with the right can %s', async (_, act) => {
  const terminal = await system.logOn('BOSS');
  const log = await logOf(system, async () => expect(await act(terminal), terminal.text()).toBe(true));
  expect(log).not.toContain('ZSS0031');
});

it.each([
  ['PAYROLL', 'TAM0020'],
  ['LOADER', 'OVL0007'],
])('tells a user who is refused %s by %s', async (name, id) => {
  const terminal = await system.logOn();
  await terminal.enter(`*${name}`);
  expect(messageOn(terminal)).toBe(id);
});

it.each([
  ['BANNED', 'ULG0046'],
  ['NOWHERE', 'ULG0043'],
])('refuses the logon of %s by %s', async (userId, id) => {
  await defineUser(system, userId);
  const log = await logOf(system, async () => expect(await logonResult(system, userId)).toBe(id));
  expect(log).toContain(`${userId} COM${id}`);
});

it('lets only a control user switch the rules off from a terminal', async () => {
  const enter = (terminal: Terminal, line: string) =>
    probe(terminal, async ({ operator }) => (await operator.command(line)).isDone);
  expect(await enter(await system.connect(), 'COMSEC DEACT')).toBe(false);
  expect(await enter(await system.logOn(), 'COMSEC DEACT')).toBe(false);
  expect(await enter(await system.logOn('BOSS'), 'COMSEC')).toBe(true);
  expect(system.log.at(-1)).toContain('COMSEC=YES');
});

it('keeps a restricted user to the programs of the menu', async () => {
  const menu = [{ program: 'PROBE', text: 'The only one', page: 1, letter: 'A' }];
  await defineUser(system, 'KIOSK', { menu, restrictedToMenu: true });
  const terminal = await system.logOn('KIOSK');
  expect(terminal.text()).toContain('The only one');
  expect(await probe(terminal, () => 'ran')).toBe('ran');
  expect(await logOf(system, () => terminal.enter('*OPENER'))).toContain('access to PROGRAM OPENER');
  expect(messageOn(terminal)).toBe('TAM0020');
});

it("runs what a restricted user's program has scheduled, though it is not on the menu", async () => {
  const menu = [{ program: 'PROBE', text: 'The only one', page: 1, letter: 'A' }];
  await defineUser(system, 'BOOTH', { menu, restrictedToMenu: true });
  system.assembleText('LATER', program("MCALL WRTD,(=C'Scheduled',9)"));
  const terminal = await system.logOn('BOOTH');
  await probe(terminal, (api) => api.program.schedule('*LATER'));
  expect(terminal.text()).toContain('Scheduled');
});
