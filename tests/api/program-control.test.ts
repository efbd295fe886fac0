import type { CommonArea } from '@complete370/complete-nucleus';
import { describe, expect, it } from 'vitest';
import { linesOf, program, run, sharedSystem } from '../support/monitor.js';
import { withApplymod } from './applymod.js';
import { lineFor, perform, scripted } from './scripted.js';
import { logOnTeletype } from './teletype-client.js';

const system = sharedSystem({ programs: [scripted], sysparms: ['CPUTIME=1'] });
const log = () => system.log.join('\n');

describe('attached programs', () => {
  it('wake the program that waits for them in common storage', async () => {
    const request = (action: string) =>
      `MVC CSCBNAME(12),=CL12'MEETING ${action}'\n MVC CSCBLEN,=F'4'\n MCALL COMSTOR,(CSCB,RC)\n L R3,CSCBADDR`;
    system.assembleText(
      'POSTER',
      program(`${request('GET')}\n MCALL TESTAT\n ST R15,RC\n MCALL CMPOST,((R3),RC)`, 'COPY CCCSCB'),
    );
    const code = `XC RC,RC
      ${request('GEN')}
      MCALL ATTACH,(=CL8'POSTER')
      MCALL CMWAIT,((R3))
      ${request('GET')}
      L R3,RC
      SHOW R3`;
    expect(linesOf(await run(system, program(code, 'COPY CCCSCB')))).toEqual(['40000008']);
  });

  it('may be waited for by one program, which learns when the area is freed', async () => {
    const { result } = await perform(system, async ({ commonStorage, program }) => {
      const event = { area: commonStorage.generate('ONCE', 8) as CommonArea, offset: 4 };
      let second;
      await program.attach(
        lineFor(async (attached) => {
          second = await attached.program.waitFor(event);
          commonStorage.free('ONCE');
        }),
      );
      return [await program.waitFor(event), second];
    });
    expect(result).toEqual(['freed', 'awaited']);
  });

  it("show their lines and abends before the attacher's next screen", async () => {
    const { terminal } = await perform(system, async ({ program, terminal }) => {
      await program.attach(
        lineFor(async (api) => void (await api.terminal.write('Hi'), await api.terminal.wait())),
      );
      await terminal.prompt('First');
      await terminal.write('Second');
      await terminal.wait();
    });
    await expect.poll(log).toContain('TAW0006');
    expect(linesOf(terminal)).toEqual(['First']);
    await terminal.press('ENTER');
    expect(linesOf(terminal)).toEqual(['Hi', expect.stringContaining('TAW0006')]);
    await terminal.press('ENTER');
    expect(linesOf(terminal)).toEqual(['Second']);
  });

  it('write to the console once their user has logged off', async () => {
    const { promise: gone, resolve } = withResolvers();
    await perform(system, async ({ program, session }) => {
      await program.attach(lineFor(({ terminal }) => gone.then(() => terminal.write('Too late'))));
      await session.logOff();
    });
    resolve();
    await expect.poll(log).toMatch(/TAM0016.* Too late/);
  });

  it('are at most a hundred', async () => {
    const { promise: done, resolve } = withResolvers();
    const line = lineFor(() => done);
    const { result } = await perform(system, async ({ program }) => {
      let count = 0;
      while ((await program.attach(line)) === undefined) {
        count++;
      }
      return count;
    });
    resolve();
    expect(result).toBe(100);
  });
});

function withResolvers() {
  let resolve = () => {};
  const promise = new Promise<void>((settle) => (resolve = settle));
  return { promise, resolve };
}

describe('ABEXIT', () => {
  it('runs at a normal end if asked to, with a code of zero', async () => {
    const code = `MCALL ABEXIT,(=A(EXIT),ABXD,=C'EOJ')
      MVI ABXDCODE,1
      MCALL WRTD,(=C'Done',4)
      EXIT: L R3,ABXDCODE
      SHOW R3`;
    expect(linesOf(await run(system, program(code, 'COPY CCABXD')))).toEqual(['Done', '00000000']);
  });

  it('is passed by when it fails before an API call', async () => {
    const terminal = await run(system, program('MCALL ABEXIT,(EXIT)\n MCALL ABEND,(1)\n EXIT: AP RC,RC'));
    expect(terminal.line(1)).toContain('S0C7');
  });

  it('cannot outlast the CPU limit', async () => {
    const terminal = await run(system, program('MCALL ABEXIT,(EXIT)\n EXIT: MCALL TESTAT\n MCALL ABEND'));
    expect(terminal.line(1)).toContain('TMR0001');
  });

  it('of a COLINKed program comes first, and ends with it', async () => {
    system.assembleText(
      'INNER',
      program("MCALL ABEXIT,(EXIT)\n MCALL ABEND\n EXIT: MCALL WRT,(=C'Inner',5)"),
    );
    const code = `MCALL ABEXIT,(EXIT,ABXD)
      MCALL COLINK,(=CL8'INNER')
      MCALL WRT,(0,1)
      EXIT: MCALL WRT,(ABXDMSG,8)`;
    expect(linesOf(await run(system, program(code, 'COPY CCABXD')))).toEqual(['Inner', 'TAW0001']);
  });
});

