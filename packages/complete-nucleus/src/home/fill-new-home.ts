import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { NEW_SYSPARM_FILE, SYSPARM_FILE_NAME } from '../config/index.js';
import type { TerminalDefinition } from '../operator/terminal-definitions.js';
import { DEFAULT_ENTRY } from '../programs/program-catalog.js';
import { generatePassword, hashPassword, isUsablePassword, LONGEST_PASSWORD } from '../security/passwords.js';
import { ADMINISTRATOR, DEFAULT_MODEL } from '../security/users.js';
import { isHome, markAsHome } from './home-format.js';
import { LOAD_LIBRARY_FOLDER, MACRO_LIBRARY_FOLDER, type Home } from './home.js';
import { SetupError } from './setup-error.js';
import { writeDurably } from './write-durably.js';

export interface NewHomeOptions {
  /** For SAGADMIN in a new home. Without one, it is generated and given to `onGeneratedPassword`. */
  readonly adminPassword?: string;
  /** The scrypt cost of that password. Lower it only for a home that is thrown away, as in a test. */
  readonly passwordCost?: number;
  readonly onGeneratedPassword?: (userId: string, password: string) => void;
  /** Adds to a new home, before any other process can use it. */
  readonly onCreate?: (home: Home) => Promise<void>;
}

const DEFAULT_REGION_KILOBYTES: number = 256;
const FIRST_PRINTER: string = 'PRT1';

/** Each step can be repeated, so the next command finishes a home whose creation was cut short. */
export async function fillNewHome(home: Home, options: NewHomeOptions): Promise<void> {
  const { adminPassword = generatePassword() } = options;
  if (!isUsablePassword(adminPassword)) {
    throw new SetupError(
      `The password for ${ADMINISTRATOR} must have 1 to ${LONGEST_PASSWORD} characters, and not end in a blank`,
    );
  }
  const { store, users, programCatalog, systemData } = await home.data();
  const creator = store.createLockOwner();
  await creator.lock('creation of the home');
  try {
    if (isHome(home.folder)) {
      return;
    }
    createFiles(home.folder);
    await programCatalog.entries.put(DEFAULT_ENTRY, { regionKilobytes: DEFAULT_REGION_KILOBYTES });
    const password = await hashPassword(adminPassword, options.passwordCost);
    await systemData.view<TerminalDefinition>('TERMINAL').put(FIRST_PRINTER, { kind: 'printer' });
    await users.put(ADMINISTRATOR, { password, passwordChanged: new Date().toISOString(), control: true });
    await users.put(DEFAULT_MODEL, { name: 'Model for undefined users' });
    await options.onCreate?.(home);
    if (options.adminPassword === undefined) {
      options.onGeneratedPassword?.(ADMINISTRATOR, adminPassword);
    }
    markAsHome(home.folder);
  } finally {
    await creator.unlockAll();
  }
}

function createFiles(folder: string): void {
  mkdirSync(join(folder, LOAD_LIBRARY_FOLDER), { recursive: true });
  mkdirSync(join(folder, MACRO_LIBRARY_FOLDER), { recursive: true });
  if (!existsSync(join(folder, SYSPARM_FILE_NAME))) {
    writeDurably(join(folder, SYSPARM_FILE_NAME), NEW_SYSPARM_FILE);
  }
}
