import { openHome, startNucleus, type Api } from '@complete370/complete-nucleus';
import { connectTerminal } from '@complete370/tn3270';
import { utilities } from '@complete370/utilities';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { withApplymod } from '../api/applymod.js';
import { program, run, sharedSystem } from '../support/monitor.js';
import { takeSpool } from './support.js';

let script: (api: Api) => Promise<unknown>;
let result: unknown;

const system = sharedSystem({
  sysparms: ['MAXPOLINE=450'],
  programs: [{ name: 'SCRIPT', run: async (api) => void (result = await script(api)) }],
});

/** Runs it as a program of a new user, and gives what it returns, or the screen of its abend. */
async function online(action: typeof script, userId?: string) {
  [script, result] = [action, undefined];
  const terminal = await system.logOn(userId);
  await terminal.enter('*SCRIPT');
  const screen = terminal.text();
  await terminal.close();
  return result ?? screen;
}

async function defineUser(id: string, settings = {}) {
  const { users } = await system.home.data();
  await users.put(id, { ...(await users.get('SAGADMIN')), control: false, sendClasses: [1], ...settings });
}

async function printout({ printouts }: Api, lineCount: number) {
  const opened = await printouts.open('PRT1');
  if (typeof opened === 'string') {
    throw new Error(opened);
  }
  Array.from({ length: lineCount }, (_, index) => opened.write(` line ${index}`));
  return opened;
}

const entryCount = async () => {
  let count = 0;
  for await (const entry of (await system.home.data()).spool.list()) {
    count += Number(entry.kind === 'message');
  }
  return count;
};

afterEach(() => takeSpool(system));

describe('a message', () => {
  it('comes before the next screen of its receiver, once', async () => {
    const alice = await system.logOn('ALICE');
    await online(({ mail }) => mail.send('alice', 'Lunch?\nAt noon', { replyTo: 'BOB' }), 'BOB');

    await alice.enter();
    expect(alice.text()).toMatch(/^Message \d+ from BOB \(SCRIPT\), .*, reply to BOB\nLunch\?\nAt noon\n/);
    await alice.enter();
    expect(alice.text()).toContain('COM-PASS');
    await vi.waitFor(async () => expect(await entryCount()).toBe(0));
  });

  it('waits for the next logon of a user who is away, or who leaves without seeing it', async () => {
    const before = await system.logOn('CAROL');
    await online(({ mail }) => mail.send('CAROL', 'first'));
    await before.close();
    await online(({ mail }) => mail.send('CAROL', 'second'));

    expect((await system.logOn('CAROL')).text()).toMatch(/\nfirst\n.*\nsecond\n/);
  });

  it('reaches a terminal by its TID, and each member of a group', async () => {
    const terminal = await system.logOn(undefined, { name: 'DESK1' });
    await defineUser('DAVE');
    await (
      await system.home.data()
    ).systemData
      .view('TERMGRP')
      .put('TEAM', { members: ['DESK1', 'USERID=DAVE'] });
    await online(({ mail }) => mail.send(['TEAM', 'DESK1'], 'to all'));
    await terminal.enter();

    expect(
      await online(async (api) => void (await api.mail.send(String(api.terminal.id), 'to me'))),
    ).toContain('to me');
    expect(terminal.text().match(/to all/g)).toHaveLength(1);
    expect((await system.logOn('DAVE')).text()).toContain('to all');
  });

  it('reaches a user of another nucleus on the home', async () => {
    await defineUser('ERIN');
    const home = await openHome(system.home.folder, { sysparms: ['PATCHAR=B'] });
    const other = await startNucleus({ home, port: 0, programs: utilities, log: () => {} });
    onTestFinished(() => other.stop({ force: true }).then(() => home.close()));
    const erin = await connectTerminal({ host: '127.0.0.1', port: other.port });
    await erin.fill('User ID', 'ERIN').fill('Password', system.password).press('ENTER');

    await online(({ mail }) => mail.send('ERIN', 'across'));

    await vi.waitFor(() => erin.enter().then(() => expect(erin.text()).toContain('across')), 10_000);
  });

  it('is joined from its segments', async () => {
    const data = "MSG: DC C'    ',X'0001'\nTO: DC CL8'SAGADMIN'";
    const code = "MCALL MESGSW,(MSG,=C'one ',4,TO)\nMVI MSG,C'L'\nMCALL MESGSW,(MSG,=C'two',3,TO)";
    await run(system, program(code, data));

    expect(await takeSpool(system)).toMatchObject([{ lines: ['one two'] }]);
  });

  it('is backed out by an abend, as are printouts and jobs', async () => {
    await online(async (api) => {
      await api.mail.send('SAGADMIN', 'never');
      (await printout(api, 1)).close();
      await api.jobs.submit(['//A JOB']);
      api.program.abend();
    });

    expect(await takeSpool(system)).toEqual([]);
  });

  it.each([
    ['classes', 'SAGADMIN', 'x', [2]],
    ['classes', 'SAGADMIN', 'x', []],
    ['classes', 'DEAF', 'x', [1]],
    ['unknownDestination', ['SAGADMIN', 'NOBODY'], 'x', [1]],
    ['unknownDestination', '999', 'x', [1]],
    ['tooManyReceivers', Array<string>(101).fill('SAGADMIN'), 'x', [1]],
    ['tooLong', 'SAGADMIN', 'x'.repeat(8001), [1]],
  ])('is refused with %s (%#)', async (refusal, to, text, classes) => {
    await defineUser('DEAF', { receiveClasses: [2] });

    expect(await online(({ mail }) => mail.send(to, text, { classes }))).toBe(refusal);
    expect(await takeSpool(system)).toEqual([]);
  });

  it('goes only to users who are logged on with applymod 43', async () => {
    await defineUser('AWAY');
    expect(await online(({ mail }) => mail.send('AWAY', 'x'))).toBeTypeOf('number');
    withApplymod(system, 43);
    expect(await online(({ mail }) => mail.send('AWAY', 'x'))).toBe('unknownDestination');
  });
});

