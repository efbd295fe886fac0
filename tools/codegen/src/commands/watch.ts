import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { configurationFile, readConfiguration, type LocationOptions } from '../reading/configuration.js';
import { listFiles } from '../reading/list-files.js';

const POLL_MILLISECONDS: number = 250;

/**
 * Acts now, and after each change to the specs or the configuration. Polling sees what file events miss:
 * editors that replace a file, folders that come and go, and shared or container mounts.
 */
export async function watch(options: LocationOptions, act: () => void, signal?: AbortSignal): Promise<void> {
  let seen: string | undefined;
  while (!signal?.aborted) {
    const current = stateOfInputs(options);
    if (current !== seen) {
      seen = current;
      act();
    }
    await setTimeout(POLL_MILLISECONDS);
  }
}

function stateOfInputs(options: LocationOptions): string {
  try {
    const { specs } = readConfiguration(options);
    const files = [configurationFile(options), ...listFiles(specs).map((name) => join(specs, name))];
    return files
      .filter((file) => file !== undefined)
      .map((file) => {
        const status = statSync(file, { throwIfNoEntry: false });
        return `${file} ${status?.size} ${status?.ctimeMs}`;
      })
      .join('\n');
  } catch (error) {
    // A broken configuration is a state like any other: it is reported once, and again if it changes.
    return String(error);
  }
}
