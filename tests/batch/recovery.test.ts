import { describe, expect, it } from 'vitest';
import { sharedBatch, step } from './support.js';

const batch = sharedBatch();
const BAD_DATA = "AP SAVEAREA(2),=P'1'";

describe('SPIE and ESPIE', () => {
  it('go on after the instruction, until they are cancelled', async () => {
    const { messages, end } = await batch.run(
      step(
        `SPIE TRAP,(1,(7,9))\nLR R5,R1\n${BAD_DATA}\nWTO 'on'\nSPIE MF=(E,(R5))\n${BAD_DATA}`,
        'TRAP: LH R2,6(,R1)\nSHOW R2\nBR R14',
      ),
    );
    expect([messages, end]).toEqual([['00000007', 'on'], 'S0C7']);
  });

  it('let the exit change registers and PSW, and unmask an overflow', async () => {
    const { messages, end } = await batch.run(
      step(
        `ESPIE SET,TRAP,(8),PARAM=AWAY
         ST R1,TOKEN
         L R2,=X'7FFFFFFF'
         AR R2,R2
         WTO 'not reached'
         AWAY: SHOW R2
         ESPIE RESET,TOKEN
         L R2,=X'7FFFFFFF'
         AR R2,R2`,
        `USING EPIE,R1
         TRAP: MVC EPIENXT1,EPIEPARM
         XC EPIEGR02,EPIEGR02
         MVC EPIEGR02+3(1),EPIEICD1
         BR R14
         TOKEN: DS F
         IHAEPIE`,
      ),
    );
    expect([messages, end]).toEqual([['00000008'], 0]);
  });

  it('leave other checks, and one in the exit, to abend', async () => {
    expect((await batch.run(step(`SPIE EXIT,(9)\n${BAD_DATA}`))).end).toBe('S0C7');
    expect((await batch.run(step(`SPIE TRAP,((1,15))\n${BAD_DATA}\nTRAP: DC H'0'`))).end).toBe('S0C1');
  });
});

describe('ESTAE', () => {
  const retry = `USING SDWA,R1
    RECOVER: L R3,SDWAABCC
    SHOW R3
    MVC SDWASR12,SDWAPARM
    MVC SDWASR13,=A(SAVEAREA)
    SETRP RC=4,RETADDR=AGAIN,RETREGS=YES,FRESDWA=YES
    BR R14`.replace('L R3,', 'LR R12,R2\nL R3,');
  const run = (code: string, data = '') =>
    batch.run(
      step(`ESTAE RECOVER,PARAM=MAIN\n${code}\nAGAIN: WTO 'again'`, `${retry}\n${data}\nLTORG\nIHASDWA`),
    );

  it.each([
    [BAD_DATA, '040C7000'],
    ['ABEND 17', '00000011'],
    ['LOAD EP=NOWHERE', '00806000'],
  ])('retries after %s', async (code, completion) => {
    expect(await run(code)).toMatchObject({ messages: [completion, 'again'], end: 0 });
  });

  it('catches the abend of a module that it has called', async () => {
    batch.install('FAILS', step('ABEND 5'));
    expect(await run('LINK EP=FAILS')).toMatchObject({ messages: ['00000005', 'again'], end: 0 });
  });

  it('percolates from the newest exit, which may change the code or fail itself', async () => {
    const changed = await run('ESTAEX INNER\nABEND 1', 'INNER: SETRP RC=0,COMPCOD=(2,USER)\nBR R14');
    expect(changed.messages).toEqual(['00000002', 'again']);
    expect((await run('ESTAE INNER\nABEND 1', 'INNER: ABEND 3')).messages).toEqual(['00000003', 'again']);
  });

  it('is over once cancelled', async () => {
    expect(await run('ESTAE 0\nABEND 9')).toMatchObject({ messages: [], end: 'U0009' });
  });
});
