import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeLoadModule, encodeLoadModule, type LoadModule } from '@complete370/asm370';
import { writeDurably } from '../home/write-durably.js';
import type { Program } from './program.js';

const MODULE_EXTENSION: string = '.load';
const SCRIPT_EXTENSION: string = '.mjs';

/** No such name can lead out of a folder. */
export function isMemberName(name: string): boolean {
  return /^[A-Z@#$][A-Z0-9@#$_-]{0,7}$/.test(name);
}

/** A member is there but cannot be used. */
export class LibraryError extends Error {
  override readonly name: string = 'LibraryError';

  constructor(path: string, cause: unknown) {
    super(`${path}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

interface MemberFile {
  readonly path: string;
  /** Changes whenever the file is replaced. */
  readonly version: string;
}

/** COMPLIB: folders of load modules, searched in order. A member that has changed is read anew. */
export class ProgramLibrary {
  readonly #folders: readonly string[];
  readonly #modules: Map<string, MemberFile & { module: LoadModule }> = new Map();

  /** New members go into the first folder. */
  constructor(folders: readonly string[]) {
    this.#folders = folders;
  }

  findModule(name: string): LoadModule | undefined {
    const file = this.#locate(name, MODULE_EXTENSION);
    if (file === undefined) {
      return undefined;
    }
    const known = this.#modules.get(name);
    if (known?.path === file.path && known.version === file.version) {
      return known.module;
    }
    try {
      const module = decodeLoadModule(readFileSync(file.path));
      this.#modules.set(name, { ...file, module });
      return module;
    } catch (error) {
      throw new LibraryError(file.path, error);
    }
  }

  /** A site's own program: a JavaScript module whose default export is a `Program`. */
  async findProgram(name: string): Promise<Program | undefined> {
    const file = this.#locate(name, SCRIPT_EXTENSION);
    if (file === undefined) {
      return undefined;
    }
    try {
      const exports = (await import(`${pathToFileURL(file.path).href}?${file.version}`)) as {
        default?: Program;
      };
      if (typeof exports.default?.run !== 'function') {
        throw new Error('its default export has no run function');
      }
      return exports.default;
    } catch (error) {
      throw new LibraryError(file.path, error);
    }
  }

  /** Stores the module under its name and under each alias. */
  saveModule(module: LoadModule): void {
    for (const { name, offset } of [{ name: module.name, offset: module.entryOffset }, ...module.aliases]) {
      this.#save(name, MODULE_EXTENSION, encodeLoadModule({ ...module, entryOffset: offset }));
    }
  }

  saveProgram(name: string, script: Uint8Array): void {
    this.#save(name, SCRIPT_EXTENSION, script);
  }

  #save(name: string, extension: string, bytes: Uint8Array): void {
    if (!isMemberName(name)) {
      throw new LibraryError(name, 'a member name is up to 8 letters and digits, and starts with a letter');
    }
    mkdirSync(this.#folders[0], { recursive: true });
    writeDurably(join(this.#folders[0], name + extension), bytes);
  }

  #locate(name: string, extension: string): MemberFile | undefined {
    for (const folder of isMemberName(name) ? this.#folders : []) {
      const path = join(folder, name + extension);
      const status = statSync(path, { throwIfNoEntry: false });
      if (status !== undefined) {
        return { path, version: `${status.ino}-${status.mtimeMs}-${status.size}` };
      }
    }
    return undefined;
  }
}
