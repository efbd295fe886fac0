import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { messages as messageCatalogue } from '../catalogues/messages/index.js';
import type { GroupSpec } from '../catalogues/messages/schema.js';
import { causeOf, FaultError, refuseFaults, type Fault } from '../fault.js';
import { findEntries, type ManualEntry } from '../manual/find-entries.js';
import { nameOperands } from '../manual/name-operands.js';
import { configurationFile, readConfiguration } from '../reading/configuration.js';
import { listFiles } from '../reading/list-files.js';
import { readCatalogue } from '../reading/read-catalogue.js';
import { readText } from '../reading/read-text.js';
import { writeFile } from '../writing/write-file.js';

const NOTICE: string =
  "# Imported from the vendor's manual, for use at this site. Do not commit or publish.\n";
const GROUP_LENGTH: number = 3;
const LINE_WIDTH: number = 110;

export interface ImportOptions {
  readonly out: string;
  /** Specs whose names for the operands the import takes over. */
  readonly specs?: string;
}

/** Writes `<out>/messages/<group>.yaml`, in place of an earlier import and of nothing else. */
export function importManual(manualFile: string, { out, specs }: ImportOptions): string {
  const entries = readManual(manualFile);
  const groups = groupsOf(entries, knownGroups(specs));
  const folder = join(out, messageCatalogue.name);
  const present = listFiles(folder).map((name) => join(folder, name));
  const foreign = present.find((file) => !readText(file).startsWith(NOTICE));
  if (foreign !== undefined) {
    throw new FaultError([
      { file: foreign, cause: 'did not come from a manual; import into another folder' },
    ]);
  }

  present.forEach((file) => rmSync(file));
  if (!existsSync(join(folder, '.gitignore'))) {
    writeFile(join(folder, '.gitignore'), `${NOTICE}*\n`);
  }
  for (const spec of groups) {
    writeFile(
      join(folder, `${spec.group.toLowerCase()}.yaml`),
      NOTICE + stringify(spec, { lineWidth: LINE_WIDTH }),
    );
  }
  return `${entries.length} messages in ${groups.length} groups written to ${folder}`;
}

function readManual(file: string): ManualEntry[] {
  let entries: ManualEntry[];
  try {
    entries = findEntries(readText(file));
  } catch (error) {
    throw new FaultError([{ file, cause: `cannot be read: ${causeOf(error)}` }]);
  }
  if (entries.length === 0) {
    const cause = 'has no headings such as "ABS0006 text"; save Messages and Codes as plain text first';
    throw new FaultError([{ file, cause }]);
  }
  return entries;
}

function knownGroups(specs: string | undefined): GroupSpec[] {
  if (specs !== undefined && !existsSync(specs)) {
    throw new FaultError([{ file: specs, cause: 'there is no such folder of specs' }]);
  }
  const folder = specs ?? (configurationFile({}) && readConfiguration({}).specs);
  const faults: Fault[] = [];
  const files = folder === undefined ? [] : readCatalogue(messageCatalogue, folder, faults);
  refuseFaults(faults);
  return files.map(({ spec }) => spec);
}

function groupsOf(entries: readonly ManualEntry[], known: readonly GroupSpec[]): GroupSpec[] {
  const names = new Map(known.flatMap(({ messages }) => messages.map(({ id, operands }) => [id, operands])));
  const groups = new Set(entries.map(({ id }) => id.slice(0, GROUP_LENGTH)));
  return [...groups].map((group) => ({
    group,
    title: known.find((spec) => spec.group === group)?.title ?? `Group ${group}`,
    messages: entries
      .filter(({ id }) => id.startsWith(group))
      .map(({ id, text: vendorText, explanation }) => {
        const { text, operands } = nameOperands(vendorText, names.get(id) ?? []);
        return { id, text, ...(operands.length > 0 && { operands }), ...(explanation && { explanation }) };
      }),
  }));
}
