import type { Api } from '@complete370/complete-nucleus';
import type { Terminal } from '@complete370/tn3270';
import { beforeAll, describe, expect, it } from 'vitest';
import { ownSystem, sharedSystem } from '../support/monitor.js';
import { defineUser, loadRules, logOf, logonResult, PROBE, probe } from './support.js';

const system = sharedSystem({ sysparms: ['SECSYS=COMSEC', 'LOGON-DELAY=0'], programs: [PROBE] });
let admin: Terminal;
beforeAll(async () => void (admin = await system.logOn('SAGADMIN')));

const entry = (page: number, letter: string) => ({ program: 'BANK', text: 'Bank', page, letter });

describe('api.users', () => {
  it('keeps every setting, and gives out no hash', async () => {
    const settings = {
      ...{ name: 'Zoë Ångström', account: 'A1', authorization: 12, control: true, model: 'SYSCOM' },
      ...{
        startUp: '',
        restrictedToMenu: true,
        pfKeys: { 5: '*BANK' },
        language: 2,
        mode: 'expert' as const,
      },
      ...{ sendClasses: [1, 2], receiveClasses: [8], multipleLogons: true },
      menu: [1, 2, 3].flatMap((page) => [...'ABCDEFGHI'].map((letter) => entry(page, letter))),
    };
    await probe(admin, ({ users }) => users.add('zoe', settings, { password: 'Pass word' }));
    const listed = await probe(admin, ({ users }) => users.list());
    expect(listed).toContainEqual(expect.objectContaining({ id: 'ZOE', settings, hasPassword: true }));
    expect(JSON.stringify(listed)).not.toMatch(/scrypt|salt|Pass word/);
    expect(await logonResult(system, 'ZOE', 'Pass word')).toBe('COM-PASS');
  });

  it.each<[string, (users: Api['users']) => Promise<unknown>, string]>([
    ['an id that exists', (users) => users.add('SAGADMIN'), 'ULM0007'],
    ['no id', (users) => users.add(' '), 'ULM0008'],
    ['a bad id', (users) => users.add('straße'), 'ULM0010'],
    ['an unknown user', (users) => users.update('NOBODY', {}), 'ULM0011'],
    ['an unknown model', (users) => users.add('X', { model: 'NOBODY' }), 'ULG0037'],
    ['a hash among the settings', (users) => users.add('X', { password: {} } as object), 'ULM0010'],
    ['language 0', (users) => users.add('X', { language: 0 }), 'ULM0053'],
    ['menu letter J', (users) => users.add('X', { menu: [entry(1, 'J')] }), 'ULM0067'],
    ['menu page 4', (users) => users.add('X', { menu: [entry(4, 'A')] }), 'ULM0068'],
    ['one menu place twice', (users) => users.add('X', { menu: [entry(1, 'A'), entry(1, 'A')] }), 'ULM0069'],
    ['an empty password', (users) => users.add('X', {}, { password: '' }), 'ULM0010'],
    ['deleting a user who is logged on', (users) => users.delete('SAGADMIN'), 'ULM0018'],
    ['deleting a model that is in use', (users) => users.delete('SYSCOM'), 'ULM0010'],
    ['locking oneself', (users) => users.lock('sagadmin'), 'ULM0010'],
    [
      "dropping one's own control status",
      (users) => users.update('SAGADMIN', { control: undefined }),
      'ULM0010',
    ],
  ])('refuses %s', async (_, action, id) => {
    expect(await probe(admin, ({ users }) => action(users))).toBe(id);
    expect(await probe(admin, ({ users }) => users.get('X'))).toBeUndefined();
  });

  it('locks and unlocks an account, and leaves a single lock alone', async () => {
    await defineUser(system, 'ONE', { account: 'SHOP' });
    await defineUser(system, 'TWO', { account: 'SHOP', locked: 'user' });
    expect(await probe(admin, ({ users }) => users.lockAccount('SHOP'))).toBe(1);
    expect(await logonResult(system, 'ONE')).toBe('ULG0034');
    expect(await probe(admin, ({ users }) => users.unlockAccount('SHOP'))).toBe(1);
    expect([await logonResult(system, 'ONE'), await logonResult(system, 'TWO')]).toEqual([
      'COM-PASS',
      'ULG0035',
    ]);
  });
});

