import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, FaultError } from '../fault.js';

/** Replaces the file in one step, so that a compiler that is watching never reads half of it. */
export function writeFile(file: string, text: string): void {
  const temporary = join(dirname(file), `.${basename(file)}.${process.pid}`);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(temporary, text);
    renameSync(temporary, file);
  } catch (error) {
    throw new FaultError([{ file, cause: `cannot be written: ${causeOf(error)}` }]);
  }
}
