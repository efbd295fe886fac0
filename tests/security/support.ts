import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRules, Refusal, type Api, type Program, type UserSettings } from '@complete370/complete-nucleus';
import { openSecurityData } from '@complete370/complete-nucleus/internal';
import type { Terminal } from '@complete370/tn3270';
import type { TestSystem } from 'complete370/testing';

export async function loadRules(system: TestSystem, text: string) {
  const { rules } = await openSecurityData(system.home);
  await rules.replace(readRules(Buffer.from(text), 'rules'));
}

/** A user with `system.password`, whose hash is quick to check. `fields` may be any of the stored record. */
export async function defineUser(
  system: TestSystem,
  id: string,
  fields: Partial<UserSettings> | object = {},
) {
  const { users } = await system.home.data();
  const { password, passwordChanged } = (await users.get('SAGADMIN')) ?? {};
  await users.put(id, { password, passwordChanged, ...fields });
}

/** Fills in the logon screen, and gives the id of the message that refuses, or else `COM-PASS`. */
export async function tryLogon(terminal: Terminal, userId: string, password: string, newPassword = '') {
  terminal.fill('User ID', userId).fill('Password', password).fill('New password', newPassword);
  await terminal.press('ENTER');
  if (newPassword !== '') {
    await terminal.enter(newPassword);
  }
  return terminal.line(2).includes('COM-PASS') ? 'COM-PASS' : messageOn(terminal);
}

/** The same at a new terminal, which is logged off again. */
export async function logonResult(
  system: TestSystem,
  userId: string,
  password = system.password,
  fresh = '',
) {
  const terminal = await system.connect();
  const result = await tryLogon(terminal, userId, password, fresh);
  if (result === 'COM-PASS') {
    await terminal.enter('LOGOFF');
  }
  await terminal.close();
  return result;
}

export function messageOn(terminal: Terminal) {
  return /COM([A-Z]{3}\d{4})/.exec(terminal.text())?.[1];
}

let pending: (api: Api) => Promise<void>;

/** It may run before logon, so that the API itself has to refuse. */
export const PROBE: Program = { name: 'PROBE', beforeLogon: true, run: (api) => pending(api) };

/** Runs a function as a program at that terminal. A `Refusal` gives its message id. */
export async function probe(terminal: Terminal, action: (api: Api) => unknown) {
  let result: unknown = 'PROBE did not run';
  pending = async (api) => {
    try {
      result = await action(api);
    } catch (error) {
      result = error instanceof Refusal ? error.reason.id : String(error);
    }
  };
  await terminal.enter('*PROBE');
  return result;
}

/** The console lines that an action causes. */
export async function logOf(system: TestSystem, action: () => Promise<unknown>) {
  const before = system.log.length;
  await action();
  return system.log.slice(before).join('\n');
}

/** A self-signed certificate and its key, in that folder. */
export function makeCertificate(folder: string, name: string) {
  const [certFile, keyFile] = [join(folder, `${name}.pem`), join(folder, `${name}.key`)];
  const request =
    `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /O=${name}/CN=127.0.0.1`.split(' ');
  const files = ['-keyout', keyFile, '-out', certFile];
  execFileSync('openssl', [...request, ...files, '-addext', 'subjectAltName=IP:127.0.0.1'], {
    stdio: 'ignore',
  });
  return { certFile, keyFile, cert: readFileSync(certFile), key: readFileSync(keyFile) };
}
