import { expect, it } from 'vitest';
import { linesOf, program, run, sharedSystem } from '../support/monitor.js';

const system = sharedSystem();

const ECHO = program(
  `LOOP: CALL READ,(RC,AREA,=H'40'),VL
   CALL WRTC,(RC,AREA,=H'40'),VL
   B LOOP`,
  'AREA: DS CL40',
);

it('gives a program the line that started it, and then just what is typed', async () => {
  const terminal = await run(system, ECHO, 'some data');
  expect(terminal.line(1)).toMatch(/^\*TEST\d+ SOME DATA$/);
  await terminal.enter('Hello [world]');
  expect(linesOf(terminal)).toEqual(['Hello [world]']);
  await terminal.enter('Hi');
  expect(linesOf(terminal)).toEqual(['Hi']);
});

it('ends a conversation on Clear, *EOJ and *CANCEL', async () => {
  const terminal = await run(system, ECHO);
  const line = terminal.line(1);
  await terminal.press('CLEAR');
  expect(terminal.line(2)).toContain('COM-PASS');
  await terminal.enter(line);
  await terminal.enter('*eoj');
  expect(terminal.line(2)).toContain('COM-PASS');
  await terminal.enter(line);
  await terminal.enter('*CANCEL');
  expect(terminal.text()).toContain('COMABS0002-*');
});

it('puts input into upper case after UP', async () => {
  const terminal = await run(system, ECHO);
  const line = terminal.line(1);
  await terminal.press('CLEAR');
  await terminal.enter('UP');
  await terminal.enter(line);
  await terminal.enter('grün');
  expect(terminal.line(1)).toBe('GRÜN');
});

it('leaves the output of WRTD on the screen until the next key', async () => {
  const terminal = await run(system, program(`MCALL WRTD,(=C'Done',4)\n MCALL WRT,(=C'Late',4)`));
  expect(linesOf(terminal)).toEqual(['Done']);
  await terminal.press('PF5');
  expect(terminal.line(2)).toContain('COM-PASS');
});

it('breaks lines at new-line symbols, at the line length, and between words', async () => {
  const terminal = await run(
    system,
    program(
      `MCALL WRT,(TWO,7)
       MCALL WRT,(=C'abcdef',6,4)
       MCALL WRTT,(=C'red green blue',14,11)`,
      `TWO: DC C'one',X'15',C'two'`,
    ),
  );
  expect(linesOf(terminal)).toEqual(['one', 'two', 'abcd', 'ef', 'red green', 'blue']);
});

it('holds a full screen until a key is pressed, and loses no line', async () => {
  const terminal = await run(system, program(`LA R3,30\n NEXT: SHOW R3\n BCT R3,NEXT`));
  expect([terminal.line(1), terminal.line(23), terminal.line(24)]).toEqual(['0000001E', '00000008', '***']);
  await terminal.enter();
  expect(linesOf(terminal)).toHaveLength(7);
});

it('reads input piece by piece, and again after a reset', async () => {
  const terminal = await run(
    system,
    program(
      `MCALL WRTC,(=C'?',1)
       MCALL READ,(AREA,2,LEFT)
       MCALL READR,(AREA+2,1)
       MCALL READ,(AREA+3,7)
       MCALL WRT,(AREA,10)
       LH R3,LEFT
       SHOW R3`,
      'AREA: DS CL10\n LEFT: DS H',
    ),
  );
  await terminal.enter('abcde');
  expect(linesOf(terminal)).toEqual(['abcabcde', '00000003']);
});

it('passes a 3270 data stream both ways', async () => {
  const terminal = await run(
    system,
    program(
      `MCALL WRTSEC,(SCREEN,SCREENL)
       MCALL READS,(AREA,8)
       L R3,AREA
       SHOW R3
       L R3,AREA+4
       SHOW R3`,
      `SCREEN: DC X'C311C1501D60',C'Name',X'1D4013'
       SCREENL: EQU *-SCREEN
       AREA: DS 2F`,
    ),
  );
  expect(terminal.line(2)).toBe(' Name');
  await terminal.type('AB').press('PF7');
  expect(linesOf(terminal)).toEqual(['F7C1D811', 'C1D6C1C2']);
});

it.each([
  ['a negative length', `MCALL WRT,(RC,=H'-1')`, 'TAW0001'],
  ['an area outside the program', 'SR R3,R3\n MCALL WRT,((R3),4)', 'TAW0001'],
  ['a line length of zero', 'MCALL WRT,(RC,4,0)', 'TAW0001'],
  ['too many lines', `MCALL WRT,(=CL30'x',30,1)`, 'TAW0002'],
  ['an order in plain text', `MCALL WRT,(=X'C111',2)`, 'TAW0003'],
  ['a broken data stream', `MCALL WRTS,(=X'C311',2)`, 'TAW0003'],
  ['a read into COMREG', 'MCALL READ,((R2),4)', 'TAR0001'],
  ['a read without a length', 'CALL READ,(RC,RC),VL', 'TAR0001'],
  ['READ after READS', 'MCALL READS,(RC,1)\n MCALL READ,(RC,1)', 'TAR0002'],
  ['a bad field for the remainder', 'MCALL READ,(RC,1,(R2))', 'TAR0004'],
])('ends a program for %s', async (_, code, id) => {
  const terminal = await run(system, program(code));
  expect(terminal.line(1)).toContain(`COM${id}-*`);
});
