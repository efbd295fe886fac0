import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Api } from '@complete370/complete-nucleus';
import { expect, it } from 'vitest';
import { linesOf, ownSystem, program, run, sharedSystem } from '../support/monitor.js';

const GREETING = {
  fields: [
    { row: 1, column: 2, text: 'Name:' },
    { name: 'name', row: 1, column: 8, length: 10, access: 'input' as const },
  ],
};

const system = sharedSystem({
  sysparms: ['CPUTIME=0.3'],
  programs: [
    {
      name: 'GREET',
      async run({ terminal }: Api) {
        terminal.writeMap(GREETING);
        await terminal.wait();
        await terminal.write(`Hello, ${terminal.readMap(GREETING).values.name}\x11`);
      },
    },
    { name: 'THROW', run: () => Promise.reject(new TypeError('No such thing')) },
    {
      name: 'STUBBORN',
      async run({ program, terminal }: Api) {
        try {
          program.abend(7);
        } catch {
          await terminal.write('Still here');
        }
      },
    },
  ],
});

it('runs a TypeScript program on the same API', async () => {
  const terminal = await system.logOn();
  await terminal.enter('*greet');
  await terminal.enter('Ada');
  expect(linesOf(terminal)).toEqual(['Hello, Ada']);
});

it("ends only the program that throws, and doesn't let one catch its own end", async () => {
  const terminal = await system.logOn();
  await terminal.enter('*THROW');
  expect(terminal.text()).toMatch(/ABS0007.*THROW.*U4095\n\nNo such thing/);
  await terminal.enter('*STUBBORN');
  expect(linesOf(terminal)).toEqual([expect.stringContaining('U0007')]);
});

it("runs a site's JavaScript module from the library", async () => {
  const script = "export default { name: 'SITE', run: (api) => api.terminal.write(api.terminal.read()) };";
  writeFileSync(join(system.home.folder, 'complib', 'SITE.mjs'), script);
  const terminal = await system.logOn();
  await terminal.enter('*SITE X');
  expect(terminal.line(1)).toBe('*SITE X');
});

it('takes up a new version of a program at its next start', async () => {
  const terminal = await system.logOn();
  for (const version of ['One', 'Two']) {
    system.assembleText('CHANGING', program(`MCALL WRTD,(=C'${version}',3)`));
    await terminal.enter('*CHANGING');
    expect(terminal.line(1)).toBe(version);
  }
});

it.each([
  ['*NOSUCH', 'TAM0003'],
  ['*../ETC', 'TAM0008'],
  ['*9LIVES', 'TAM0008'],
  ['*NINECHARS', 'TAM0009'],
  ['*DAMAGED', 'TAM0004'],
  ['NONSENSE', 'UMP0002'],
])('answers %s with %s', async (line, id) => {
  writeFileSync(join(system.home.folder, 'complib', 'DAMAGED.load'), 'not a module');
  const terminal = await system.logOn();
  await terminal.enter(line);
  expect(terminal.line(24)).toContain(`COM${id}-*`);
});

it.each([
  ['ST R1,16', 'S0C4'],
  ["L R3,=A(X'F00000')\n ST R1,0(R3)", 'S0C4'],
  ["DC H'0'", 'S0C1'],
  ['LPSW SAVEAREA', 'S0C2'],
  ['SR R3,R3\n DR R4,R3', 'S0C9'],
])('reports %s as %s', async (code, abend) => {
  const terminal = await run(system, program(code));
  expect(terminal.line(1)).toMatch(new RegExp(`COMABS0006-\\* TEST\\d+ .* ${abend} PSW=078D[0-9A-F]{12}`));
});

it('explains an abend with its source line and the registers, and logs it', async () => {
  const terminal = await run(system, program("LA R7,X'ABC'\n CVB R3,SAVEAREA+8"));
  expect(terminal.text()).toMatch(
    /Data exception[^]*line \d+ of TEST\d+\.asm:\n +CVB R3,SAVEAREA\+8[^]*R7 +00000ABC/,
  );
  expect(system.log.at(-1)).toMatch(/TID \d+ USER\d+ COMABS0006.*S0C7/);
});

it.each([
  ['computes', 'B *'],
  ['calls the API', 'AGAIN: MCALL READR,(RC,1)\n B AGAIN'],
  ['takes dumps', "AGAIN: MCALL SNAP,(=CL77'LOOP',RC)\n B AGAIN"],
  ['writes without waiting', "AGAIN: MCALL WRTS,(=X'40C1',2)\n B AGAIN"],
])('cancels a loop that %s', async (_, code) => {
  expect((await run(system, program(code))).line(1)).toContain('COMTMR0001-*');
});

it('gives each terminal its own copy of a program, and clears storage between users', async () => {
  system.assembleText(
    'COUNT',
    program(
      `MCALL GETSTOR,(4,RC)
       L R4,RC
       NEXT: L R3,0(R4)
       LA R3,1(R3)
       ST R3,0(R4)
       SHOW R3
       MCALL WRTC,(=C'?',1)
       B NEXT`,
    ),
  );
  const [first, second] = [await system.logOn(), await system.logOn()];
  await first.enter('*COUNT');
  await first.enter();
  await second.enter('*COUNT');
  expect([first.line(1), second.line(1)]).toEqual(['00000002', '00000001']);
  await first.enter('*EOJ');
  await first.enter('*COUNT');
  expect(first.line(1)).toBe('00000001');
});

it('turns a terminal away when the table is full', async () => {
  const small = await ownSystem({ sysparms: ['TIBTAB=DYN00001'] });
  await small.connect();
  const refused = await small.connect();
  await refused.waitForClose();
  expect(refused.line(1)).toContain('TIB0001');
});
