import { createReadStream } from 'node:fs';
import { runTulib, findNuclei } from '@complete370/complete-nucleus/internal';
import { formatMessage } from '@complete370/messages/format';
import { withHome, type HomeFlags } from '../with-home.js';

const ERRORS_FOUND: number = 8;

export default function tulib(file: string | undefined, flags: HomeFlags): Promise<number> {
  return withHome(flags, async (home) => {
    const { results, refreshed } = await runTulib(
      home,
      file === undefined ? process.stdin : createReadStream(file),
    );
    for (const { isDone, message, detail, line } of results) {
      const text = formatMessage(message, { systemId: home.sysparms.patchCharacter });
      if (isDone) {
        console.log(text);
      } else {
        console.error(`${file ?? 'stdin'}:${line}: ${text}${detail === undefined ? '' : `. ${detail}`}`);
      }
    }
    for (const nucleus of await findNuclei(home.folder)) {
      await nucleus.ask('refreshPrograms', { names: refreshed });
    }
    return results.every(({ isDone }) => isDone) ? 0 : ERRORS_FOUND;
  });
}
