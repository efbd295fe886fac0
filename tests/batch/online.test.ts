import { describe, expect, it } from 'vitest';
import { linesOf, program, run, sharedSystem } from '../support/monitor.js';

const system = sharedSystem({ sysparms: ['MAXENQS=2'] });
const NAMES = "Q: DC CL8'Q'\nR: DC C'ABC'";

describe('the OS services online', () => {
  it('serve storage, modules, timers and recovery', async () => {
    system.assembleText('GREET', program("MCALL WRT,(=C'linked',6)"));
    const code = `GETMAIN R,LV=100\nFREEMAIN R,LV=100,A=(1)\nSTIMER WAIT,BINTVL==F'1'
      SPIE SKIP,(1)\nDC H'0'\nLINK EP=GREET`;
    expect(linesOf(await run(system, program(code, 'SKIP: BR R14')))).toEqual(['linked']);
  });

  it('put WTO into the console log', async () => {
    await run(system, program("WTO 'for the log'"));
    expect(system.log.join('\n')).toContain(': for the log');
  });

  it('hold an ENQ across a wait for the terminal, and free it at the end', async () => {
    const holder = await run(system, program("ENQ (Q,R)\nMCALL WRTC,(=C'held',4)", NAMES));
    const probe = program('ENQ (Q,R),RET=TEST\nLPR R2,R15\nLCR R2,R2\nSRL R2,31\nSHOW R2', NAMES);
    expect(linesOf(await run(system, probe))).toEqual(['00000001']);
    await holder.enter('');
    expect(linesOf(await run(system, probe))).toEqual(['00000000']);
  });

  it.each([
    ['OPEN IN', 'ZFO0003'],
    ['LA R1,8\nSVC 19', 'ZFO0001'],
    ['ENQ (Q,R,E,1,STEP,Q,R,E,2,STEP,Q,R,E,3,STEP)', 'ENQ0001'],
    ['ENQ (Q,R),ECB=RC', 'ENQ0002'],
    ['LOAD EP=NOWHERE', 'OVL0011'],
    ['DELETE EPLOC=0', 'LOD0001'],
    ['DEVTYPE Q,0', 'SVC0002'],
    ['SPIE MF=(E,8)', 'ZSP0001'],
  ])('end %j with %s', async (code, message) => {
    const terminal = await run(system, program(code, `${NAMES}\nIN: DCB DDNAME=IN,MACRF=GM`));
    expect(terminal.text()).toContain(message);
  });
});
