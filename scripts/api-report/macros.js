// The prototypes of the assembler macros that a package ships.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const CONTINUATION_COLUMN = 71;
const COMMENT = /^\.?\*/;
/** A name with a dollar sign belongs to an inner macro, which only other macros call. */
const PUBLIC_MEMBER = /^[^$]+\.(mac|cpy)$/;

export function publicMacros({ folder }) {
  const assets = join(folder, 'assets');
  const paths = existsSync(assets) ? readdirSync(assets, { recursive: true }) : [];
  return paths
    .filter((path) => PUBLIC_MEMBER.test(basename(path)) && !path.startsWith('examples'))
    .map((path) =>
      path.endsWith('.cpy') ? `COPY ${basename(path, '.cpy')}` : prototypeIn(join(assets, path)),
    )
    .sort();
}

function prototypeIn(path) {
  const lines = readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => !COMMENT.test(line));
  const start = lines.findIndex((line) => line.trim() === 'MACRO') + 1;
  const end = lines.findIndex((line, index) => index >= start && !line[CONTINUATION_COLUMN]?.trim());
  const [first, ...continued] = lines.slice(start, end + 1).map((line) => line.slice(0, CONTINUATION_COLUMN));
  const [, name, operands = ''] = first.split(/ +/);
  return `${name} ${operands}${continued.map((line) => line.trim().split(' ')[0]).join('')}`.trimEnd();
}
