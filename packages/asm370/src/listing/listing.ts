import type { Assembly } from '../assembly/assembly.js';
import type { Report } from '../assembly/reporter.js';
import { formatFields, type Statement } from '../assembly/statement.js';
import { addressOf, valueAt } from '../assembly/value.js';
import { ERROR, highestSeverity, printable, severityName, WARNING } from '../diagnostic.js';
import { hex, hexBytes } from '../hex.js';
import { crossReference, externalSymbols, relocationDictionary } from './tables.js';

const HEADING = '   Loc Object code      Addr1  Addr2    Stmt  Source statement';
const BYTES_PER_LINE = 8;
const SOURCE_COLUMN = 46;
const MOST_SPACE = 5;

export function formatListing(assembly: Assembly, fileName: string): string {
  const { reports } = assembly.reporter;
  const parts = [
    [`Assembly of ${fileName}`],
    externalSymbols(assembly),
    [HEADING, ...sourceAndObject(assembly.statements, reports)],
    relocationDictionary(assembly),
    crossReference(assembly),
    summary(reports),
  ];
  const text = parts
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => printable(line).trimEnd()).join('\n'));
  return text.join('\n\n') + '\n';
}

/** A statement that has a diagnostic is shown whatever PRINT says. */
function sourceAndObject(statements: readonly Statement[], reports: readonly Report[]): string[] {
  let next = 0;
  return statements.flatMap((statement, index) => {
    const notes: string[] = [];
    for (; reports[next]?.after <= statement.number; next++) {
      const { severity, cause } = reports[next].diagnostic;
      notes.push(`** ${severityName(severity)}: ${cause}`);
    }
    const { print, call } = statement;
    const shown = print.on && (print.generated || call === undefined);
    const listed = print.generated || call !== undefined ? statement : withHiddenCode(statements, index);
    return shown || notes.length > 0 ? [...statementLines(listed), ...notes] : [];
  });
}

/** Under PRINT NOGEN, a macro call shows the first code that it generates. */
function withHiddenCode(statements: readonly Statement[], index: number): Statement {
  for (let next = index + 1; statements[next]?.call !== undefined; next++) {
    const { location, code, layout } = statements[next];
    if (code !== undefined) {
      return { ...statements[index], location, code, layout };
    }
  }
  return statements[index];
}

function statementLines(statement: Statement): string[] {
  const { layout, source, generated, call, number } = statement;
  if (layout === 'eject') {
    return ['', HEADING];
  }
  if (typeof layout === 'object') {
    return 'title' in layout
      ? ['', layout.title, HEADING]
      : new Array<string>(Math.min(Math.max(layout.space, 0), MOST_SPACE)).fill('');
  }
  const [first, ...continued] = generated ? [formatFields(generated)] : source.lines;
  const text = call === undefined ? first : first.replace(/^\.\S*/, (label) => ' '.repeat(label.length));
  const mark = call !== undefined || generated !== undefined ? '+' : ' ';
  const indented = (line: string): string => ' '.repeat(SOURCE_COLUMN) + line;
  // In open code, a statement with variable symbols is shown before and after substitution.
  const model = generated && layout !== 'literal' && call === undefined ? source.lines.map(indented) : [];
  const [object, ...moreData] = objectLines(statement);
  const addresses = [0, 1].map((column) => {
    const value = statement.addresses?.[column];
    return value === undefined ? '      ' : hex(addressOf(value), 6).slice(-6);
  });
  const main = `${object.padEnd(23)} ${addresses.join(' ')} ${String(number).padStart(6)}${mark} ${text}`;
  return [...model, main, ...continued.map(indented), ...moreData];
}

function objectLines({ location, code = [], layout, print }: Statement): string[] {
  if (location === undefined) {
    return [''];
  }
  const address = addressOf(valueAt(location));
  const bytes = Buffer.concat(code.map((piece) => (print.data ? piece : piece.subarray(0, BYTES_PER_LINE))));
  const count = print.data ? Math.max(Math.ceil(bytes.length / BYTES_PER_LINE), 1) : 1;
  return Array.from({ length: count }, (_, index) => {
    const offset = index * BYTES_PER_LINE;
    const digits = hexBytes(bytes.subarray(offset, offset + BYTES_PER_LINE));
    return `${hex(address + offset, 6)} ${layout === 'instruction' ? digits.replace(/..../g, '$& ') : digits}`;
  });
}

function summary(reports: readonly Report[]): string[] {
  const diagnostics = reports.map(({ diagnostic }) => diagnostic);
  const errors = diagnostics.filter(({ severity }) => severity >= ERROR).length;
  const warnings = diagnostics.filter(({ severity }) => severity >= WARNING).length - errors;
  return [
    ...diagnostics.map(
      ({ file, line, severity, cause }) => `${file}:${line}: ${severityName(severity)}: ${cause}`,
    ),
    `Errors: ${errors}. Warnings: ${warnings}. Highest severity: ${highestSeverity(diagnostics)}.`,
  ];
}
