import { join } from 'node:path';
import type { Catalogue, SpecFile } from '../catalogue.js';
import type { Fault } from '../fault.js';
import { readYaml } from './read-yaml.js';
import { specFileNames } from './spec-folder.js';
import { validate } from './validate.js';

/** Reads and checks every file of a catalogue, adding what is wrong to `faults`. */
export function readCatalogue<Spec>(
  catalogue: Catalogue<Spec>,
  specsFolder: string,
  faults: Fault[],
): SpecFile<Spec>[] {
  const files = specFileNames(specsFolder, catalogue.name, faults).flatMap((name) => {
    const yaml = readYaml(join(specsFolder, name), faults);
    const validated = yaml && validate(catalogue.schema, yaml);
    return validated ? [{ name, ...validated }] : [];
  });
  if (files.length > 0) {
    catalogue.check?.(files);
  }
  return files;
}
