import { join } from 'node:path';
import { describeWith, temporaryFolder } from '@complete370/testing';
import { expect, it } from 'vitest';
import { complete370, logOn, serve } from '../support/command.js';

const RULES = 'group tellers ann\r\nprofile program BANK none\r\npermit program BANK read group TELLERS\r\n';

describeWith('s3270', 'security from the host, while the monitor runs', () => {
  it('adds users, loads rules, and gives a locked-out SAGADMIN a new password', async () => {
    const folder = temporaryFolder({ 'rules.txt': RULES });
    const home = join(folder, 'home');
    const sysparms = ['SECSYS=COMSEC', 'LOGON-ATTEMPTS=1'].flatMap((sysparm) => ['--sysparm', sysparm]);
    const { port } = await serve(home, sysparms);

    const add = ['user', 'add', 'ann', '--name', 'Ann Lee', '--password-stdin'];
    expect(complete370(home, add, { input: 'Her secret\r\n' }).stdout).toBe('Added ANN\n');
    expect(complete370(home, ['comsec', 'load', join(folder, 'rules.txt')]).status).toBe(0);
    const ann = await logOn(port, 'ANN', 'Her secret');
    await ann.enter('*BANK');
    expect(await ann.screen()).toContain('Account');

    await logOn(port, 'SAGADMIN', 'forgotten');
    expect(complete370(home, ['user', 'list']).stdout).toMatch(
      /ANN .* Ann Lee\nSAGADMIN +yes +wrong passwords: 1/,
    );
    const [, password] =
      /Password: (\S+)/.exec(complete370(home, ['user', 'reset', 'SAGADMIN']).stdout) ?? [];
    const admin = await logOn(port, 'SAGADMIN', password);
    await admin.enter('*BANK');
    expect(await admin.screen()).toContain('TAM0020');
  });
});

it('keeps the old rules when the new ones have a fault, and explains a decision', () => {
  const home = join(temporaryFolder(), 'home');
  complete370(home, ['comsec', 'load'], { input: RULES });
  const faulty = complete370(home, ['comsec', 'load'], { input: '\nPROFILE PROGRAM X WRITE' });
  expect([faulty.status, faulty.stderr]).toEqual([1, "stdin:2: 'WRITE' is not an access level\n"]);
  expect(complete370(home, ['comsec', 'list']).stdout).toContain('PERMIT  PROGRAM BANK READ GROUP TELLERS');
  const check = complete370(home, ['comsec', 'check', 'ann', 'program', 'bank']);
  expect(check.stdout).toBe('READ, by PROFILE PROGRAM BANK\n');
  expect(check.stderr).toContain('count only with the sysparm SECSYS=COMSEC');
});

it.each([
  [['user', 'add', 'ANN', 'hunter2'], 'too many arguments'],
  [['user', 'set-maintenance', 'hunter2'], 'takes no operand'],
  [['user', 'reset'], 'needs a user id'],
])('refuses %j', (args, cause) => {
  const { status, stderr } = complete370(join(temporaryFolder(), 'home'), args);
  expect([status, stderr.includes(cause), stderr.includes('hunter2')]).toEqual([1, true, false]);
});
