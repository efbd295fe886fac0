import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { codePage } from '@complete370/ebcdic';
import { isDataSetName, MAXIMUM_RECORD_LENGTH } from '../../catalog/definitions.js';
import type { GenerationGroupEntry } from '../../catalog/entries.js';
import { cannotOpen } from '../messages.js';
import type { FileAttributes, Format, HostFile } from './locations.js';

const ATTRIBUTE = /,\s*(TEXT|FIXED|RDW|BLOCKED|RECFM=[FV][A-Z]*|LRECL=\d+|CODEPAGE=[\w-]+)\s*$/i;
const LAST_GENERATION = 9999;

/** The files that stand for data sets which are not VSAM, for the length of one job. */
export class HostFiles {
  /** What each file that the job has written looks like, for the later steps that read it. */
  readonly written: Map<string, FileAttributes> = new Map();
  readonly #given: Map<string, string>;
  readonly #used: Set<string> = new Set();
  readonly #folders: readonly string[];
  /** Relative generation numbers keep their meaning throughout a job. */
  readonly #generationsAtStart: Map<string, string[]> = new Map();
  #temporaries: string | undefined;

  constructor(given: readonly (readonly [string, string])[], folders: readonly string[]) {
    this.#given = new Map(given.map(([name, value]) => [name.toUpperCase(), value]));
    this.#folders = folders;
  }

  /** What the user has given for the first of these names that has anything. */
  given(...names: string[]): string | undefined {
    const name = names.find((each) => this.#given.has(each));
    if (name === undefined) {
      return undefined;
    }
    this.#used.add(name);
    return this.#given.get(name);
  }

  unused(): string[] {
    return [...this.#given.keys()].filter((name) => !this.#used.has(name));
  }

  /** The file of a data set or of `LIBRARY(MEMBER)`. A member may have any extension. */
  find(name: string): string | undefined {
    const [, library, member] = /^(.*?)(?:\((.+)\))?$/.exec(name) as (string | undefined)[] as [
      string,
      string,
      string?,
    ];
    if (member === undefined) {
      return name.startsWith('&')
        ? this.#findIn(this.#temporaries ? [this.#temporaries] : [], name)
        : this.#findIn(this.#folders, name);
    }
    const folder = this.given(library) ?? this.#findIn(this.#folders, library);
    return this.#findIn(folder ? [folder] : this.#folders, member, true);
  }

  newPath(name: string): string {
    if (/^&&?\w+$/.test(name)) {
      return join((this.#temporaries ??= mkdtempSync(join(tmpdir(), 'idcams-'))), name);
    }
    const [, library, member] = /^(.*)\((.+)\)$/.exec(name) ?? [];
    const folder = member && (this.given(library) ?? this.#findIn(this.#folders, library));
    if (!isDataSetName(member ?? name) || (member && !folder)) {
      throw cannotOpen(
        name,
        member ? `there is no folder for the library ${library}` : 'it is not a data set name',
      );
    }
    return folder ? join(folder, member) : join(this.#folders[0], name);
  }

  /** Only files in the first folder are ever deleted: the others are input. */
  remove(name: string): boolean {
    const folders =
      name.startsWith('&') && this.#temporaries ? [this.#temporaries] : this.#folders.slice(0, 1);
    const path = /[.&]/.test(name) ? this.#findIn(folders, name) : undefined;
    const isFile = path !== undefined && statSync(path).isFile();
    if (isFile) {
      rmSync(path);
    }
    return isFile;
  }

  /** The names of a group's generations, oldest first. */
  generations({ name, limit }: GenerationGroupEntry): string[] {
    return this.#allGenerations(name).slice(-limit);
  }

  generation(group: GenerationGroupEntry, relative: number): string | undefined {
    const known = this.#generationsAtStart.get(group.name) ?? this.generations(group);
    this.#generationsAtStart.set(group.name, known);
    if (relative <= 0) {
      return known.at(relative - 1);
    }
    const number = Number(known.at(-1)?.slice(-7, -3) ?? 0) + relative;
    return number > LAST_GENERATION ? undefined : `${group.name}.G${String(number).padStart(4, '0')}V00`;
  }

  rollOff({ name, limit, scratch, empty }: GenerationGroupEntry): void {
    const all = this.#allGenerations(name);
    if (scratch && all.length > limit) {
      all.slice(0, empty ? -1 : -limit).forEach((generation) => this.remove(generation));
    }
  }

  removeTemporaries(): void {
    if (this.#temporaries !== undefined) {
      rmSync(this.#temporaries, { recursive: true, force: true });
    }
  }

  #allGenerations(group: string): string[] {
    const names = this.#folders.flatMap(namesIn).map((file) => file.toUpperCase());
    const own = names.filter(
      (name) => name.startsWith(group) && /^\.G\d{4}V\d\d$/.test(name.slice(group.length)),
    );
    return [...new Set(own)].sort();
  }

  /** Only names that a folder really has can match, so no name leads out of it. */
  #findIn(folders: readonly string[], name: string, anyExtension: boolean = false): string | undefined {
    for (const folder of folders) {
      const files = namesIn(folder);
      const file =
        files.find((each) => each === name) ??
        files.find((each) => (anyExtension ? parse(each).name : each).toUpperCase() === name);
      if (file !== undefined) {
        return join(folder, file);
      }
    }
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder).sort() : [];
}

/** `PATH[,ATTRIBUTE]...`. A path may contain commas, since only known attributes are taken from its end. */
export function parseHostFile(given: string): HostFile {
  const match = ATTRIBUTE.exec(given);
  if (match === null) {
    return { kind: 'file', path: given };
  }
  const [keyword, value] = match[1].toUpperCase().split('=');
  const file = parseHostFile(given.slice(0, match.index));
  if (keyword === 'CODEPAGE') {
    return { ...file, codePage: codePage(value) };
  }
  if (keyword === 'RECFM' || keyword === 'LRECL') {
    return { ...file, ...recordAttributes(given, { [keyword]: value }) };
  }
  return { ...file, format: keyword.toLowerCase() as Format };
}

export function recordAttributes(
  of: string,
  { RECFM, LRECL }: Record<string, string | undefined>,
): FileAttributes {
  const recordFormat = RECFM?.[0];
  const recordLength = Number(LRECL ?? 0);
  if (!(recordLength <= MAXIMUM_RECORD_LENGTH + 4)) {
    throw cannotOpen(of, `LRECL must be a number up to ${MAXIMUM_RECORD_LENGTH}, not ${LRECL}`);
  }
  return {
    ...((recordFormat === 'F' || recordFormat === 'V') && { recordFormat }),
    ...(recordLength > 0 && { recordLength }),
  };
}
