import { existsSync } from 'node:fs';
import type { Catalog } from '../../catalog/catalog.js';
import type { CatalogEntry, GenerationGroupEntry } from '../../catalog/entries.js';
import type { DataDefinition, Step } from '../jobs/steps.js';
import { cannotOpen } from '../messages.js';
import { parseHostFile, recordAttributes, type HostFiles } from './host-files.js';
import type { Cataloged, FileAttributes, HostFile, Location } from './locations.js';

export type Direction = 'input' | 'output';

interface Wishes {
  readonly attributes?: FileAttributes;
  readonly append?: boolean;
  /** Whether a data set that does not exist is to be created. */
  readonly create?: boolean;
  readonly ddName?: string;
}

/** Finds what the DD names and data set names of one step stand for. */
export class Allocations {
  readonly #catalog: Catalog;
  readonly #step: Step | undefined;

  constructor(
    catalog: Catalog,
    readonly files: HostFiles,
    step?: Step,
  ) {
    this.#catalog = catalog;
    this.#step = step;
  }

  /** Several locations are a concatenation. */
  async file(ddName: string, direction: Direction): Promise<Location[]> {
    const definitions = this.#step?.definitions.get(ddName) ?? [];
    const given = this.files.given(`${this.#step?.name}.${ddName}`, ddName);
    if (given !== undefined) {
      return [await this.#given(given, direction, definitions[0] ? wishesOf(ddName, definitions[0]) : {})];
    }
    if (definitions.length === 0 && ddName === 'SYSPRINT') {
      return [{ kind: 'printer' }];
    }
    if (definitions.length === 0) {
      throw cannotOpen(ddName, `there is no DD statement for it. Name its file with --dd ${ddName}=PATH`);
    }
    return Promise.all(definitions.map((definition) => this.#defined(ddName, definition, direction)));
  }

  async dataSet(name: string, direction: Direction, wishes: Wishes = {}): Promise<Location> {
    const given = this.files.given(name);
    if (given !== undefined) {
      return this.#given(given, direction, wishes);
    }
    const [, base = name, relative] = /^(.*)\(([+-]?\d+)\)$/.exec(name) ?? [];
    const entry = await this.#catalog.find(base);
    if (entry?.type === 'generationGroup') {
      return this.#generation(entry, Number(relative ?? 0), direction, wishes);
    }
    if (relative !== undefined) {
      throw cannotOpen(name, `${base} is not a generation data group; define it first`);
    }
    return entry ? this.#cataloged(entry) : this.#hostFile(name, direction, wishes);
  }

  async #defined(ddName: string, definition: DataDefinition, direction: Direction): Promise<Location> {
    const { dataSet, cards, dummy, printed } = definition;
    if (cards) {
      return { kind: 'cards', lines: cards };
    }
    if (dummy || printed) {
      return { kind: dummy ? 'dummy' : 'printer' };
    }
    return this.dataSet(dataSet ?? `&&${ddName}`, direction, wishesOf(ddName, definition));
  }

  async #given(given: string, direction: Direction, { attributes, append }: Wishes): Promise<Location> {
    const name = /^DSN=(.*)/i.exec(given)?.[1];
    const mayBeCataloged = name !== undefined || !existsSync(given);
    const entry = mayBeCataloged ? await this.#catalog.find(name ?? given) : undefined;
    if (entry && entry.type !== 'generationGroup') {
      return this.#cataloged(entry);
    }
    if (name !== undefined) {
      return this.#hostFile(name.toUpperCase(), direction, { attributes, append });
    }
    const file = parseHostFile(given);
    return { ...this.files.written.get(file.path), ...attributes, append, ...file };
  }

  async #cataloged(entry: Exclude<CatalogEntry, GenerationGroupEntry>): Promise<Cataloged> {
    let cluster: CatalogEntry | undefined = entry;
    while (cluster?.type === 'path' || cluster?.type === 'alternateIndex') {
      cluster = await this.#catalog.find(cluster.type === 'path' ? cluster.target : cluster.cluster);
    }
    if (cluster?.type !== 'cluster') {
      throw cannotOpen(entry.name, 'its cluster has just been deleted');
    }
    return {
      kind: 'vsam',
      name: entry.name,
      cluster,
      index: entry.type === 'alternateIndex' ? entry : undefined,
    };
  }

  #generation(group: GenerationGroupEntry, relative: number, direction: Direction, wishes: Wishes): HostFile {
    const name = this.files.generation(group, relative);
    if (name === undefined) {
      throw cannotOpen(`${group.name}(${relative})`, 'the group has no such generation');
    }
    const file = this.#hostFile(name, direction, { ...wishes, create: relative > 0 });
    const all = this.files.generations(group);
    const scratches = group.scratch && relative > 0 && all.length >= group.limit ? all[0] : undefined;
    return { ...file, scratches, written: () => this.files.rollOff(group) };
  }

  #hostFile(name: string, direction: Direction, { attributes, append, create, ddName }: Wishes): HostFile {
    const path = direction === 'output' && create ? this.files.newPath(name) : this.files.find(name);
    if (path === undefined) {
      const remedy = `If it is a file, name it with --dd ${ddName ?? name}=PATH`;
      throw cannotOpen(name, `it is not found in the catalog, and no file has that name. ${remedy}`);
    }
    return { ...this.files.written.get(path), ...attributes, append, kind: 'file', path };
  }
}

function wishesOf(ddName: string, { status, RECFM, LRECL }: DataDefinition): Wishes {
  const attributes = recordAttributes(ddName, { RECFM, LRECL });
  return { attributes, append: status === 'MOD', create: status === 'NEW' || status === 'MOD', ddName };
}
