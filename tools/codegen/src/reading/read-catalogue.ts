import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isNode, LineCounter, parseDocument, type Document } from 'yaml';
import type { Catalogue, SpecFile, ValuePath } from '../catalogue.js';

export interface SpecFault {
  readonly file: string;
  readonly line: number;
  readonly cause: string;
}

/** Reads and checks every file of a catalogue, adding what is wrong to `faults`. */
export function readCatalogue<Spec>(
  catalogue: Catalogue<Spec>,
  specsFolder: string,
  faults: SpecFault[],
): SpecFile<Spec>[] {
  const files = fileNames(specsFolder, catalogue.name).flatMap(
    (name) => readSpecFile(catalogue, specsFolder, name, faults) ?? [],
  );
  catalogue.check?.(files);
  return files;
}

function fileNames(specsFolder: string, name: string): string[] {
  const folder = join(specsFolder, name);
  const inFolder = existsSync(folder) ? readdirSync(folder).map((file) => `${name}/${file}`) : [];
  return [`${name}.yaml`, ...inFolder.sort()].filter(
    (file) => file.endsWith('.yaml') && existsSync(join(specsFolder, file)),
  );
}

function readSpecFile<Spec>(
  { schema }: Catalogue<Spec>,
  specsFolder: string,
  name: string,
  faults: SpecFault[],
): SpecFile<Spec> | undefined {
  const file = join(specsFolder, name);
  const lineCounter = new LineCounter();
  const document = parseDocument(readFileSync(file, 'utf8'), { lineCounter, prettyErrors: false });
  const reportAt = (offset: number, cause: string): void => {
    faults.push({ file, line: lineCounter.linePos(offset).line, cause });
  };
  const report = (path: ValuePath, cause: string): void => reportAt(offsetOf(document, path), cause);

  if (document.errors.length > 0) {
    document.errors.forEach((error) => reportAt(error.pos[0], error.message));
    return undefined;
  }
  const result = schema.safeParse(document.toJS());
  if (!result.success) {
    result.error.issues.forEach(({ path, message }) => report(path, `${path.join('.')}: ${message}`));
    return undefined;
  }
  return { name, spec: result.data, report };
}

/** Where a value starts; for a missing one, where its nearest parent does. */
function offsetOf(document: Document, path: ValuePath): number {
  for (let depth = path.length; depth > 0; depth--) {
    const node: unknown = document.getIn(path.slice(0, depth), true);
    if (isNode(node) && node.range) {
      return node.range[0];
    }
  }
  return 0;
}
