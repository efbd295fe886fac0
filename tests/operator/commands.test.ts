import type { Api } from '@complete370/complete-nucleus';
import { expect, it, vi } from 'vitest';
import { program, sharedSystem } from '../support/monitor.js';
import { COUNT, holder, logged, op, running, statusOf, tulib } from './support.js';

const hold = holder();
const cling = {
  name: 'CLING',
  run: ({ terminal }: Api) => terminal.waitOrCancel().then(() => new Promise<void>(() => {})),
};
const system = sharedSystem({ sysparms: ['CPUTIME=60'], programs: [hold.program, cling] });

async function counting(userId: string) {
  system.assembleText('COUNT', COUNT);
  const terminal = await system.logOn(userId);
  await terminal.enter('*COUNT');
  return terminal;
}

it.each([
  ['NONSENSE', 'OPC0003'],
  ['D', 'OPC0003'],
  ['EO', 'OPC0003'],
  ['DUMP DISK', 'OPC0003'],
  [`STATS ${'X'.repeat(2000)}`, 'OPC0003'],
  ['EOJ NOW', 'OPC0005'],
  ['CANCEL', 'OPC0090'],
  ['CANCEL ALL', 'OPC0010'],
  ['CANCEL 999', 'OPC0006'],
  ['LOGOFF USERID=NOBODY', 'OPC0002'],
  ['STALL A,B', 'OPC0090'],
  ['ALLOW DANCING', 'OPC0040'],
  ['VTAM MAYBE', 'OPC0027'],
  ['VTAM START', 'VTM1005'],
  ['PLIST NONE', 'OPC0093'],
  ['TLIST NONE', 'OPC0094'],
  ['TASKS NONE,1', 'OPC0093'],
  ['TASKS DEFAULT,1,256', 'OPC0090'],
  ['THREADS DEFAULT,NONE,1', 'OPC0090'],
  ['PGM EAT,X', 'RES0011'],
  ['PGM LOAD,../X', 'RES0012'],
  ['PROGRAM LOAD,NOSUCH', 'RES0017'],
  ['PGM REFRESH,NOSUCH', 'RES0020'],
  ['USER NOSUCH', 'OPC0072-* Program NOSUCH could not be attached, code 4'],
  ['USER 9LIVES', 'OPC0072-* Program 9LIVES could not be attached, code 12'],
  ['SERV NOSUCH,HELLO', 'SVR0021'],
  ['APPLYMOD 18', 'OPC0090'],
])('refuses %.20s with %.7s', async (line, id) => {
  const { isDone, lines } = await system.nucleus.command(line);
  expect([isDone, lines[0]]).toEqual([false, expect.stringContaining(`COM${id}`)]);
});

it('echoes a command, and takes it in lower case, shortened, and with either separator', async () => {
  expect(await op(system, ' tas,default 4 ')).toContain('DIS0013');
  expect(system.log.at(-2)).toMatch(/OPC0099.*CONSOLE entered tas,default 4$/);
});

it('explains each command that HELP lists', async () => {
  const verbs = (await op(system, 'HELP')).match(/(?<=-> )[A-Z]{3,}/g) ?? [];
  expect(verbs).toEqual(expect.arrayContaining(['CANCEL', 'EOJ', 'SERV']));
  for (const verb of verbs) {
    expect((await system.nucleus.command(`HELP ${verb}`)).lines).toHaveLength(2);
  }
});

it('finds a terminal by its number, its name and its user', async () => {
  await counting('ADA');
  const { id, name } = statusOf(system, 'ADA') ?? expect.unreachable();
  for (const target of [id, name, 'USERID=ADA', 'ADA', 'ALL', '']) {
    expect(await op(system, `DISPLAY ${target}`)).toMatch(
      new RegExp(`${id} +${name} +active +ADA +COUNT +waiting`),
    );
  }
});

it('cancels a waiting program', async () => {
  const terminal = await counting('BOB');
  expect(await op(system, 'CAN USERID=BOB')).toMatch(/OPC0092[^]*OPC0001/);
  await terminal.waitFor(/ABS0003.*COUNT.*COMPUTER/);
  expect(await op(system, 'CANCEL USERID=BOB')).toContain('OPC0059');
});

it.each([
  ['the operator', 'ABS0003'],
  ['ATTN', 'ABS0002'],
])('lets %s cancel a loop', async (who, id) => {
  system.assembleText('LOOP', program('B *'));
  const terminal = await system.logOn(id);
  const answered = terminal.enter('*LOOP');
  await running(system, 'LOOP');
  expect(await op(system, 'DTASKS')).toMatch(/LOOP +running/);
  if (who === 'ATTN') {
    terminal.signal('ATTN');
  } else {
    expect(await op(system, `IGNORE ${id}`)).toContain('OPC0018');
    expect(await op(system, `CANCEL ${id}`)).toContain('OPC0091');
  }
  await answered;
  expect(terminal.line(1)).toContain(id);
});

it('logs a user off, who can then log on elsewhere', async () => {
  const terminal = await counting('CY');
  expect(await op(system, 'FORCE CY')).toContain('OPC0073');
  expect(await op(system, 'LOGOFF USERID=CY')).toContain('OPC0001');
  await terminal.waitFor('ULG0007');
  await system.logOn('CY');
});

it('forces off a user whose program will not end', async () => {
  const terminal = await system.logOn('STUCK');
  await terminal.enter('*CLING');
  expect(await op(system, 'LOGOFF STUCK')).toContain('OPC0054');
  expect(await op(system, 'FORCE STUCK')).toContain('OPC0057');
  await terminal.waitForClose();
  await system.logOn('STUCK');
});