describe('a printout', () => {
  it('keeps all its lines in order', async () => {
    await online(async (api) => (await printout(api, 450)).close());

    const [{ lines }] = await takeSpool(system);
    expect(lines).toEqual(Array.from({ length: 450 }, (_, index) => ` line ${index}`));
  });

  it('takes its options from the PSCB', async () => {
    const data = "PS: DC C'  ',H'0',X'0001',H'3',C'EXT1',CL8'BILLS',C'A4  L '\nDC CL8'LASER',AL1(2),XL5'0'";
    await run(system, program("MCALL PSOPEN,(PS,=CL8'PRT1')\nMCALL PSPUT,(PS,=C'1abc')", data));

    expect(await takeSpool(system)).toMatchObject([
      { name: 'BILLS', form: 'A4', disposition: 'leave', driver: 'LASER', copies: 3, lines: ['1ab'] },
    ]);
  });

  it('is held as far as it got when it passes MAXPOLINE', async () => {
    expect(await online((api) => printout(api, 451))).toContain('MPO0203');
    expect(await takeSpool(system)).toMatchObject([{ disposition: 'hold', lineCount: 450 }]);
  });

  it('that is open at an abend is held only with applymod 42', async () => {
    const failing = (api: Api) => printout(api, 2).then(() => api.program.abend());
    await online(failing);
    expect(await takeSpool(system)).toEqual([]);
    withApplymod(system, 42);
    await online(failing);
    expect(await takeSpool(system)).toMatchObject([{ disposition: 'hold', lineCount: 2 }]);
  });

  it('is made of SYSOUT too, even at an abend', async () => {
    const code = "OPEN (OUT,OUTPUT)\nPUT OUT,=C'a line'\nDC H'0'";
    await run(system, program(code, 'OUT: DCB DDNAME=SYSOUT,MACRF=PM,LRECL=6'));

    expect(await takeSpool(system)).toMatchObject([{ receivers: [{ name: 'SYSOUT' }], lines: [' a line'] }]);
  });
});

it('takes destinations and options from the keywords of MCALL', async () => {
  const code = `MVI MSCBLAST,C'L'\nMVI MSCBCLAS+1,1\nMVI PSCBCLAS+1,1\nMVI PSCBLEN+1,2
    MCALL MESGSW,(MESGCB,TWO,4),DC=SAGADMIN
    MCALL PSOPEN,(PSCB),DCLIST=TWO,NUMDC=2
    MCALL PSPUT,(PSCB,TWO)
    MCALL RJE,(CARD,80),OPTION=HOLD
    MCALL RJE,(CARD,80),OPTIONS=RELEASE`;
  const data = "TWO: DC CL8'PRT1',CL8'SYSOUT'\nCARD: DC CL80'//A JOB'\nCOPY CCMSCB\nCOPY CCPSCB";
  await run(system, program(code, data));

  expect(await takeSpool(system)).toMatchObject([
    { receivers: [{ name: 'SAGADMIN' }] },
    { receivers: [{ name: 'PRT1' }, { name: 'SYSOUT' }] },
    { kind: 'job', lineCount: 2 },
  ]);
});

describe('a job', () => {
  it('that is held is released by the end of the program, under its user', async () => {
    await online(({ jobs }) => jobs.submit(['//* a comment', '//LATE JOB 1'], { hold: true }), 'FRED');

    expect(await takeSpool(system)).toMatchObject([
      { name: 'LATE', sender: { userId: 'FRED' }, lineCount: 2 },
    ]);
  });

  it('is refused after DISALLOW RJE', async () => {
    await system.nucleus.command('DISALLOW RJE');
    onTestFinished(async () => void (await system.nucleus.command('ALLOW RJE')));

    const terminal = await run(system, program("MCALL RJE,(=CL80'//A JOB',80)\nSHOW R15"));

    expect(terminal.line(1)).toBe('00000008');
    expect(await takeSpool(system)).toEqual([]);
  });
});
