import { spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';

/** Hands each line of stdin to `obey`, one after the other. The end of stdin ends nothing else. Gives the way to stop. */
export function readConsole(obey: (line: string) => Promise<unknown>): () => void {
  const lines = createInterface({ input: process.stdin, terminal: false });
  let previous: Promise<unknown> = Promise.resolve();
  let isOpen = true;
  const followForeground = (): void => void (isOpen && (isInBackground() ? lines.pause() : lines.resume()));
  lines.on('close', () => (isOpen = false));
  lines.on('error', () => lines.close());
  lines.on('line', (line) => {
    if (line.trim() !== '') {
      previous = previous.then(() => obey(line));
    }
  });
  followForeground();
  process.on('SIGCONT', followForeground);
  return () => {
    lines.close();
    process.stdin.destroy();
  };
}

/** A shell stops a background job that reads from its terminal. */
function isInBackground(): boolean {
  if (!process.stdin.isTTY) {
    return false;
  }
  const listing = spawnSync('ps', ['-o', 'pgid=', '-o', 'tpgid=', '-p', String(process.pid)], {
    encoding: 'utf8',
  });
  const [own, foreground] = listing.status === 0 ? listing.stdout.trim().split(/\s+/) : [];
  return own !== foreground;
}
