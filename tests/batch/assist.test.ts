import { describe, expect, it } from 'vitest';
import { assembler } from '../support/monitor.js';
import { sharedBatch, step } from './support.js';

const batch = sharedBatch();

const SUMS = assembler(`
  MAIN: CSECT
  USING MAIN,15
  READ: XREAD CARD,80
  BNZR 14
  XDECI 2,CARD
  XDECI 3,0(1)
  AR 2,3
  XDECO 2,SUM
  XPRNT LINE,17
  B READ
  LINE: DC C'0SUM='
  SUM: DS CL12
  CARD: DS CL80
  END MAIN`);

describe('the instructions of ASSIST', () => {
  it('read standard input and print to standard output', async () => {
    const { output, end } = await batch.run(SUMS, { input: '1 2\n  -10 +3\n' });
    expect([output, end]).toEqual(['\nSUM=           3\n\nSUM=          -7\n', 0]);
  });

  it('use SYSIN and SYSPRINT when they are given', async () => {
    const report = batch.file();
    const { output } = await batch.run(SUMS, { dd: [`SYSIN=${batch.file('4 5')}`, `SYSPRINT=${report}`] });
    expect([output, batch.text(report)]).toEqual(['', '\nSUM=           9\n']);
  });

  it.each([
    ['XDECI', ' 0,', 0, 0, 2],
    ['XDECI', '-12 ', -12, 1, 3],
    ['XDECI', '999999999 ', 999999999, 2, 9],
    ['XDECI', '1234567890 ', 77, 3, 10],
    ['XDECI', '  X', 77, 3, 2],
    ['XDECI', '+ 1', 77, 3, 1],
    ['XHEXI', ' 1F.', 31, 0, 3],
    ['XHEXI', 'G', 77, 3, 0],
  ])('%s of %j gives %i, code %i, and stops after %i', async (operation, text, value, code, scanned) => {
    const { messages } = await batch.run(
      step(
        `LA R2,77\n${operation} R2,TEXT\nIPM R3\nSRL R3,28\nS R1,=A(TEXT)\nSHOW R2\nSHOW R3\nSHOW R1`,
        `TEXT: DC C'${text}'`,
      ),
    );
    expect(messages.map((word) => parseInt(word, 16) | 0)).toEqual([value, code, scanned]);
  });

  it('keep the registers and the condition code', async () => {
    const { output, messages } = await batch.run(
      step(
        `LA R4,3
         LA R5,TEXT
         LTR R4,R4
         STM 0,15,BEFORE
         XPNCH (R5),(R4)
         XDUMP ,
         XDUMP TEXT,3
         STM 0,15,AFTER
         BNP EXIT
         CLC BEFORE(64),AFTER
         BNE EXIT
         WTO 'kept'`,
        "BEFORE: DS 16F\nAFTER: DS 16F\nTEXT: DC C'ABCD'",
      ),
    );
    expect(messages).toEqual(['kept']);
    expect(output).toMatch(/^ABC\nXDUMP .*LINE[^]*R4 +00000003[^]*C1C2C3 +\*ABC\*\n$/);
  });
});
