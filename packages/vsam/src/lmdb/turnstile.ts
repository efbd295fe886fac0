import { mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** Nobody needs it for more than a moment, so one this old was left by a killed process. */
const ABANDONED_MILLISECONDS = 3000;

/** Lets one process at a time through, for the one step that no lock of LMDB's can guard. */
export async function throughTurnstile<T>(folder: string, action: () => T | Promise<T>): Promise<T> {
  const path = join(folder, 'turnstile');
  while (!enter(path)) {
    await pause(1);
  }
  try {
    return await action();
  } finally {
    rmSync(path, { recursive: true, force: true });
  }
}

function enter(path: string): boolean {
  try {
    mkdirSync(path);
    return true;
  } catch (error) {
    // A store must still close when its disk is full or its folder is gone.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') {
      return true;
    }
    const status = statSync(path, { throwIfNoEntry: false });
    if (status && Math.abs(Date.now() - status.mtimeMs) > ABANDONED_MILLISECONDS) {
      rmSync(path, { recursive: true, force: true });
    }
    return false;
  }
}
