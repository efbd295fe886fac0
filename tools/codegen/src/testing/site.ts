import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { temporaryFolder } from '@complete370/testing';
import { runCommandLine } from '../command-line.js';
import { listFiles } from '../reading/list-files.js';

export const PAY = `group: PAY
title: Payroll
messages:
  - id: PAY0001
    text: Run {run} für {month} is done
    operands: [run, month]
    explanation: The payslips are ready.
  - id: PAY0002
    text: No run is due
`;

/** A folder of a site's files, and the command to run on it. `@` in an argument stands for the folder. */
export function site(files) {
  const folder = temporaryFolder(files);
  const path = (name) => join(folder, name);
  const start = (args, signal) => {
    const lines = [];
    const add = (text) => lines.push(...text.replaceAll(folder + sep, '').split('\n'));
    const expanded = args.map((argument) => argument.replace(/^@/, folder + sep));
    return { lines, status: runCommandLine(expanded, { log: add, error: add }, signal) };
  };
  const run = async (...args) => {
    const { lines, status } = start(args);
    return { status: await status, lines };
  };
  const read = (name) => readFileSync(path(name), 'utf8');
  return {
    path,
    start,
    run,
    read,
    generate: (...args) => run('generate', '--specs', '@specs', '--out', '@out', ...args),
    check: () => run('check', '--specs', '@specs', '--out', '@out'),
    contents: (name) =>
      Object.fromEntries(listFiles(path(name)).map((file) => [file, read(join(name, file))])),
  };
}

export const WAYS_OF_SAVING = [
  ['a byte order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['trailing blanks and an end-of-file mark', (text) => `${text.replaceAll('\n', '  \n')}\x1a`],
];
