import { ERROR, FATAL, WARNING, type Diagnostic, type MacroStep } from '../diagnostic.js';
import { LIMITS } from '../limits.js';
import { positionOf, type LayoutFault, type Position } from '../source/source-statement.js';
import { FatalError, StatementError, type Spot } from '../source/statement-error.js';
import { formatFields, outermost, type Place } from './statement.js';

export interface Report {
  /** The number of the statement that it follows in the listing. */
  readonly after: number;
  readonly diagnostic: Diagnostic;
}

/** Turns faults into diagnostics that point at the user's own line. */
export class Reporter {
  readonly #reports: Report[] = [];
  readonly #seen: Set<string> = new Set();
  #errors: number = 0;
  #warnings: number = 0;

  constructor(
    private readonly fileName: string,
    private readonly statementCount: () => number,
  ) {}

  /** In the order of the source, although they were found in two passes. */
  get reports(): Report[] {
    return this.#reports.toSorted((first, second) => first.after - second.after);
  }

  report(place: Place, cause: string, severity: number = ERROR, spot?: Spot): void {
    this.#add(place, { ...positionIn(place, spot), severity, cause });
  }

  /** How the lines of a library macro are laid out is not the user's concern, unless it does harm. */
  reportLayout(place: Place, fault: LayoutFault): void {
    if (place.call === undefined) {
      this.#add(place, fault);
    } else if (fault.severity >= ERROR) {
      this.report(place, fault.cause, fault.severity);
    }
  }

  /** Reports what a statement threw. Anything but a fault of that one statement is thrown on. */
  reportThrown(place: Place, error: unknown): void {
    if (error instanceof StatementError) {
      this.report(place, error.message, ERROR, error.spot);
    } else if (error instanceof RangeError && error.message.includes('call stack')) {
      this.report(place, 'An expression is too long or too deeply nested');
    } else {
      throw error;
    }
  }

  reportFatal(place: Place | undefined, cause: string): void {
    if (place === undefined) {
      this.reportOnFile(cause, FATAL);
    } else {
      this.#add(place, { ...positionIn(place), severity: FATAL, cause }, true);
    }
  }

  reportOnFile(cause: string, severity: number): void {
    const diagnostic = { file: this.fileName, line: 0, column: 0, severity, cause };
    this.#reports.push({ after: Infinity, diagnostic: { ...diagnostic, sourceLine: '', macroChain: [] } });
  }

  #add(place: Place & { number?: number }, fault: LayoutFault, fatal: boolean = false): void {
    const after = fatal ? Infinity : (place.number ?? this.statementCount());
    // The size and the attributes of a statement are worked out apart, and may meet the same fault.
    const key = `${after} ${place.source.line} ${fault.line} ${fault.column} ${fault.cause}`;
    if (place.number !== undefined && this.#seen.has(key)) {
      return;
    }
    this.#seen.add(key);
    if (fault.severity < ERROR && ++this.#warnings > LIMITS.warnings) {
      if (this.#warnings === LIMITS.warnings + 1) {
        this.reportOnFile(`Only the first ${LIMITS.warnings} warnings are reported`, WARNING);
      }
      return;
    }
    const { file, line, lines } = outermost(place).source;
    const sourceLine = lines[fault.line - line].trimEnd();
    this.#reports.push({
      after,
      diagnostic: { file: file.name, ...fault, sourceLine, macroChain: macroChainOf(place) },
    });
    if (fault.severity >= ERROR && ++this.#errors === LIMITS.errors && !fatal) {
      throw new FatalError(`The assembly stops at the limit of ${LIMITS.errors} errors`);
    }
  }
}

function positionIn(place: Place, spot: Spot = 'operation'): Position {
  const { source } = outermost(place);
  if (place.call === undefined && spot === 'name') {
    return positionOf(source, 0);
  }
  if (place.call !== undefined || place.field === undefined || typeof spot !== 'number') {
    return positionOf(source, source.operationStart);
  }
  const { pieces } = place.field;
  const [inField, inStatement] = pieces.findLast(([start]) => start <= spot) ?? pieces[0];
  return positionOf(source, inStatement + spot - inField);
}

function macroChainOf(place: Place): MacroStep[] {
  const chain: MacroStep[] = [];
  for (let step = place; step.call !== undefined; step = step.call.from) {
    const { source, generated } = step;
    const text = generated === undefined ? source.text : formatFields({ ...generated, remarks: '' });
    chain.push({ macro: step.call.macro, file: source.file.name, line: source.line, text: text.trimEnd() });
  }
  return chain.reverse();
}
