import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Replaces a file so that a reader, or a crash, finds either the old content or the new. */
export function writeDurably(path: string, content: Uint8Array | string): void {
  const draft = `${path}.${process.pid}.draft`;
  try {
    writeFileSync(draft, content);
    flushToDisk(draft, 'r+');
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
  flushFolder(dirname(path));
}

/** Makes the names in a folder durable. Windows cannot open a folder, and needs no flush for a rename. */
export function flushFolder(path: string): void {
  if (process.platform !== 'win32') {
    flushToDisk(path, 'r');
  }
}

function flushToDisk(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