describe('api.profile', () => {
  it("changes the user's own password, given the old one", async () => {
    const terminal = await system.logOn('SELF');
    const change = (old: string) =>
      probe(terminal, async ({ profile }) => (await profile.changePassword(old, 'New'))?.id);
    expect(await logOf(system, async () => expect(await change('wrong')).toBe('UPW0006'))).toContain(
      'SELF COMUPW0006',
    );
    expect(await change(system.password)).toBeUndefined();
    await terminal.enter('LOGOFF');
    expect(await logonResult(system, 'SELF', 'New')).toBe('COM-PASS');
    expect(await change('New')).toBe('UPW0005');
  });

  it('saves preferences, and nothing else', async () => {
    const user = await probe(await system.logOn('PICKY'), async ({ profile, session }) => {
      await profile.savePreferences({ mode: 'expert', control: true } as object);
      return session.user;
    });
    expect(user).toMatchObject({ mode: 'expert', control: false });
    expect(await probe(admin, async ({ users }) => (await users.get('PICKY'))?.settings)).toEqual({
      mode: 'expert',
    });
  });
});

it('asks for the maintenance password in each run, and prefers a changed one to the sysparm', async () => {
  const own = await ownSystem({ sysparms: ['ULOGM=Open-Sesame'], programs: [PROBE] });
  const terminal = await own.logOn('SAGADMIN');
  const withPassword = (password: string, action: (api: Api) => Promise<unknown>) =>
    probe(terminal, async (api) => (await api.security.giveMaintenancePassword(password))?.id ?? action(api));
  const count = async ({ users }: Api) => (await users.list()).length;

  expect(await withPassword('OPEN-SESAME', count)).toBe('UTI0003');
  expect(await withPassword('Open-Sesame', count)).toBe(2);
  expect(await probe(terminal, count)).toBe('UTI0002');
  await withPassword('Open-Sesame', ({ security }) => security.changeMaintenancePassword('Closed'));
  expect(await withPassword('Open-Sesame', count)).toBe('UTI0003');
  expect(await withPassword('Closed', count)).toBe(2);
  expect(own.log.join('\n')).toContain('Wrong maintenance password at TID');
  expect(own.log.join('\n')).not.toMatch(/sesame/i);
});

describe('COMSEC', () => {
  const mayRead = (terminal: Terminal) =>
    probe(terminal, ({ security }) => security.permits('LIBRARY', 'LIB', 'READ'));
  const command = async (line: string) => (await system.nucleus.command(line)).lines.join().slice(3, 10);

  it('takes up rules from the API and from another process, and refuses faulty ones', async () => {
    const terminal = await system.logOn();
    const setDefault = (defaults: object) =>
      probe(admin, ({ security }) => security.changeRules((rules) => ({ ...rules, defaults })));
    expect(await mayRead(terminal)).toBe(true);
    await setDefault({ LIBRARY: 'NONE' });
    expect(await mayRead(terminal)).toBe(false);
    expect(await setDefault({ LIBRARIES: 'NONE' })).toBe("RulesError: 'LIBRARIES' is not a resource class");
    expect(await mayRead(terminal)).toBe(false);
    await loadRules(system, 'DEFAULT LIBRARY READ');
    expect(await mayRead(terminal)).toBe(true);
  });

  it('obeys the operator', async () => {
    await loadRules(system, 'DEFAULT LIBRARY NONE');
    const terminal = await system.logOn('OLGA');
    const steps = [
      ['COMSEC', 'ZSS0009', false],
      ['COMSEC ENABLE,OLGA', 'ZSS0022', true],
      ['COMSEC DISABLE USERID=OLGA', 'ZSS0024', 'PROBE did not run'],
      ['COMSEC RESET OLGA', 'ZSS0023', false],
      ['COMSEC ENABLE,NOBODY', 'ZSS0025', false],
      ['COMSEC ENABLE', 'ZSS0011', false],
      ['COMSEC DBID,5', 'ZSS0010', false],
      ['COMSEC DEACT', 'ZSS0021', true],
      ['COMSEC ENABLE,OLGA', 'ZSS0018', true],
      ['COMSEC ACT', 'ZSS0019', false],
      ['COMSEC ACT', 'ZSS0020', false],
      ['COMSEC LOAD', 'ZSS0016', false],
      ['COMSEC UNLOAD', 'ZSS0017', true],
      ['COMSEC ACT', 'ZSS0019', false],
    ] as const;
    for (const step of steps) {
      expect([step[0], await command(step[0]), await mayRead(terminal)]).toEqual(step);
    }
    expect(await command('COMSEC NOLOG')).toBe('ZSS0028');
    expect(await logOf(system, () => mayRead(terminal))).not.toContain('ZSS0031');
    expect(await command('COMSEC LOG')).toBe('ZSS0027');
    expect(await logOf(system, () => mayRead(terminal))).toContain('ZSS0031');
  });
});
