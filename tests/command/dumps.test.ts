import { join } from 'node:path';
import { describeWith, temporaryFolder } from '@complete370/testing';
import { expect, it } from 'vitest';
import { complete370, logOn, serve } from '../support/command.js';

const SOURCE = `SUMS     CSECT
         USING SUMS,15
         ZAP   TOTAL,=P'100'
         AP    TOTAL,AMOUNT
         MCALL WRTD,(DONE,6)
TOTAL    DS    PL4
AMOUNT   DC    C'  '
DONE     DC    C'Added.'
         END
`;

describeWith('s3270', 'a program that abends', () => {
  it('is found at its line in UDUMP, and runs after a zap', async () => {
    const folder = temporaryFolder({ 'sums.asm': SOURCE });
    const home = join(folder, 'home');
    expect(complete370(home, ['asm', join(folder, 'sums.asm')]).status).toBe(0);
    const s3270 = await logOn((await serve(home)).port);
    await s3270.enter('*SUMS');
    expect(await s3270.screen()).toContain('ABS0006');

    await s3270.enter('');
    await s3270.enter('*UDUMP');
    expect(await s3270.screen()).toMatch(/1 SUMS +S0C7 /);
    await s3270.run('Tab()');
    await s3270.enter('s');
    const dump = await s3270.screen();
    expect(dump).toMatch(/Data exception[^]*line 4 of sums.asm[^]*> +4 +AP +TOTAL,AMOUNT/);
    expect(dump).toMatch(/TOTAL +is 100 [^]*AMOUNT +is C' {2}'.*\n[^]*R15 \w{8}/);

    await s3270.enter('*UZAP SUMS,AMOUNT,4040,005C');
    await s3270.run('PF(5)');
    await s3270.enter('*SUMS');
    expect(await s3270.screen()).toContain('Added.');
  });
});
