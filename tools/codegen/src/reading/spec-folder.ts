import { join } from 'node:path';
import type { Fault } from '../fault.js';
import { listFiles } from './list-files.js';
import { suggest } from './suggest.js';

const YAML_ENDING: RegExp = /\.ya?ml$/i;
/** Notes, schemas for editors, the configuration, and what editors and file managers leave lying about. */
const NOT_A_SPEC: RegExp = /(\.md|\.schema\.json|~|#|\.bak|\.orig)$|(^|\/)(codegen\.ya?ml|Thumbs\.db)$/i;

function candidates(specsFolder: string): string[] {
  return listFiles(specsFolder).filter((name) => !NOT_A_SPEC.test(name));
}

/** `messages/tam.yaml` and `messages.yaml` both give `messages`. */
function catalogueOf(fileName: string): string {
  return fileName.split(/[/.]/, 1)[0];
}

/** `<catalogue>.yaml`, and the files in `<catalogue>/`. */
export function specFileNames(specsFolder: string, catalogue: string, faults: Fault[]): string[] {
  const names = candidates(specsFolder).filter((name) => catalogueOf(name) === catalogue);
  for (const name of names.filter((name) => !YAML_ENDING.test(name))) {
    faults.push({ file: join(specsFolder, name), cause: 'the name of a spec must end in .yaml or .yml' });
  }
  return names.filter((name) => YAML_ENDING.test(name));
}

/** A fault for each file or folder that belongs to no catalogue, since it is probably misspelt. */
export function strayFiles(specsFolder: string, catalogues: readonly string[]): Fault[] {
  return candidates(specsFolder)
    .filter((name) => !catalogues.includes(catalogueOf(name)))
    .map((name) => ({
      file: join(specsFolder, name.split('/', 1)[0]),
      cause: `no catalogue is named ${catalogueOf(name)}; ${suggest(catalogueOf(name), catalogues)}`,
    }));
}
