import { connect, createServer, type AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Program } from '@complete370/complete-nucleus';
import { readAccountingRecords } from '@complete370/complete-nucleus/internal';
import { describeWith, startS3270 } from '@complete370/testing';
import { connectTerminal } from '@complete370/tn3270';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { withApplymod } from '../api/applymod.js';
import { logOnTeletype } from '../api/teletype-client.js';
import { program, sharedSystem } from '../support/monitor.js';
import { appearance, drive, echo, levelsOn, logOnWith } from './com-pass-support.js';

const endings: string[] = [];

const tidy: Program = {
  name: 'TIDY',
  async run({ terminal, session }) {
    await terminal.write('TIDY waits');
    const answer = await terminal.waitOrCancel();
    endings.push(`${session.user?.id} ${answer}`);
  },
};

const secret: Program = {
  name: 'SECRET',
  run: async ({ terminal }) => terminal.write(`got ${await terminal.prompt('Word?', { hidden: true })}`),
};

/** Starts another program on level 5, and gives way to it. */
const host: Program = {
  name: 'HOST',
  async run({ terminal, levels }) {
    const refusals = [await levels.start('*GUEST', 1), await levels.start('*GUEST', 5)];
    await terminal.write(
      `${refusals[0]?.id} ${levels
        .list()
        .map((each) => each.number + each.program)
        .join()}`,
    );
    await terminal.wait();
    await levels.yieldTo(5);
    await terminal.write('HOST is back');
    await terminal.wait();
    await levels.show(5, 'PF9');
    await terminal.wait();
  },
};

const guest: Program = {
  name: 'GUEST',
  async run({ terminal, levels }) {
    await terminal.write('GUEST is here');
    await terminal.wait();
    await levels.show(1);
    await terminal.write(`GUEST was woken by ${await terminal.wait()}`);
    await terminal.wait();
  },
};

const pager: Program = {
  name: 'PAGER',
  async run({ terminal, paging }) {
    paging.open();
    paging.write(terminal.read());
    await terminal.write('Paged');
    await terminal.wait();
  },
};

const keyed: Program = {
  name: 'KEYED',
  run(api) {
    api.terminal.assignedKeys = { 4: 'some text', 5: '<TWO', 6: '*EOJ' };
    return echo('KEYED').run(api);
  },
};

const system = sharedSystem({
  programs: [pager, keyed, echo('ONE'), echo('TWO'), echo('THREE'), tidy, secret, host, guest],
  sysparms: ['JUMPKEY=PF24', 'SMFRECORDS=(SUSPEND)'],
});
beforeAll(() => system.install(fileURLToPath(new URL('../../examples/bank', import.meta.url))));