it('holds input back while a terminal is stalled', async () => {
  const terminal = await counting('DI');
  const before = terminal.line(1);
  await op(system, 'STALL DI');
  const answered = terminal.enter();
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect([terminal.locked, terminal.line(1)]).toEqual([true, before]);
  await op(system, 'UNSTALL DI');
  await answered;
  expect(terminal.line(1)).toBe('00000002');
});

it('throws away the input of an ignored terminal', async () => {
  const terminal = await counting('ED');
  expect(await op(system, 'IGNORE ED')).toContain('OPC0017');
  await terminal.enter('*EOJ');
  expect(await op(system, 'RESTART ED')).toContain('OPC0007');
  expect(await op(system, 'IGNORE ED')).toContain('OPC0001');
  expect(await op(system, 'IGNORE ED')).toContain('OPC0015');
  const answered = terminal.enter('*COUNT');
  await new Promise((resolve) => setTimeout(resolve, 100));
  await op(system, 'RESTART ED');
  await answered;
  expect(statusOf(system, 'ED')?.programs[0].name).toBe('USTACK');
});

it('refuses the name of a deleted terminal until it is added', async () => {
  const terminal = await system.connect({ name: 'DESK1' });
  await op(system, 'DELETE DESK1');
  await terminal.waitForClose();
  expect(await op(system, 'DELETE DESK1')).toContain('OPC0060');
  const refused = await system.connect({ name: 'DESK1' });
  await refused.waitForClose();
  expect(refused.line(1)).toContain('VTM2011');
  expect(await op(system, 'ADD DESK1')).toContain('OPC0001');
  expect((await system.connect({ name: 'DESK1' })).text()).toContain('User ID');
  expect(await op(system, 'ADD DESK1')).toContain('OPC0007');
});

it('gives and takes control status', async () => {
  await system.logOn('FAY');
  await op(system, 'SETCTL FAY');
  expect(await op(system, 'DCTRL')).toMatch(/OPC0066.*FAY/);
  await op(system, 'UNCTL FAY');
  expect(await op(system, 'DCTRL')).not.toContain('FAY');
});

it('refuses logons while they are disallowed', async () => {
  expect(await op(system, 'DISALLOW LOGON')).toContain('OPC0032');
  await expect(system.logOn('GUS')).rejects.toThrow('could not log on');
  expect(await op(system, 'ALLOW LOGON')).toContain('OPC0033');
  await system.logOn('GUS');
});

it('starts only privileged programs while the system quiesces', async () => {
  system.assembleText('URGENT', program("MCALL WRTD,(=C'Ran',3)"));
  const terminal = await system.logOn();
  await op(system, 'QUIESCE');
  await terminal.enter('*URGENT');
  expect(terminal.text()).toContain('TAM0022');
  await tulib(system, 'CAT,URGENT,PV');
  await terminal.enter('*URGENT');
  expect(terminal.line(1)).toBe('Ran');
  await op(system, 'QUIESCE NO');
});

it('attaches a program as SYSUSR, with its output on the console', async () => {
  system.assembleText('ECHO', program('MCALL READ,(LINE,20)\n MCALL WRTD,(LINE,20)', "LINE: DC CL20' '"));
  expect(await op(system, 'USER echo Some data')).toContain('OPC0001');
  await logged(system, /SYSUSR COMTAM0016-\* \*ECHO Some data/);
});

it('cancels an attached program, but does not log it off', async () => {
  await op(system, 'USER HOLD');
  await running(system, 'HOLD');
  expect(await op(system, 'LOGOFF SYSUSR')).toContain('OPC0074');
  expect(await op(system, 'CANCEL SYSUSR')).toContain('OPC0091');
  await vi.waitFor(() => expect(statusOf(system, 'SYSUSR')).toBeUndefined());
});

it('says hello, as applymods 5 and 34 want it, to all who are not at work', async () => {
  const [idle, busy] = [await system.logOn('HAL'), await counting('IDA')];
  await op(system, 'HMSG');
  await idle.waitFor(/Hello from COMPLETE.*\nThis is terminal/);
  expect(await op(system, 'HMSG IDA')).toContain('OPC0020');
  expect(busy.line(1)).toBe('00000001');
  await op(system, 'APPLYMOD 5');
  await op(system, 'APPLYMOD 34');
  await op(system, 'HMSG HAL');
  await idle.waitFor(/Hello from COMPLETE.*\n\d\d\/\d\d\/\d\d \d\d:\d\d:\d\d\s*$/);
  await idle.enter('*COUNT');
  expect(idle.line(1)).toBe('00000001');
});

it('shows the figures of the run', async () => {
  expect(await op(system, 'STATS')).toMatch(new RegExp(`Users +${system.nucleus.figures.system().users}\n`));
  expect(await op(system, 'TLIST')).toMatch(/DEFAULT +DEFAULT +1008K +256/);
  expect(await op(system, 'PLIST DEFAULT')).toMatch(/DEFAULT +4 +248/);
});

it('shows seconds with a decimal comma under applymod 46', async () => {
  expect(await op(system, 'STATS')).toMatch(/CPU seconds +\d+\.\d{3}\n/);
  await op(system, 'APPLYMOD 46');
  expect(await op(system, 'STATS')).toMatch(/CPU seconds +\d+,\d{3}\n/);
  system.home.applymods.set(46, false);
});

it('drops every terminal and lets none in after VTAM STOP', async () => {
  const terminal = await system.logOn();
  await op(system, 'VTAM STOP');
  await terminal.waitForClose();
  expect((await system.connect()).line(1)).toContain('VTM2010');
  await op(system, 'VTAM START');
  await system.logOn();
});
