import { codePage, type CodePage } from '@complete370/ebcdic';
import { Assembly } from './assembly/assembly.js';
import { buildObject } from './assembly/object-builder.js';
import { FATAL, highestSeverity, WARNING, type Diagnostic } from './diagnostic.js';
import { standardMacros, type MacroLibrary } from './libraries.js';
import { LIMITS } from './limits.js';
import { formatListing } from './listing/listing.js';
import { joinObjects } from './object/join-objects.js';
import type { ObjectModule } from './object/object-module.js';
import { runPasses } from './passes.js';
import { Members } from './source/copy-members.js';
import { readMainFile } from './source/reader.js';
import type { SourceStatement } from './source/source-statement.js';
import { textLines } from './source/text-lines.js';
import { outermost } from './assembly/statement.js';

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

/**
 * Assembles a source file. Its faults come back as diagnostics, never as exceptions. A file may hold several
 * programs, each with its END; they are assembled apart, and yield one object.
 */
export function assemble(source: Uint8Array | string, options: AssembleOptions = {}): AssembleResult {
  const { fileName = 'SYSIN', libraries = [standardMacros], sysparm = '' } = options;
  const page = pageOf(options);
  const members = new Members(libraries, page);
  const assemblies = [new Assembly(fileName, page)];
  const objects: ObjectModule[] = [];
  let statements = readSource(source, fileName, assemblies[0]);
  while (statements !== undefined) {
    const assembly = assemblies[assemblies.length - 1];
    if (!runPasses(assembly, statements, members, { fileName, sysparm })) {
      break;
    }
    objects.push(buildObject(assembly));
    statements = nextProgram(assembly, statements);
    if (statements !== undefined) {
      assemblies.push(new Assembly(fileName, page));
    }
  }
  const diagnostics = assemblies.flatMap(({ reporter }) =>
    reporter.reports.map(({ diagnostic }) => diagnostic),
  );
  return {
    diagnostics,
    severity: highestSeverity(diagnostics),
    object: joinObjects(objects),
    listing: () => assemblies.map((assembly) => formatListing(assembly, fileName)).join('\n'),
  };
}

export function pageOf({ codePage: page = 37 }: AssembleOptions): CodePage {
  return typeof page === 'number' ? codePage(page) : page;
}

function readSource(
  source: Uint8Array | string,
  name: string,
  assembly: Assembly,
): SourceStatement[] | undefined {
  const lines = source.length > LIMITS.sourceBytes ? undefined : textLines(source, assembly.codePage);
  if (lines === undefined || lines.length > LIMITS.sourceStatements) {
    const limits = `${LIMITS.sourceBytes} bytes or ${LIMITS.sourceStatements} lines`;
    assembly.reporter.reportOnFile(`The source is longer than the limit of ${limits}`, FATAL);
    return undefined;
  }
  return readMainFile({ name, lines });
}

/** What follows END, if it has an END of its own. */
function nextProgram(assembly: Assembly, statements: SourceStatement[]): SourceStatement[] | undefined {
  const end = assembly.end && statements.indexOf(outermost(assembly.end).source);
  const rest = end === undefined || end < 0 ? [] : statements.slice(end + 1);
  const isCode = ({ comment, name }: SourceStatement): boolean => !comment && !name.startsWith('/');
  if (rest.some((statement) => isCode(statement) && statement.operation.toUpperCase() === 'END')) {
    return rest;
  }
  const ignored = rest.find(isCode);
  if (ignored !== undefined) {
    assembly.reporter.report({ source: ignored }, 'What follows END is ignored', WARNING);
  }
  return undefined;
}
