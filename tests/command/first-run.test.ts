import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describeWith, temporaryFolder } from '@complete370/testing';
import { expect, it, onTestFinished } from 'vitest';
import { complete370, logOn, PASSWORD, serve } from '../support/command.js';
import { program } from '../support/monitor.js';

const STACK_TRACE = /^\s+at .*:\d+/m;

describeWith('s3270', 'the built command, driven by s3270', () => {
  it('shows the first password once, takes it, and refuses a wrong one', async () => {
    const home = temporaryFolder();
    const noPassword = { COMPLETE370_ADMIN_PASSWORD: '' };
    const first = await serve(home, [], noPassword);
    const [, password] = /Password: (\S+)/.exec(first.output()) ?? [];
    expect(await (await logOn(first.port, 'SAGADMIN', 'wrong')).screen()).toContain('COMULG0027-*');
    expect(await (await logOn(first.port, 'SAGADMIN', password)).screen()).toContain('-- COM-PASS --');
    expect(await first.stop('SIGTERM')).toBe(0);
    expect(first.output()).toContain('OPC0031');
    expect((await serve(home, [], noPassword)).output()).not.toContain(password);
  });

  it('runs BANK from start to end, and has the new balances after kill -9', async () => {
    const home = temporaryFolder();
    const first = await serve(home);
    const s3270 = await logOn(first.port);
    await s3270.enter('*BANK');
    await s3270.enter('100042');
    expect(await s3270.screen()).toMatch(/Balance \.+: 1,250\.00/);

    await s3270.run('Tab()', 'String("100.25")', 'PF(5)');
    expect(await s3270.screen()).toMatch(/Balance \.+: 1,350\.25[^]*Deposit booked/);
    await s3270.run('Tab()', 'String("50")', 'Tab()', 'String("100043")', 'PF(6)');
    expect(await s3270.screen()).toMatch(/Balance \.+: 1,300\.25[^]*Transfer booked/);
    await s3270.run('PF(8)');
    const page = await s3270.screen();
    expect(page).toMatch(/100042 .* 1,300\.25\n 100043 /);

    await first.stop('SIGKILL');
    const again = await logOn((await serve(home)).port, 'SAGADMIN', PASSWORD, ['-model', '3278-2']);
    await again.enter('*BANK');
    await again.enter('100042');
    await again.run('PF(8)');
    expect(await again.screen()).toBe(page.split('\n').slice(0, 24).join('\n'));
    await again.run('PF(3)', 'PF(3)');
    expect(await again.screen()).toContain('-- COM-PASS --');
  });

  it('runs programs as soon as they are assembled, and goes on after they fail', async () => {
    const folder = temporaryFolder({
      'echo.asm': program(`CALL READ,(RC,LINE,=H'20'),VL\n CALL WRTD,(RC,LINE,=H'20'),VL`, 'LINE: DS CL20'),
      'baddata.asm': program("AP BLANKS,=P'1'", "BLANKS: DC C'  '"),
      'badstore.asm': program("L R3,=A(X'F00000')\n ST R3,0(,R3)"),
    });
    const home = join(folder, 'home');
    const monitor = await serve(home);
    const s3270 = await logOn(monitor.port);
    const start = async (line: string) => {
      await s3270.enter(line);
      return s3270.screen();
    };
    expect(await start('*ECHO')).toContain('COMTAM0003-*');
    for (const name of ['echo', 'baddata', 'badstore']) {
      expect(complete370(home, ['asm', join(folder, `${name}.asm`)]).status).toBe(0);
    }
    expect(await start('*BADDATA')).toMatch(/COMABS0006-\*.*S0C7/);
    expect(await start('')).toContain('-- COM-PASS --');
    expect(await start('*BADSTORE')).toMatch(/COMABS0006-\*.*S0C4/);
    expect(await start('*ECHO ONE TWO')).toMatch(/^\*ECHO ONE TWO$/m);
    expect(monitor.output()).not.toMatch(STACK_TRACE);
  });

  it('answers another terminal while a program loops, and then cancels it', async () => {
    const folder = temporaryFolder({ 'loop.asm': program('B *') });
    const home = join(folder, 'home');
    complete370(home, ['asm', join(folder, 'loop.asm')]);
    const monitor = await serve(home, ['--sysparm', 'APPLYMOD=57', '--sysparm', 'CPUTIME=4']);
    const [looper, other] = [await logOn(monitor.port), await logOn(monitor.port, 'GUEST', '')];
    await other.enter('*BANK');

    await looper.run('Toggle(aidWait,clear)');
    await looper.enter('*LOOP');
    await other.enter('100042');
    expect(await other.screen()).toContain('1,250.00');
    await looper.screen();
    expect(looper.status).toMatch(/^L/);
    await looper.waitFor('COMTMR0001-*', 40);
  });
});

it('names the file, the line and the cause of an assembly error', () => {
  const folder = temporaryFolder({ 'typo.asm': 'TYPO     CSECT\n         LR    1,R99\n         END\n' });
  const { status, stderr } = complete370(join(folder, 'home'), ['asm', join(folder, 'typo.asm')]);
  expect(status).toBe(8);
  expect(stderr).toMatch(/typo\.asm:2:\d+: error: Undefined symbol R99/);
  expect(stderr).not.toMatch(STACK_TRACE);
});

it('gives one clear line for a busy port, a missing file and a bad sysparm', async () => {
  const occupant = createServer();
  await new Promise<void>((resolve) => occupant.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void occupant.close());
  const { port } = occupant.address() as AddressInfo;
  const home = temporaryFolder();

  expect(complete370(home, ['serve', '--port', '0', '--http-port', `${port}`])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: `Cannot listen for browsers on 127.0.0.1:${port}: the port is already in use\n`,
  });
  expect(complete370(home, ['asm', 'none.asm'])).toMatchObject({
    status: 1,
    stderr: 'none.asm: there is no such file or folder\n',
  });
  expect(complete370(home, ['serve', '--sysparm', 'CPUTIME=LOTS'])).toMatchObject({
    status: 8,
    stderr: expect.stringMatching(/^.*INP0003.*\n$/),
  });
});
