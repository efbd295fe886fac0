import { statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { encodeObjectDeck, formatDiagnostic } from '@complete370/asm370';
import { buildProgram, SetupError, type Build } from '@complete370/complete-nucleus/batch';
import { withHome, type HomeFlags } from '../with-home.js';

interface AsmFlags extends HomeFlags {
  readonly maclib?: readonly string[];
  readonly listing?: string;
  readonly object?: string;
}

/** What IBM's assembler gives for an error. */
export const ERRORS_FOUND: number = 8;

export function checkMacroFolders(paths: readonly string[] = []): void {
  const notFolder = paths.find((path) => !statSync(path).isDirectory());
  if (notFolder !== undefined) {
    throw new SetupError(`${notFolder}: --maclib takes a folder`);
  }
}

export default function asm(files: string[], flags: AsmFlags): Promise<number> {
  checkMacroFolders(flags.maclib);
  refuseToOverwrite(files, flags);
  return withHome(flags, (home) => {
    const build = buildProgram(home, files, { macroFolders: flags.maclib });
    build.diagnostics.forEach((diagnostic) => console.error(formatDiagnostic(diagnostic)));
    writeByProducts(build, flags);
    if (build.module === undefined) {
      return ERRORS_FOUND;
    }
    home.library.saveModule(build.module);
    console.log(`${build.module.name} is in COMPLIB (${build.module.text.length} bytes)`);
    return 0;
  });
}

function refuseToOverwrite(files: readonly string[], { listing, object }: AsmFlags): void {
  const outputs = [listing, object].flatMap((path) => (path === undefined ? [] : [resolve(path)]));
  const input = files.find((file) => outputs.includes(resolve(file)));
  if (input !== undefined) {
    throw new SetupError(`${input} is an input file, so it cannot take the listing or the object deck`);
  }
}

/** The listing helps most when there are errors, and a deck that cannot be linked alone may be linked later. */
function writeByProducts({ assemblies, linkage }: Build, { listing, object }: AsmFlags): void {
  if (listing !== undefined) {
    writeFileSync(
      listing,
      [...assemblies.map((assembly) => assembly.listing()), linkage?.map() ?? ''].join('\n'),
    );
  }
  if (object !== undefined && linkage !== undefined) {
    writeFileSync(object, Buffer.concat(assemblies.map((assembly) => encodeObjectDeck(assembly.object))));
  }
}
