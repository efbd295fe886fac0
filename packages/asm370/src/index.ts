export { assemble } from './assemble.js';
export type { AssembleOptions, AssembleResult } from './assemble.js';
export { formatDiagnostic } from './diagnostic.js';
export type { Diagnostic, MacroStep } from './diagnostic.js';
export { folderLibrary, standardMacros } from './libraries.js';
export type { LibraryMember, MacroLibrary } from './libraries.js';
export { link } from './linker/link.js';
export type { LinkOptions, LinkResult } from './linker/link.js';
export type { DebugSymbol, DummySection, SourceFile } from './module/debug-data.js';
export {
  dummyUsingsAt,
  sourceFilesOf,
  sourceLineAt,
  sourceLinesOf,
  symbolsOf,
} from './module/debug-lookup.js';
export type { ModuleSymbols, SourceLine } from './module/debug-lookup.js';
export { relocate } from './module/load-module.js';
export type { LoadModule, ModuleSection } from './module/load-module.js';
export {
  decodeLoadModule,
  encodeLoadModule,
  isLoadModuleFile,
  LoadModuleError,
} from './module/module-file.js';
export { ObjectDeckError } from './object/deck-layout.js';
export { decodeObjectDeck, decodeObjectDecks } from './object/decode-deck.js';
export { encodeObjectDeck } from './object/encode-deck.js';
export { assemblePatch } from './patch.js';
export type { PatchOptions, PatchResult } from './patch.js';
export type { AddressingMode, ObjectModule, ResidenceMode } from './object/object-module.js';
