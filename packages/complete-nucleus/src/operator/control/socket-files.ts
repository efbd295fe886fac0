import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { SOCKET_FOLDER } from '../../home/home-format.js';

/** There a socket is a named pipe, and its file only gives the name. */
export const USES_PIPES: boolean = process.platform === 'win32';

const OWNER_ONLY: number = 0o700;
const EXTENSION: string = '.sock';
/** The least among the systems is macOS's 104, with the closing null. */
const LONGEST_ADDRESS: number = 103;
const LONGEST_TEMPORARY_FOLDER: number = 60;

export function newSocketFile(home: string): string {
  const folder = join(home, SOCKET_FOLDER);
  mkdirSync(folder, { recursive: true, mode: OWNER_ONLY });
  chmodSync(folder, OWNER_ONLY);
  return join(folder, randomBytes(8).toString('hex') + EXTENSION);
}

/** Some may be left from a nucleus that was killed. */
export function socketFilesOf(home: string): string[] {
  const folder = join(home, SOCKET_FOLDER);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => name.endsWith(EXTENSION)).map((name) => join(folder, name));
}

/** Gives `use` an address that leads to the file. A long path is reached through a link that lasts as long. */
export async function withAddress<Result>(
  file: string,
  use: (address: string) => Promise<Result>,
): Promise<Result> {
  if (USES_PIPES) {
    return use(`\\\\.\\pipe\\complete370-${basename(file)}`);
  }
  if (Buffer.byteLength(file) <= LONGEST_ADDRESS) {
    return use(file);
  }
  const shortcut = mkdtempSync(
    join(Buffer.byteLength(tmpdir()) > LONGEST_TEMPORARY_FOLDER ? '/tmp' : tmpdir(), 'c370-'),
  );
  try {
    symlinkSync(dirname(file), join(shortcut, 'r'));
    return await use(join(shortcut, 'r', basename(file)));
  } finally {
    rmSync(shortcut, { recursive: true, force: true });
  }
}
