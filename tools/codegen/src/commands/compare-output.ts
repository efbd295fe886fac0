import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../reading/list-files.js';
import { isMarkedAs } from '../writing/generated-mark.js';
import type { OutputPlan } from './plan-output.js';

export interface Differences {
  readonly missing: readonly string[];
  readonly stale: readonly string[];
  /** Files that one of the planned catalogues once generated, and no longer does. */
  readonly leftOver: readonly string[];
}

export function compareOutput({ files, folders, catalogues }: OutputPlan): Differences {
  const planned = [...files.keys()];
  const present = new Set(folders.flatMap((folder) => listFiles(folder).map((name) => join(folder, name))));
  const isOurs = (file: string): boolean => {
    const text = lstatSync(file).isFile() ? readOutput(file) : '';
    return catalogues.some((catalogue) => isMarkedAs(text, catalogue));
  };
  return {
    missing: planned.filter((file) => !existsSync(file)),
    stale: planned.filter((file) => existsSync(file) && readOutput(file) !== files.get(file)),
    leftOver: [...present].filter((file) => !files.has(file) && isOurs(file)),
  };
}

/** Git may have checked a committed output out with CRLF, which does not make it stale. */
function readOutput(file: string): string {
  return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
}