describe('a suspended screen', () => {
  it('restores a suspended program with its half-filled screen', async () => {
    const terminal = await system.logOn('ALICE');
    await terminal.enter('*BANK');
    await terminal.fill('Account', '100042').press('PA1');
    await terminal.enter('1');
    expect(terminal.field('Account')).toBe('100042');
    await terminal.enter();
    expect(terminal.field('Balance')).toBe('1,250.00');
  });

  // A red protected field, a pink input field, and then a second write that does not erase.
  const raw = program(`MCALL WRTSE,(=X'C01140C12902C06042F2D9C5C42902C04042F313',20)
    MCALL WRTSC,(=X'C211C2601D60C1C7C1C9D5',11)`);

  it.each([
    ['a map in assembler', ['*BANK', '100042'], 2],
    ['a map in TypeScript, on a model 4', ['*ULIB', 'OV'], 4],
    ['raw 3270 writes', ['*RAW'], 2],
    ['lines, on a model 5', ['ALT', '*ONE'], 5],
  ] as const)('brings back %s with its colours, cursor and typed text', async (_, steps, model) => {
    system.assembleText('RAW', raw);
    const terminal = await system.logOn(undefined, { model });
    await drive(terminal, ...steps);
    terminal.edit('right').type('77');
    const before = appearance(terminal);
    await drive(terminal, 'PA1', '*TWO', '=1');
    expect(appearance(terminal)).toEqual(before);
  });

  it('keeps the colours of a screen that has been updated a hundred times', async () => {
    const code = `MCALL WRTSE,(=X'C01140C12902C06042F2D9C5C41D4013',16)
      AGAIN: MCALL WRTSC,(=X'C211C2601D60C1',7)
      B AGAIN`;
    system.assembleText('OFTEN', program(code));
    const terminal = await system.logOn();
    await drive(terminal, '*OFTEN', ...Array<string>(100).fill(''), 'PA1', '1');
    expect([terminal.line(1), terminal.attributesAt(1, 3).color]).toEqual(['  RED', 'red']);
  });

  it('keeps a page file for each level', async () => {
    const terminal = await system.logOn();
    await drive(terminal, '*PAGER first', '<PAGER second', '*UP/1');
    expect(terminal.line(1)).toBe('*PAGER second');
    await drive(terminal, '=1', '*UP/1');
    expect(terminal.line(1)).toBe('*PAGER FIRST');
  });

  it('keeps the other fields, but not the command, when that is typed', async () => {
    const terminal = await system.logOn();
    await drive(terminal, '*ULIB', 'CA NEWONE');
    await terminal.fill('Region size', '12').fill('Command', '<one').press('ENTER');
    await terminal.enter('==');
    expect([terminal.field('Region size'), terminal.field('Command')]).toEqual(['12', '']);
  });

  it('takes a short command typed over a longer value', async () => {
    const terminal = await system.logOn();
    await drive(terminal, '*BANK', '100042');
    await terminal.fill('Account', '<<0042').press('ENTER');
    await terminal.enter('1');
    expect(terminal.field('Account')).toBe('100042');
  });

  it('is painted again after SYSREQ', async () => {
    const terminal = await system.logOn();
    await terminal.enter('*ONE');
    terminal.type('lost').signal('SYSREQ');
    await expect.poll(() => terminal.line(2)).toBe('');
    expect(terminal.line(1)).toBe('ONE on 1 got *ONE');
  });

  it('does without the typed text if the terminal never answers Read Buffer', async () => {
    const relay = createServer((client) => {
      const server = connect(system.nucleus.port, '127.0.0.1');
      server.pipe(client);
      client
        .on('data', (bytes) => bytes.length > 1900 || server.write(bytes))
        .on('close', () => server.destroy());
    });
    await new Promise<void>((resolve) => relay.listen(0, '127.0.0.1', resolve));
    await drive(await system.logOn('MUTE'), 'LOGOFF');
    const terminal = await connectTerminal({
      host: '127.0.0.1',
      port: (relay.address() as AddressInfo).port,
    });
    onTestFinished(() => terminal.close().then(() => void relay.close()));
    await terminal.fill('User ID', 'MUTE').fill('Password', system.password).press('ENTER');
    await terminal.enter('*ONE');
    await drive(terminal.type('lost'), 'PA1', '1', 'PA1', '1');
    expect(terminal.text().trim()).toBe('ONE on 1 got *ONE');
  });

  describeWith('s3270', 'at a real emulator', () => {
    it('comes back with its text, colours and cursor', async () => {
      await drive(await system.logOn('REAL'), 'LOGOFF');
      const s3270 = startS3270();
      await s3270.connect(system.nucleus.port);
      await s3270.type('REAL');
      await s3270.run('Tab()');
      await s3270.enter(system.password);
      await s3270.enter('*BANK');
      await s3270.type('100042');
      const look = async () => [await s3270.run('ReadBuffer(Ascii)'), await s3270.run('Query(Cursor)')];
      const before = await look();
      await s3270.run('PA(1)');
      await s3270.waitFor('USTS');
      await s3270.enter('1');
      expect(await look()).toEqual(before);
      await s3270.run('Enter()');
      expect(await s3270.waitFor('1,250.00')).toContain('100042');
    });
  });
});

