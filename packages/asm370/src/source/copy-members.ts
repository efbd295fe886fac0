import type { CodePage } from '@complete370/ebcdic';
import type { MacroLibrary } from '../libraries.js';
import { LIMITS } from '../limits.js';
import { operandFieldOf } from './operand-field.js';
import { readStatements } from './reader.js';
import { isName } from './scanner.js';
import type { SourceStatement } from './source-statement.js';
import { fail, FatalError, StatementError } from './statement-error.js';
import { textLines } from './text-lines.js';

type Statements = readonly SourceStatement[];

const BEFORE_MACRO = /^(TITLE|PRINT|SPACE|EJECT|ISEQ)$/i;

/** The members of the libraries, each read once. */
export class Members {
  /** For each COPY whose member could not be put after it, the reason. */
  readonly #failures: Map<SourceStatement, string> = new Map();
  readonly #read: Map<string, Statements | undefined> = new Map();
  #copied: number = 0;

  constructor(
    private readonly libraries: readonly MacroLibrary[],
    private readonly page: CodePage,
  ) {}

  /** Passes over a member that is no macro definition, such as a program with the name of one. */
  findMacro(name: string): Statements | undefined {
    return this.#find(name, (statements) => {
      const first = statements.find(({ comment, operation }) => !comment && !BEFORE_MACRO.test(operation));
      return first?.operation.toUpperCase() === 'MACRO';
    });
  }

  /**
   * The statements, with each member after the COPY that names it. That lets look-ahead and AGO see into
   * members. A COPY that fails is an error only when it is reached: see `checkCopied`.
   */
  withCopies(statements: Statements): SourceStatement[] {
    const expanded: SourceStatement[] = [];
    this.#expand(statements, [], expanded);
    return expanded;
  }

  /** The statements of the member that a COPY names through a variable symbol. */
  copyOf(name: string): SourceStatement[] {
    return this.withCopies(this.#require(name, []));
  }

  checkCopied(copy: SourceStatement): void {
    const failure = this.#failures.get(copy);
    if (failure !== undefined) {
      fail(failure, 0);
    }
  }

  #expand(statements: Statements, open: readonly string[], into: SourceStatement[]): void {
    for (const statement of statements) {
      into.push(statement);
      if (++this.#copied > LIMITS.sourceStatements) {
        throw new FatalError(`The source and its members exceed ${LIMITS.sourceStatements} statements`);
      }
      if (!statement.comment && statement.operation.toUpperCase() === 'COPY') {
        this.#copy(statement, open, into);
      }
    }
  }

  #copy(copy: SourceStatement, open: readonly string[], into: SourceStatement[]): void {
    const name = operandFieldOf(copy, 'ordinary').text.toUpperCase();
    try {
      this.#expand(this.#require(name, open), [...open, name], into);
    } catch (error) {
      if (!(error instanceof StatementError)) {
        throw error;
      }
      this.#failures.set(copy, error.message);
    }
  }

  #require(name: string, open: readonly string[]): Statements {
    if (open.includes(name)) {
      fail(`COPY cycle: ${[...open.slice(open.indexOf(name)), name].join(' copies ')}`, 0);
    }
    if (open.length >= LIMITS.copyDepth) {
      fail(`COPY members are nested deeper than the limit of ${LIMITS.copyDepth}`, 0);
    }
    return this.#find(name, () => true) ?? fail(`The COPY member ${name} is in no library`, 0);
  }

  #find(name: string, fits: (statements: Statements) => boolean): Statements | undefined {
    for (const [index, library] of this.libraries.entries()) {
      const key = `${index} ${name}`;
      if (isName(name) && !this.#read.has(key)) {
        this.#read.set(key, this.#readMember(library, name));
      }
      const statements = this.#read.get(key);
      if (statements !== undefined && fits(statements)) {
        return statements;
      }
    }
    return undefined;
  }

  #readMember(library: MacroLibrary, name: string): Statements | undefined {
    try {
      const member = library.find(name);
      return member && readStatements({ name: member.fileName, lines: textLines(member.source, this.page) });
    } catch (error) {
      fail(`The member ${name} cannot be read: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
}
