import { resolve } from 'node:path';
import { findNuclei } from '@complete370/complete-nucleus/internal';
import { homeFolder, type HomeFlags } from '../with-home.js';

interface OpFlags extends HomeFlags {
  readonly system?: string;
}

const REFUSED: number = 4;
const NO_NUCLEUS: number = 8;

export default async function op(words: string[], flags: OpFlags): Promise<number> {
  const home = resolve(homeFolder(flags));
  const running = await findNuclei(home);
  const wanted = flags.system?.toUpperCase();
  const meant = running.filter(({ patchCharacter }) => patchCharacter === (wanted ?? patchCharacter));
  if (meant.length !== 1) {
    const systems = running.map(({ patchCharacter }) => patchCharacter).join(' ');
    const hint = `Use --system to name one of the nuclei that are running on ${home}: ${systems}`;
    console.error(running.length === 0 ? `No nucleus is running on ${home}` : hint);
    return NO_NUCLEUS;
  }
  const { isDone, lines } = await meant[0].ask('operatorCommand', { line: words.join(' ') });
  lines.forEach((line) => console.log(line));
  return isDone ? 0 : REFUSED;
}
