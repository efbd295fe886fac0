type Limit =
  | 'programBytes'
  | 'dummySectionBytes'
  | 'constantBytes'
  | 'sourceBytes'
  | 'sourceStatements'
  | 'generatedStatements'
  | 'generatedPerStatement'
  | 'macroSteps'
  | 'stepsPerStatement'
  | 'repeatedAddresses'
  | 'usings'
  | 'substitutedCharacters'
  | 'macroDepth'
  | 'copyDepth'
  | 'branches'
  | 'stringLength'
  | 'fieldLength'
  | 'errors'
  | 'warnings';

/** What keeps a faulty program from running without end. docs/assembler.md lists these. */
export const LIMITS: Readonly<Record<Limit, number>> = {
  /** An object deck has three bytes for an address. */
  programBytes: 0xffffff,
  dummySectionBytes: 0x7fffffff,
  /** More than a program holds, because ORG lets constants overwrite each other. */
  constantBytes: 0x4000000,
  sourceBytes: 100_000_000,
  sourceStatements: 1_000_000,
  /** These two grow with the source, so that a small runaway ends soon and a large program has room. */
  generatedStatements: 250_000,
  generatedPerStatement: 20,
  macroSteps: 3_000_000,
  stepsPerStatement: 500,
  /** Repetitions of address constants that differ, or that the linker must see, are made one by one. */
  repeatedAddresses: 250_000,
  usings: 1000,
  substitutedCharacters: 200_000_000,
  macroDepth: 255,
  copyDepth: 64,
  /** The value of ACTR until a program sets it. */
  branches: 4096,
  stringLength: 4064,
  fieldLength: 32_767,
  errors: 1000,
  warnings: 1000,
};
