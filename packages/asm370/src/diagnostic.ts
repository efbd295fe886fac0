export const NOTE: number = 0;
export const WARNING: number = 4;
export const ERROR: number = 8;
export const SEVERE: number = 12;
/** The work stopped here. */
export const FATAL: number = 16;

const LONGEST_CHAIN_SHOWN = 8;
const LONGEST_LINE_SHOWN = 200;

/** A statement inside a macro definition. */
export interface MacroStep {
  readonly macro: string;
  readonly file: string;
  readonly line: number;
  /** The statement; the innermost one is given as it was generated. */
  readonly text: string;
}

export interface Diagnostic {
  /** The place of the user's own statement: for generated code, of the outermost macro call. */
  readonly file: string;
  /** Counted from 1; 0 when the cause lies in no line. */
  readonly line: number;
  readonly column: number;
  /** IBM's scale: below 4 a note, 4 a warning, 8 and above an error. */
  readonly severity: number;
  readonly cause: string;
  readonly sourceLine: string;
  /** From the outermost macro to the one that holds the failing statement. */
  readonly macroChain: readonly MacroStep[];
}

export function highestSeverity(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.reduce((highest, { severity }) => Math.max(highest, severity), 0);
}

export function severityName(severity: number): string {
  if (severity >= ERROR) {
    return 'error';
  }
  return severity >= WARNING ? 'warning' : 'note';
}

/** `FILE:LINE:COLUMN: error: cause`, then the source line, a caret and the macro chain. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, cause, sourceLine, macroChain } = diagnostic;
  const place = line === 0 ? file : `${file}:${line}:${column}`;
  const lines = [`${place}: ${severityName(severity)}: ${cause}`];
  if (sourceLine !== '') {
    lines.push(sourceLine.slice(0, LONGEST_LINE_SHOWN));
    lines.push('^'.padStart(Math.min(column, LONGEST_LINE_SHOWN)));
  }
  return [...lines, ...formatChain(macroChain)].map(printable).join('\n');
}

function formatChain(chain: readonly MacroStep[]): string[] {
  const lines = chain.map(({ macro, file, line, text }) => {
    const statement = text.trim().slice(0, LONGEST_LINE_SHOWN);
    return `  in macro ${macro}, ${file}:${line}: ${statement}`;
  });
  const hidden = lines.length - LONGEST_CHAIN_SHOWN;
  if (hidden > 1) {
    lines.splice(LONGEST_CHAIN_SHOWN / 2, hidden, `  ... ${hidden} more macro calls`);
  }
  return lines;
}

/** Control characters in a source file must not reach the user's terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '.');
}
