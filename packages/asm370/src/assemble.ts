import { codePage, type CodePage } from '@complete370/ebcdic';
import { Assembly } from './assembly/assembly.js';
import { finishAssembly } from './assembly/finish.js';
import { buildObject } from './assembly/object-builder.js';
import { ERROR, highestSeverity, WARNING, type Diagnostic } from './diagnostic.js';
import { standardMacros, type MacroLibrary } from './libraries.js';
import { LIMITS } from './limits.js';
import { formatListing } from './listing/listing.js';
import { MacroProcessor } from './macros/processor.js';
import type { ObjectModule } from './object/object-module.js';
import { Members } from './source/copy-members.js';
import { readMainFile } from './source/reader.js';
import { FatalError } from './source/statement-error.js';
import { textLines } from './source/text-lines.js';

export interface AssembleOptions {
  readonly fileName?: string;
  /** Searched in order for macros and COPY members. The default is `[standardMacros]`. */
  readonly libraries?: readonly MacroLibrary[];
  /** The value of &SYSPARM. */
  readonly sysparm?: string;
  /** For character constants, and for source in EBCDIC. The default is 037. */
  readonly codePage?: CodePage | number;
}

export interface AssembleResult {
  readonly diagnostics: readonly Diagnostic[];
  readonly severity: number;
  /** Fit to link only if `severity` is below 8. */
  readonly object: ObjectModule;
  listing(): string;
}

const NO_OBJECT: ObjectModule = { symbols: [], labels: [], text: [], relocations: [] };

/** Assembles one source module. Faults of the source come back as diagnostics, never as exceptions. */
export function assemble(source: Uint8Array | string, options: AssembleOptions = {}): AssembleResult {
  const { fileName = 'SYSIN', codePage: page = 37 } = options;
  const assembly = new Assembly(fileName, typeof page === 'number' ? codePage(page) : page);
  const finished = runPasses(assembly, source, { ...options, fileName });
  const diagnostics = assembly.reporter.reports.map(({ diagnostic }) => diagnostic);
  return {
    diagnostics,
    severity: highestSeverity(diagnostics),
    object: finished ? buildObject(assembly) : NO_OBJECT,
    listing: () => formatListing(assembly, fileName),
  };
}

/** False if the assembly stopped at a limit. */
function runPasses(
  assembly: Assembly,
  source: Uint8Array | string,
  { fileName, libraries = [standardMacros], sysparm = '' }: AssembleOptions & { fileName: string },
): boolean {
  const { reporter, statements } = assembly;
  let processor: MacroProcessor | undefined;
  try {
    const members = new Members(libraries, assembly.codePage);
    const nextStatementNumber = (): number => statements.length + 1;
    const facts = { fileName, sysparm, started: new Date(), highestNoteSeverity: 0, nextStatementNumber };
    const lines = readSource(source, assembly.codePage);
    processor = new MacroProcessor(assembly, members, facts, readMainFile({ name: fileName, lines }));
    processor.run();
    processor = undefined;
    const last = statements.findLast(({ source: { comment } }) => !comment);
    if (last === undefined) {
      reporter.reportOnFile('The source has no statements', ERROR);
      return false;
    }
    if (!assembly.ended) {
      reporter.report(last, 'The source has no END statement', WARNING);
    }
    finishAssembly(assembly, last);
    return true;
  } catch (error) {
    if (!(error instanceof FatalError)) {
      throw error;
    }
    reporter.reportFatal(processor?.place, error.message);
    return false;
  }
}

function readSource(source: Uint8Array | string, page: CodePage): string[] {
  if (source.length > LIMITS.sourceBytes) {
    throw new FatalError(`The source is larger than the limit of ${LIMITS.sourceBytes} bytes`);
  }
  const lines = textLines(source, page);
  if (lines.length > LIMITS.sourceStatements) {
    throw new FatalError(`The source is longer than the limit of ${LIMITS.sourceStatements} lines`);
  }
  return lines;
}
