import { createReadStream } from 'node:fs';
import { dirname } from 'node:path';
import { SetupError } from '@complete370/complete-nucleus';
import { runIdcams } from '@complete370/vsam/idcams';
import { describeFailure } from '../failure.js';
import { ProgressLine } from '../progress-line.js';
import { withHome, type HomeFlags } from '../with-home.js';

interface IdcamsFlags extends HomeFlags {
  readonly dd?: readonly string[];
}

/** IDCAMS's condition code for a run that cannot go on. */
const SEVERE: number = 16;
/** More than IDCAMS takes, so that it is the one to refuse. */
const MOST_INPUT_BYTES: number = 32 * 1024 * 1024;

export default async function idcams(file: string | undefined, flags: IdcamsFlags): Promise<number> {
  const path = file === '-' ? undefined : file;
  const line = new ProgressLine(process.stderr);
  // A reader that has seen enough, such as head, must not stop the commands half-way.
  process.stdout.on('error', () => {});
  try {
    const dataDefinitions = new Map((flags.dd ?? []).map(splitDefinition));
    const input = await readInput(path);
    return await withHome(flags, async (home) =>
      runIdcams({
        store: (await home.data()).store,
        input,
        dataDefinitions,
        folders: path === undefined ? ['.'] : ['.', dirname(path)],
        codePage: home.codePage,
        progress: (progress) => line.show(progress),
        print(text) {
          line.clear();
          process.stdout.write(`${text}\n`);
        },
      }),
    );
  } catch (error) {
    line.clear();
    console.error(describeFailure(error));
    return SEVERE;
  }
}

function splitDefinition(text: string): [name: string, target: string] {
  const [, name = '', target = ''] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (name === '') {
    throw new SetupError(`--dd ${text}: write NAME=PATH`);
  }
  return [name, target];
}

async function readInput(path: string | undefined): Promise<Uint8Array> {
  if (path === undefined && process.stdin.isTTY) {
    console.error('Type IDCAMS statements, and end with Ctrl+D.');
  }
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of (path === undefined
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((length += chunk.length) > MOST_INPUT_BYTES) {
        break;
      }
    }
  } catch (error) {
    throw Object.assign(error as Error, { path });
  }
  return Buffer.concat(chunks);
}