describe('suspend, recall and jump', () => {
  it('goes between levels by number, program, name, and by ==', async () => {
    const terminal = await system.logOn();
    const at = async (step: string) => (await drive(terminal, step), terminal.line(1));
    await terminal.enter('*ONE');
    expect(await at('<two Mixed')).toBe('TWO on 2 got *TWO Mixed');
    expect(await at('=THREE')).toBe('THREE on 3 got *THREE');
    expect(await at('=1')).toContain('ONE on 1');
    expect(await at('==')).toContain('THREE on 3');
    expect(await at('==')).toContain('ONE on 1');
    expect(await at('=two')).toContain('TWO on 2');
    await terminal.enter('<<');
    expect(levelsOn(terminal)).toBe('ONE TWO THREE - - - - - -');
    await terminal.moveTo(9, 11).type('last').press('ENTER');
    await terminal.enter('1');
    expect(await at('=LAST')).toContain('THREE on 3');
    expect([await at('>'), await at('PF24'), await at('>')].map((line) => line.split(' ')[0])).toEqual([
      'ONE',
      'TWO',
      'THREE',
    ]);
  });

  it('frees a level when its program ends, by *EOJ and by Clear too', async () => {
    const terminal = await system.logOn();
    await drive(terminal, '*ONE', '<TWO', '<THREE', '<ONE', 'END', '2', '*EOJ', '3', 'CLEAR');
    expect(levelsOn(terminal)).toBe('ONE - - - - - - - -');
  });

  it('replaces a utility that is left by *NAME', async () => {
    const terminal = await system.logOn();
    await drive(terminal, '*ULIB', '*ONE', 'PA1');
    expect(levelsOn(terminal)).toBe('ONE - - - - - - - -');
  });

  it('restarts the program when the name or the level is not there', async () => {
    const terminal = await system.logOn();
    await drive(terminal, '*ONE', '<NOSUCH', '=NOSUCH', '=7');
    expect([terminal.text().trim(), terminal.alarms]).toEqual(['ONE on 1 got *ONE', 3]);
  });

  it('leaves ordinary input to the program', async () => {
    const terminal = await system.logOn();
    await terminal.enter('*ONE');
    for (const text of [
      '<100',
      '<html>',
      '< ONE',
      '<',
      '<<<',
      '=A+B',
      '=12',
      '===',
      '=',
      '>',
      '>5',
      ' <<',
      'a=1',
      '*X.1',
    ]) {
      await terminal.enter(text);
      expect(terminal.line(1)).toBe(`ONE on 1 got ${text}`);
    }
  });

  it('reads no command from a hidden field, or from beside a command line', async () => {
    const terminal = await system.logOn();
    await drive(terminal, '*SECRET', '<ONE');
    expect(terminal.line(1)).toBe('got <ONE');
    await drive(terminal, '*ULIB', 'CA NEWONE');
    await terminal.fill('Menu text', '<ONE').press('ENTER');
    expect(terminal.field('Menu text')).toBe('<ONE');
  });

  it('runs a tenth program, which cannot be suspended', async () => {
    const terminal = await system.logOn();
    await drive(terminal, '*ONE', ...Array<string>(9).fill('<ONE'));
    await terminal.type('kept').press('PA1');
    expect(terminal.line(1)).toContain('COMTAM0002');
    await drive(terminal, '', '');
    expect(terminal.line(1)).toBe('ONE on 0 got kept');
  });

  it('does not suspend a program while it holds an ENQ', async () => {
    const code = `ENQ (Q,R,E,4,SYSTEM)\n MCALL WRTC,(Q,8)\n DEQ (Q,R,4,SYSTEM)\n MCALL WRTC,(R,4)`;
    system.assembleText('HOLDER', program(code, "Q: DC CL8'HOLDING'\n R: DC C'FREE'"));
    const terminal = await system.logOn();
    await drive(terminal, '*HOLDER', 'PA1');
    expect(terminal.line(1)).toContain('holds an ENQ');
    await drive(terminal, '', '', 'PA1');
    expect(levelsOn(terminal)).toContain('HOLDER');
  });

  it('leads the suspend key to the start-up program, and from there to the menu', async () => {
    const terminal = await logOnWith(system, { startUp: 'ONE first' });
    await drive(terminal, '<TWO', 'PA1');
    expect(terminal.line(1)).toBe('ONE on 1 got *ONE first');
    await terminal.press('PA1');
    expect(levelsOn(terminal)).toBe('ONE TWO - - - - - - -');
  });

  it('holds a restricted user to the menu', async () => {
    const menu = [{ program: 'ONE', text: 'One', page: 1, letter: 'A' }];
    const terminal = await logOnWith(system, { menu, restrictedToMenu: true });
    await drive(terminal, 'A', '<TWO');
    expect(terminal.line(1)).toContain('COMTAM0020');
  });

  it.each([
    [false, 'ONE on 1 got next'],
    [true, 'USTS'],
  ])('takes ATTN for the suspend key if applymod 28 is on: %s', async (isOn, shown) => {
    withApplymod(system, 28, isOn);
    const terminal = await system.logOn();
    await terminal.enter('*ONE');
    terminal.signal('ATTN');
    await (isOn ? terminal.waitFor('USTS') : terminal.enter('next'));
    expect(terminal.text()).toContain(shown);
  });

  it('writes an accounting record', async () => {
    await drive(await system.logOn('COUNTED'), '*TWO', 'PA1');
    const records = async () => {
      const found: string[] = [];
      for await (const { userId, event, program } of readAccountingRecords(system.home)) {
        found.push(`${userId} ${event} ${program?.name}`);
      }
      return found;
    };
    await expect.poll(records, { timeout: 5000 }).toContain('COUNTED SUSPEND TWO');
  });

  it('works on a TTY', async () => {
    const client = await logOnTeletype(system);
    client.type('*ONE', '<TWO', '*N.255', '<<');
    expect(await client.until('(suspended)\r\n> ')).toMatch(/TWO on 2[^]*FF[^]*1 {2}ONE[^]*2 {2}TWO/);
    client.type('1', 'again');
    expect(await client.until('got again')).toContain('ONE on 1 got *ONE');
    client.type('END', '*ULIB');
    await client.until('needs a 3270 terminal');
  });
});

