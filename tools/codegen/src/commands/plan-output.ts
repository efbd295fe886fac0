import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalogue, SpecFile } from '../catalogue.js';
import { CATALOGUES } from '../catalogues/index.js';
import { FaultError, refuseFaults, type Fault } from '../fault.js';
import type { Configuration } from '../reading/configuration.js';
import { readCatalogue } from '../reading/read-catalogue.js';
import { strayFiles } from '../reading/spec-folder.js';
import { suggest } from '../reading/suggest.js';

export interface OutputPlan {
  /** The text that each file should have, by path. */
  readonly files: ReadonlyMap<string, string>;
  /** The folders that output goes to, and the catalogues that it comes from. */
  readonly folders: readonly string[];
  readonly catalogues: readonly string[];
}

const NAMES: readonly string[] = CATALOGUES.map(({ name }) => name);

/** What the specs should produce: all of them, or just the named catalogues. Nothing is written. */
export function planOutput(configuration: Configuration, only: readonly string[]): OutputPlan {
  const read = readSpecs(configuration, only);
  const files = new Map<string, string>();
  const folders = new Set<string>();
  const faults: Fault[] = [];
  for (const [catalogue, specFiles] of read) {
    for (const [kind, generator] of Object.entries(catalogue.generators)) {
      const folder = configuration.outputs[catalogue.name]?.[kind];
      if (folder === undefined) {
        continue;
      }
      folders.add(folder);
      for (const { path, text } of specFiles.length > 0 ? generator(specFiles) : []) {
        const file = join(folder, path);
        if (files.has(file)) {
          faults.push({ file, cause: `${catalogue.name} would write over another output of the same name` });
        }
        files.set(file, text);
      }
    }
  }
  refuseFaults(faults);
  return { files, folders: [...folders], catalogues: [...read.keys()].map(({ name }) => name) };
}

function readSpecs(
  { specs, outputs, listedIn }: Configuration,
  only: readonly string[],
): Map<Catalogue<unknown>, SpecFile<unknown>[]> {
  const unknown = only.find((name) => !NAMES.includes(name));
  if (unknown !== undefined) {
    throw new Error(`No catalogue is named ${unknown}; ${suggest(unknown, NAMES)}`);
  }
  if (!statSync(specs, { throwIfNoEntry: false })?.isDirectory()) {
    throw new FaultError([{ file: specs, cause: 'there is no such folder of specs' }]);
  }
  const faults = only.length === 0 ? strayFiles(specs, NAMES) : [];
  const selected = CATALOGUES.filter(({ name }) => only.length === 0 || only.includes(name));
  const read = new Map(selected.map((catalogue) => [catalogue, readCatalogue(catalogue, specs, faults)]));
  refuseFaults(faults);

  const absent = selected.filter((catalogue) => read.get(catalogue)?.length === 0).map(({ name }) => name);
  const expected = absent.filter((name) => only.includes(name) || (listedIn && outputs[name]));
  refuseFaults(expected.map((name) => ({ file: specs, cause: `holds neither ${name}.yaml nor ${name}/` })));
  if (absent.length === selected.length) {
    throw new FaultError([{ file: specs, cause: 'holds no specs' }]);
  }
  return read;
}
