// Writes a report of each package's public API into api/. With --check, it only compares.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { publishedPackages, ROOT } from '../workspaces.js';
import { publicCommands } from './commands.js';
import { emitDeclarations, publicTypes } from './declarations.js';
import { publicMacros } from './macros.js';

const FOLDER = join(ROOT, 'api');
const LINES_SHOWN = 40;

function section(title, language, lines, separator = '\n') {
  return lines.length === 0
    ? []
    : [`## ${title}`, ['```' + language, lines.join(separator), '```'].join('\n')];
}

async function report(declarations, workspace) {
  const { entries, exported, reached } = publicTypes(declarations, workspace);
  const exportLines = entries.flatMap(({ specifier, names }) => [
    specifier,
    ...names.map((name) => `  ${name}`),
  ]);
  const parts = [
    `# The public API of ${workspace.manifest.name}`,
    'Written by `npm run api:report`. [Releasing](../docs/releasing.md) says which changes break a program.',
    ...section('Command', 'text', await publicCommands(workspace)),
    ...section('Macros', 'text', publicMacros(workspace)),
    ...section('Exports', 'text', exportLines),
    ...section('Declarations', 'ts', exported, '\n\n'),
    ...section('Not exported, but reached through the exports', 'ts', reached, '\n\n'),
  ];
  return format(parts.join('\n\n'), { ...(await resolveConfig(import.meta.url)), parser: 'markdown' });
}

async function currentReports() {
  const declarations = emitDeclarations();
  const reports = new Map();
  for (const workspace of publishedPackages()) {
    reports.set(`${basename(workspace.manifest.name)}.md`, await report(declarations, workspace));
  }
  return reports;
}

function linesOnlyIn(text, other, sign) {
  const known = new Set(other.split('\n'));
  return text.split('\n').flatMap((line) => (known.has(line) ? [] : `  ${sign} ${line}`));
}

function check(reports) {
  for (const name of new Set([...reports.keys(), ...readdirSync(FOLDER)])) {
    const committed = existsSync(join(FOLDER, name)) ? readFileSync(join(FOLDER, name), 'utf8') : '';
    const current = reports.get(name) ?? '';
    if (current !== committed) {
      const changes = [...linesOnlyIn(committed, current, '-'), ...linesOnlyIn(current, committed, '+')];
      console.error(`api/${name} is stale. If the change is meant, run "npm run api:report" and commit it.`);
      console.error(changes.slice(0, LINES_SHOWN).join('\n'));
      process.exitCode = 1;
    }
  }
}

function write(reports) {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  reports.forEach((text, name) => writeFileSync(join(FOLDER, name), text));
}

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
(values.check ? check : write)(await currentReports());
