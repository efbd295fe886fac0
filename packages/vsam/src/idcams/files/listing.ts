import type { Context } from '../context.js';
import { cannotOpen } from '../messages.js';
import { openOutput } from './file-sink.js';

export type Lister = (lines: readonly string[]) => Promise<void>;

/** Runs a command whose listing goes to OUTFILE if it has one, and else to SYSPRINT. */
export async function withListing<T>(
  context: Context,
  ddName: string | undefined,
  work: (list: Lister) => Promise<T>,
): Promise<T> {
  const [location] = ddName === undefined ? [] : await context.allocations.file(ddName, 'output');
  if (location?.kind === 'vsam' || location?.kind === 'cards') {
    throw cannotOpen(ddName ?? '', 'a listing can go only to SYSOUT or a file');
  }
  if (location?.kind !== 'file') {
    return work((lines) =>
      Promise.resolve(location?.kind === 'dummy' ? undefined : lines.forEach((line) => context.print(line))),
    );
  }
  const output = await openOutput(location);
  let complete = false;
  try {
    const result = await work((lines) =>
      output.write(Buffer.from(lines.map((line) => `${line}\n`).join(''))),
    );
    complete = true;
    return result;
  } finally {
    await output.close(complete);
  }
}
