import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { isBackupFile } from './backup/archive.js';
import { HOME_MARKER, SOCKET_FOLDER } from './home-format.js';
import { flushFolder } from './write-durably.js';

// A restore unpacks into a draft folder inside the home, since the home itself may be a mount point. Renaming
// the draft decides the restore. From then on each step is a rename, and any command can finish the work.
export const DRAFT_PREFIX: string = '.restore-draft-';
const DECIDED: string = '.restore-decided';
const ROOM_MADE: string = '.restore-arriving';
const LEAVING: string = '.restore-leaving';

/** Holds each home that a restore has replaced. */
const REPLACED_FOLDER: string = 'replaced';

/** Whether a name at the top of a home is no part of what is backed up and replaced. */
export function isBesideTheContent(name: string): boolean {
  return [SOCKET_FOLDER, REPLACED_FOLDER, 'lost+found'].includes(name) || name.startsWith('.restore-');
}

export function contentOf(folder: string): string[] {
  return readdirSync(folder).filter((name) => !isBesideTheContent(name) && !isBackupFile(join(folder, name)));
}

/** Puts a draft in the place of the home's content, and tells where that has gone, if there was any. */
export function swapIn(folder: string, draft: string): string | undefined {
  renameSync(draft, join(folder, DECIDED));
  flushFolder(folder);
  return finishSwap(folder);
}

export function finishSwap(folder: string): string | undefined {
  const [decided, arriving, leaving] = [DECIDED, ROOM_MADE, LEAVING].map((name) => join(folder, name));
  if (existsSync(decided)) {
    for (const name of contentOf(folder)) {
      mkdirSync(leaving, { recursive: true });
      renameSync(join(folder, name), join(leaving, name));
    }
    renameSync(decided, arriving);
  }
  if (!existsSync(arriving)) {
    return undefined;
  }
  const replaced = existsSync(leaving) ? keep(folder, leaving) : undefined;
  const names = readdirSync(arriving).sort(
    (first, second) => Number(first === HOME_MARKER) - Number(second === HOME_MARKER),
  );
  names.forEach((name) => renameSync(join(arriving, name), join(folder, name)));
  rmdirSync(arriving);
  flushFolder(folder);
  return replaced;
}

function keep(folder: string, leaving: string): string {
  const place = join(folder, REPLACED_FOLDER, new Date().toISOString().replaceAll(':', '-'));
  mkdirSync(join(folder, REPLACED_FOLDER), { recursive: true });
  renameSync(leaving, place);
  return place;
}
