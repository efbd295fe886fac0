import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { describeWith } from '@complete370/testing';
import { startSystem } from 'complete370/testing';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { ownSystem } from '../support/monitor.js';
import { startSlapd, SUFFIX } from './slapd.js';
import { loadRules, logOf, logonResult, makeCertificate, PROBE, probe, tryLogon } from './support.js';

const USER = `LDAP-USER='uid={user},${SUFFIX}'`;
const stamp = (daysAgo: number) =>
  new Date(Date.now() - daysAgo * 86_400_000).toISOString().replace(/[-:T]|\.\d+/g, '');

const entry = (name: string, ...lines: string[]) => [`dn: ${name},${SUFFIX}`, ...lines, '', ''].join('\n');
const person = (uid: string, ...lines: string[]) =>
  entry(
    `uid=${uid.replace('#', '\\#')}`,
    'objectClass: inetOrgPerson',
    'cn: x',
    'sn: x',
    'userPassword: Sécret 1',
    ...lines,
  );
const group = (name: string, unit: string, uid: string) =>
  entry(`cn=${name},ou=${unit}`, 'objectClass: groupOfNames', `member: uid=${uid},${SUFFIX}`);

const LDIF = [
  `dn: ${SUFFIX}\nobjectClass: dcObject\nobjectClass: organization\no: Example\n\n`,
  entry(
    'cn=policy',
    ...['objectClass: device', 'objectClass: pwdPolicy', 'pwdAttribute: userPassword', 'pwdLockout: TRUE'],
    ...['pwdMustChange: TRUE', 'pwdCheckQuality: 1', 'pwdMinLength: 6'],
    ...[`pwdMaxAge: ${30 * 86_400}`, `pwdExpireWarning: ${10 * 86_400}`],
  ),
  ...['groups', 'permits'].map((unit) => entry(`ou=${unit}`, 'objectClass: organizationalUnit')),
  person('alice', 'employeeType: staff'),
  person('bob'),
  person('#a$1', 'employeeType: staff'),
  person('reset', 'pwdReset: TRUE'),
  person('locked', 'pwdAccountLockedTime: 000001010000Z'),
  person('ageing', `pwdChangedTime: ${stamp(25.5)}`),
  person('expired', `pwdChangedTime: ${stamp(40)}`),
  group('clerks', 'groups', 'alice'),
  group('LIBRARY PAY.** READ', 'permits', 'alice'),
  group('LIBRARY PAY.** UPDATE', 'permits', 'bob'),
].join('');

