import { createReadStream } from 'node:fs';
import { runTubatest } from '@complete370/complete-nucleus/internal';
import { withHome, type HomeFlags } from '../with-home.js';

interface TubatestFlags extends HomeFlags {
  readonly system?: string;
}

export default function tubatest(file: string | undefined, flags: TubatestFlags): Promise<number> {
  return withHome(flags, (home) =>
    runTubatest({
      home,
      system: flags.system,
      input: file === undefined ? process.stdin : createReadStream(file),
      print: console.log,
      onError: (line, cause) => console.error(`${file ?? 'stdin'}:${line}: ${cause}`),
    }),
  );
}
