import { expect, it } from 'vitest';
import { linesOf, program, run, sharedSystem } from '../support/monitor.js';

const system = sharedSystem();

it('ends a loop that writes and rolls out before it has filled the memory', async () => {
  const code = `GETMAIN R,LV=32000
    LR R5,R1
    AGAIN: LA R6,100
    WRITE: MCALL CAPTUR,((R5),=H'32000')
    BCT R6,WRITE
    MCALL ROLOUT,(0)
    B AGAIN`;
  const text = (await run(system, program(code))).text();
  expect(text).toContain('S878');
  expect(text).toContain('over 128 MB');
});

it('refuses a loop that sets up recovery exits without end', async () => {
  const code = `AGAIN: ESTAE AGAIN
    LTR R3,R15
    BZ AGAIN
    SHOW R3`;
  expect(linesOf(await run(system, program(code)))).toEqual(['00000014']);
});