describeWith('slapd', 'with a real directory', (path) => {
  let slapd: Awaited<ReturnType<typeof startSlapd>>;
  beforeAll(async () => void (slapd = await startSlapd(path, LDIF)));
  afterAll(() => slapd.stop());

  const monitor = (...sysparms: string[]) =>
    ownSystem({
      programs: [PROBE],
      sysparms: [
        ...[
          'SECSYS=LDAP',
          'APPLYMOD=57',
          `LDAP-URL=${slapd.urls.startTls}`,
          `LDAP-CA=${slapd.certFile}`,
          USER,
        ],
        ...['LDAP-TIMEOUT=30', ...sysparms],
      ],
    });

  it.each(['startTls', 'ldaps'] as const)(
    'checks passwords by %s, and not against the home',
    async (kind) => {
      const system = await monitor(`LDAP-URL=${slapd.urls[kind]}`);
      expect(await logonResult(system, 'alice', 'Sécret 1')).toBe('COM-PASS');
      expect(await logonResult(system, 'alice', 'sécret 1')).toBe('ULG0027');
      expect(await logonResult(system, 'alice', '')).toBe('ULG0024');
      expect(await logonResult(system, 'hunter2', 'x')).toBe('ULG0027');
      expect(await logonResult(system, 'SAGADMIN')).toBe('ULG0027');
      expect(system.log.join('\n')).not.toMatch(/cret|hunter/i);
    },
  );

  it('admits only defined users without applymod 57', async () => {
    expect(await logonResult(await monitor('APPLYMOD=(57,NO)'), 'alice', 'Sécret 1')).toBe('ULG0026');
  });

  it("applies the filter, and keeps a user's text from becoming part of a name or filter", async () => {
    const system = await monitor("LDAP-FILTER='(&(uid={user})(employeeType=staff))'");
    expect(await logonResult(system, 'bob', 'Sécret 1')).toBe('ULG0046');
    expect(await logonResult(system, '#a$1', 'Sécret 1')).toBe('COM-PASS');
    expect(await logonResult(system, 'al*', 'Sécret 1')).toBe('ULG0026');
    expect(await logonResult(system, 'bob,dc=x', 'Sécret 1')).toBe('ULG0026');
  });

  it("follows the directory's password policy, and changes the password there", async () => {
    const system = await monitor();
    expect(await logonResult(system, 'locked', 'Sécret 1')).toBe('ULG0032');
    expect(await logonResult(system, 'expired', 'Sécret 1')).toBe('ULG0032');
    expect(await logonResult(system, 'reset', 'Sécret 1')).toBe('ULG0014');
    expect(await logonResult(system, 'reset', 'Sécret 1', 'tiny')).toBe('ULG0025');
    expect(await logonResult(system, 'reset', 'Sécret 1', 'Long énough')).toBe('COM-PASS');
    expect(await logonResult(system, 'reset', 'Long énough')).toBe('COM-PASS');
  });

  it("shows the directory's notices under applymod 89", async () => {
    const system = await monitor();
    expect(await logonResult(system, 'ageing', 'Sécret 1')).toBe('COM-PASS');
    system.home.applymods.set(89, true);
    const terminal = await system.connect();
    await tryLogon(terminal, 'ageing', 'Sécret 1');
    expect(terminal.text()).toContain('Days until your password expires: 5');
  });

  it('lets either system refuse when COMSEC is on too', async () => {
    const system = await monitor(
      'SECSYS=COMSEC',
      `LDAP-GROUPS='ou=groups,${SUFFIX}'`,
      `LDAP-PERMITS='ou=permits,${SUFFIX}'`,
    );
    await loadRules(
      system,
      `PROFILE LIBRARY *.SOURCE NONE
       PERMIT  LIBRARY *.SOURCE ALTER GROUP CLERKS
       PROFILE APPL * READ
       PERMIT  APPL * NONE USER AGEING`,
    );
    const rightsOf = async (userId: string) => {
      const terminal = await system.connect();
      await tryLogon(terminal, userId, 'Sécret 1');
      return probe(terminal, ({ security }) =>
        ['PAY.SOURCE', 'PAY.LOAD', 'HR.SOURCE'].map((library) =>
          (['READ', 'UPDATE'] as const).findLast((level) => security.permits('LIBRARY', library, level)),
        ),
      );
    };
    expect(await rightsOf('alice')).toEqual(['READ', 'READ', 'UPDATE']);
    expect(await rightsOf('bob')).toEqual([undefined, 'UPDATE', undefined]);
    expect(await rightsOf('nobody')).toBe('PROBE did not run');
    expect(await logonResult(system, 'ageing', 'Sécret 1')).toBe('ULG0046');
  });

  it('refuses when a name in the sysparms does not exist', async () => {
    const system = await monitor(`LDAP-PERMITS='ou=misspelt,${SUFFIX}'`);
    expect(await logonResult(system, 'alice', 'Sécret 1')).toBe('ULG0018');
  });

  it.each(['startTls', 'ldaps'] as const)(
    'sends no password by %s to a server that it does not trust',
    async (kind) => {
      const { certFile } = makeCertificate(slapd.folder, 'other');
      const system = await monitor(`LDAP-URL=${slapd.urls[kind]}`, `LDAP-CA=${certFile}`);
      expect(await logOf(system, () => logonResult(system, 'alice', 'Sécret 1'))).toMatch(
        /ULG0016[^]*certificate/,
      );
    },
  );

  it('refuses once the directory is down', async () => {
    const system = await monitor();
    await slapd.stop();
    expect(await logonResult(system, 'alice', 'Sécret 1')).toBe('ULG0016');
  });
});

it.each(['ldap', 'ldaps'])('gives up on an %s server that never answers', async (scheme) => {
  let received = '';
  const server = createServer((socket) =>
    socket.on('data', (bytes) => (received += bytes)).on('error', () => {}),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `LDAP-URL=${scheme}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const system = await ownSystem({ sysparms: ['SECSYS=LDAP', url, USER, 'LDAP-TIMEOUT=0.1'] });
  expect(await logOf(system, () => logonResult(system, 'SAGADMIN'))).toMatch(
    /ULG0016[^]*no answer within 0.1/,
  );
  expect(received).not.toContain(system.password);
});

it.each([
  [[USER], 'needs LDAP-URL'],
  [['LDAP-URL=ldap://127.0.0.1', "LDAP-USER='uid=alice'"], 'needs LDAP-USER with {user}'],
  [['LDAP-URL=ldap://127.0.0.1', USER, "LDAP-FILTER='(uid=a'"], 'LDAP-FILTER is not a filter'],
  [['LDAP-URL=ldap://127.0.0.1', USER, 'LDAP-CA=missing.pem'], 'LDAP-CA: cannot read'],
])('does not start with %j', async (sysparms, cause) => {
  await expect(startSystem({ sysparms: ['SECSYS=LDAP', ...sysparms] })).rejects.toThrow(cause);
});
