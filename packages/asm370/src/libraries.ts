import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface LibraryMember {
  /** What diagnostics call it. */
  readonly fileName: string;
  readonly source: Uint8Array | string;
}

/** A source of macro definitions and COPY members. */
export interface MacroLibrary {
  /** The name comes in upper case. */
  find(name: string): LibraryMember | undefined;
}

const CLOCK_STEP_MS = 2000;

/** In order of preference. */
const EXTENSIONS = ['.MAC', '.MACRO', '.CPY', '.COPY', '', '.INC', '.ASM', '.MLC', '.TXT'];

/**
 * The files of a folder, in any case, with or without a usual extension. A name is only compared with the
 * folder's entries, so none leads outside it. A folder that does not exist is an empty library.
 */
export function folderLibrary(path: string): MacroLibrary {
  let entries = new Map<string, string>();
  let listedVersion: number | undefined;

  function findFile(name: string): string | undefined {
    return EXTENSIONS.flatMap((extension) => entries.get(name.toUpperCase() + extension) ?? [])
      .map((entry) => join(path, entry))
      .find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  }

  return {
    find(name: string): LibraryMember | undefined {
      const folder = statSync(path, { throwIfNoEntry: false });
      if (!folder?.isDirectory()) {
        return undefined;
      }
      // A file system's clock is coarse, so a listing of a folder that has just changed is not kept.
      if (folder.mtimeMs !== listedVersion) {
        entries = new Map(readdirSync(path).map((entry) => [entry.toUpperCase(), entry]));
        listedVersion = Date.now() - folder.mtimeMs > CLOCK_STEP_MS ? folder.mtimeMs : undefined;
      }
      const fileName = findFile(name);
      return fileName === undefined ? undefined : { fileName, source: readFileSync(fileName) };
    },
  };
}

/** SAVE, RETURN, CALL and the register equates: the macros that need no operating system. */
export const standardMacros: MacroLibrary = folderLibrary(
  fileURLToPath(new URL('../assets/linkage-macros/', import.meta.url)),
);
