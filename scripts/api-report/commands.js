// A command's subcommands, arguments and flags, as its own help gives them.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

const GAP = / {2,}/;
const CHOICES_AND_DEFAULT = /\((?:choices|default): .*\)$/;

export async function publicCommands({ folder, manifest }) {
  const paths = Object.values(manifest.bin ?? {}).map((path) => join(folder, path));
  return (await Promise.all(paths.map((path) => describe(path, [])))).flat();
}

async function describe(path, words) {
  const { stdout: help } = await promisify(execFile)(process.execPath, [path, ...words, '--help']);
  const usage = /^Usage: (.*)/.exec(help)[1].replace(' [options]', '');
  const flags = rowsUnder('Options', help)
    .filter(([flag]) => !flag.endsWith('--help'))
    .map(([flag, text = '']) => `  ${flag} ${CHOICES_AND_DEFAULT.exec(text) ?? ''}`.trimEnd());
  const names = rowsUnder('Commands', help)
    .map(([syntax]) => syntax.split(/[ |]/)[0])
    .filter((name) => name !== 'help');
  const subcommands = await Promise.all(names.sort().map((name) => describe(path, [...words, name])));
  return [usage, ...flags.sort(), ...subcommands.flat()];
}

function rowsUnder(heading, help) {
  const section = help.split('\n\n').find((text) => text.startsWith(`${heading}:`)) ?? '';
  const rows = section.replace(/\n {3,}/g, ' ').split('\n');
  return rows.slice(1).flatMap((row) => (row === '' ? [] : [row.trim().split(GAP)]));
}