describe('a conversation that is cut off', () => {
  /** After the wait it tells the console its return code, and creates an SD file. */
  const careless = (name: string, afterwards: string) =>
    program(`MCALL WRTC,(=C'?',1)
      CHI R15,12
      BE LOST
      CHI R15,16
      BNE DONE
      WTO '${name} 16'
      B CREATE
      LOST: WTO '${name} 12'
      CREATE: MCALL SDOPEN,(=CL8'${name}',8,1,=C'SHR')
      ${afterwards}
      DONE: DS 0H`);
  const isKept = async (name: string) =>
    (await perform(system, ({ sdFiles }) => sdFiles.open(name, { owner: 'shared' }))).result !== undefined;

  it('gives return code 16 at a forced logoff', async () => {
    system.assembleText('TIDY', careless('FORCED', ''));
    await (await system.logOn('LEAVER')).enter('*TIDY');
    await system.nucleus.command('LOGOFF LEAVER');
    await expect.poll(() => system.log.join()).toContain('FORCED 16');
  });

  it('gives return code 12 when the line drops, and keeps nothing that the program does then', async () => {
    await (await run(system, careless('DROPPED', "MCALL WRTD,(=C'Bye',3)"))).close();
    await expect.poll(() => system.log.join()).toContain('DROPPED 12');
    expect(await isKept('DROPPED')).toBe(false);
  });

  it.each(["MCALL WRT,(=C'?',1)", 'MCALL ROLOUT', "DC H'0'"])(
    'gives ABS0016 and backs out at %s',
    async (statement) => {
      const before = system.log.length;
      await (await run(system, careless('STUBBORN', statement))).close();
      await expect.poll(() => system.log.slice(before).join()).toContain('ABS0016');
      expect(await isKept('STUBBORN')).toBe(false);
    },
  );
});

describe('attention', () => {
  const WATCH =
    "MCALL TESTAT\n MCALL WRT,(=C'Busy',4)\n AGAIN: MCALL ROLOUT,(1)\n MCALL TESTAT\n LTR R15,R15\n BZ AGAIN\n SHOW R15";

  it.each(['ATTN', 'ENTER'])('by %s is told by TESTAT', async (key) => {
    const terminal = await run(system, program(WATCH));
    await (key === 'ATTN' ? terminal.signal(key) : terminal.press('ENTER'));
    await terminal.waitFor('00000004');
    expect(linesOf(terminal)).toEqual(['Busy', '00000004']);
  });

  it.each([
    ['is echoed', [], '-BREAK-\r\nCOMABS0002'],
    ['is silent with applymod 22', [22], 'COMABS0002'],
  ])('cancels a program that does not test it, and on a TTY %s', async (_, applymods, expected) => {
    applymods.forEach((number) => withApplymod(system, number));
    const client = await logOnTeletype(system);
    client.type(lineFor(({ terminal, program }) => terminal.write('Busy').then(() => program.rollOut(60))));
    await client.until('Busy\r\n');
    client.pressBreak();
    expect(await client.until('ABS0002')).toBe(expected);
  });
});

it.each([
  [[], 'a\r\nb\r\n> '],
  [[30], 'a\r\n\x03b\r\n> \x03'],
  [[32], 'a\r\nb\r\n> \x03'],
])('ends the text for a TTY as applymods %j say', async (applymods, expected) => {
  const client = await logOnTeletype(system);
  applymods.forEach((number) => withApplymod(system, number));
  client.type(
    lineFor(async ({ terminal, program }) => {
      await terminal.write('a');
      await program.rollOut();
      await terminal.write('b');
    }),
  );
  expect(await client.until(expected.slice(-3))).toBe(expected);
});

it('puts the century into dates with applymod 25', async () => {
  const source = program('MCALL DATE,(RC)\n L R3,RC\n SHOW R3\n MCALL DATEJ,(RC)\n L R3,RC\n SHOW R3');
  expect(linesOf(await run(system, source)).join()).toMatch(/^0\d{6}F,00\d{5}F$/);
  withApplymod(system, 25);
  expect(linesOf(await run(system, source)).join()).toMatch(/^1\d{6}F,01\d{5}F$/);
});

it('schedules no more than sixteen programs', async () => {
  const code = `SR R3,R3\n MORE: LA R3,1(,R3)\n MCALL SCHED,(=CL8'SCRIPT')\n LTR R4,R15\n BZ MORE\n SHOW R3\n SHOW R4`;
  expect(linesOf(await run(system, program(code)))).toEqual(['00000011', '00000004']);
});

it('returns from a COXCTL to the caller of the COLINK, with the arguments passed on', async () => {
  system.assembleText('HOP', program("MCALL COXCTL,(=CL8'LAST',=C'Passed')\n DC H'0'"));
  system.assembleText('LAST', program('L R3,0(,R1)\n MCALL WRT,((R3),6)'));
  const terminal = await run(system, program("MCALL COLINK,(=CL8'HOP')\n MCALL WRT,(=C'Back',4)"));
  expect(linesOf(terminal)).toEqual(['Passed', 'Back']);
});

it.each([
  [79, 'FETCH'],
  [80, 'COLOAD'],
])('under applymod %i, %s finds only what is cataloged', async (number, name) => {
  const { programCatalog } = await system.home.data();
  system.assembleText('LOOSE', program(''));
  system.assembleText('LISTED', program(`MCALL ${name},(=CL8'LOOSE')`));
  await programCatalog.entries.put('LISTED', {});
  const terminal = await system.logOn();
  await terminal.enter('*LISTED');
  expect(terminal.text()).toContain('COM-PASS');
  withApplymod(system, number);
  await terminal.enter('*LISTED');
  expect(terminal.line(1)).toContain('OVL0003');
});

it('keeps unread lines on the screen over a FETCH', async () => {
  system.assembleText('SECOND', program("MCALL WRTD,(=C'Second',6)"));
  const terminal = await run(system, program("MCALL WRT,(=C'First',5)\n MCALL FETCH,(=CL8'SECOND')"));
  expect(linesOf(terminal)).toEqual(['First', 'Second']);
});