describe('the end of all levels', () => {
  const endingsOf = (user: string) => endings.filter((each) => each.startsWith(`${user} `));

  it('comes at the logoff, and leaves the next user none', async () => {
    const terminal = await system.logOn('LEAVER');
    await drive(terminal, '*TIDY', '<TIDY', '<ULOG OFF');
    expect(endingsOf('LEAVER')).toEqual(['LEAVER cancelled', 'LEAVER cancelled']);
    await terminal.fill('User ID', 'LEAVER').fill('Password', system.password).press('ENTER');
    expect(levelsOn(terminal)).toBe('- - - - - - - - -');
  });

  it('comes when the terminal drops', async () => {
    const terminal = await system.logOn('DROPPED');
    await drive(terminal, '*TIDY', '<TIDY', 'PA1');
    await terminal.close();
    await expect.poll(() => endingsOf('DROPPED')).toEqual(['DROPPED disconnected', 'DROPPED disconnected']);
  });

  it("comes at the operator's LOGOFF", async () => {
    const terminal = await system.logOn('OUSTED');
    await drive(terminal, '*TIDY', '<TIDY');
    await system.nucleus.command('LOGOFF USERID=OUSTED');
    await terminal.waitFor('ULG0');
    expect(endingsOf('OUSTED')).toHaveLength(2);
  });
});

it('lets a program start another on a level, and pass the terminal to and fro', async () => {
  const terminal = await system.logOn();
  const shown: string[] = [];
  for (const step of ['*HOST', '', '', '']) {
    await terminal.enter(step);
    shown.push(terminal.line(1));
  }
  expect(shown).toEqual(['UMP0001 1HOST,5GUEST', 'GUEST is here', 'HOST is back', 'GUEST was woken by PF9']);
});

it('enters what a PF key stands for, be it for the program or for COM-PASS', async () => {
  const terminal = await system.logOn();
  await drive(terminal, '*KEYED', 'PF4');
  expect(terminal.line(1)).toBe('KEYED on 1 got some text');
  await drive(terminal, 'PF5', '==', 'PF6');
  expect(levelsOn(terminal)).toBe('- TWO - - - - - - -');
});

describe('immediate commands', () => {
  it.each([
    [
      '*C.1A',
      /^NAME: ADD REGISTER\nMNEMONIC: AR\nOPCODE: 1A\nFORMAT: RR\nOPERANDS: R1, R2\nATTRIB: CONDITION CODE IS SET/,
    ],
    ['*c.b205', /MNEMONIC: STCK\n/],
    ['*C.00', /^No instruction/],
    ['*C.1', /two or four/],
    ['*E.ABCXYZ', /^C1C2C3E7E8E9$/],
    [`*E.${'A'.repeat(41)}`, /1 to 40/],
    ['*N.667646', /^A2FFE$/],
    ['*N.2147483647', /^7FFFFFFF$/],
    ['*N.2147483648', /from 0 to 2147483647/],
    ['*P.', /^No PF keys/],
  ])('answers %s, and goes back to the program at the next key', async (command, answer) => {
    const terminal = await system.logOn();
    await drive(terminal, '*ONE', command);
    expect(terminal.text().trimEnd()).toMatch(answer);
    await terminal.enter();
    expect(terminal.text().trim()).toBe('ONE on 1 got *ONE');
  });

  it('lists the PF keys of the menu', async () => {
    const terminal = await logOnWith(system, { pfKeys: { 3: 'LOGOFF', 23: '/D *UQ Q,JB=____' } });
    await terminal.enter('*P.');
    expect(terminal.text().trimEnd()).toBe('PF03 = LOGOFF\nPF23/D = *UQ Q,JB=____');
    await terminal.enter('*P.ALL');
    expect(terminal.text().match(/PF\d\d/g)).toHaveLength(24);
    await drive(terminal, '', 'PF23');
    expect([terminal.line(18), terminal.cursor]).toEqual([' *UQ Q,JB=____', { row: 18, column: 11 }]);
  });
});
