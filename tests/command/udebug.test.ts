import { describeWith, temporaryFolder } from '@complete370/testing';
import { expect, it } from 'vitest';
import { logOn, serve } from '../support/command.js';

describeWith('s3270', 'UDEBUG, driven by s3270', () => {
  it('follows the first session of docs/debugging.md', async () => {
    const s3270 = await logOn((await serve(temporaryFolder())).port);
    await s3270.enter('*UDEBUG');
    expect(await s3270.screen()).toMatch(/UDB0[^]*Level +2/);
    await s3270.enter('AT DEPOSIT BANK');
    await s3270.run('PA(1)');
    await s3270.enter('*BANK');
    await s3270.enter('100042');
    expect(await s3270.screen()).toMatch(/Balance \.+: 1,250\.00/);

    await s3270.run('Tab()', 'EraseEOF()', 'String("10")', 'PF(5)');
    expect(await s3270.screen()).toMatch(/UDB4[^]*DEPOSIT CP SAMOUNT,=P'0'[^]*DBG0030/);
    await s3270.enter('SOURCE');
    await s3270.run('PF(2)');
    expect(await s3270.screen()).toMatch(/====> +BNH +NOAMOUNT/);
    await s3270.enter('SYMBOLS SAMOUNT');
    expect(await s3270.screen()).toMatch(/SAMOUNT +1 PD .* 00000001000C/);
    await s3270.enter("ALTER SAMOUNT P'50000'");
    await s3270.run('PF(11)');
    expect(await s3270.screen()).toMatch(/Balance \.+: 1,750\.00[^]*Deposit booked/);

    await s3270.run('Tab()', 'EraseEOF()', 'String("1")', 'PF(5)');
    await s3270.run('MoveCursor(4,48)', 'String("000000002")', 'PF(11)');
    expect(await s3270.screen()).toMatch(/Balance \.+: 1,752\.00/);
  });
});
