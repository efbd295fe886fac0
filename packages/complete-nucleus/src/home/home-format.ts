import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from './setup-error.js';
import { writeDurably } from './write-durably.js';

export const HOME_FORMAT: number = 1;

/** It is written last, so a folder that has it is a whole home. */
const MARKER: string = 'home.json';

/** Whether the folder is a home. One that this release cannot use is an error. */
export function isHome(folder: string): boolean {
  const path = join(folder, MARKER);
  if (!existsSync(path)) {
    return false;
  }
  const format = formatIn(readFileSync(path, 'utf8'));
  if (format === undefined) {
    throw new SetupError(`${path} is damaged: it should hold { "format": ${HOME_FORMAT} }`);
  }
  if (format > HOME_FORMAT) {
    throw new SetupError(
      `${folder} has format ${format}, from a newer release of complete370; this one reads format ${HOME_FORMAT}`,
    );
  }
  return true;
}

export function markAsHome(folder: string): void {
  writeDurably(join(folder, MARKER), `${JSON.stringify({ format: HOME_FORMAT })}\n`);
}

function formatIn(text: string): number | undefined {
  try {
    const { format } = JSON.parse(text.trim()) as { format: number };
    return Number.isInteger(format) && format > 0 ? format : undefined;
  } catch {
    return undefined;
  }
}
