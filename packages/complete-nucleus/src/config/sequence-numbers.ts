const STATEMENT_COLUMNS: number = 72;
const NUMBER_LENGTH: number = 8;
/** Columns 73 to 80 of a fixed-length record, such as 00000100 or COM00100. */
const TRAILING_NUMBER: RegExp = /^.{72}[A-Z0-9]{4}\d{4}\s*$/i;
/** Columns 1 to 8 of a variable-length record. */
const LEADING_NUMBER: RegExp = /^\d{8}/;

/** Takes off the line numbers that a mainframe editor adds. */
export function withoutSequenceNumbers(lines: readonly string[]): string[] {
  const written = lines.filter((line) => line.trim() !== '');
  if (written.every((line) => LEADING_NUMBER.test(line))) {
    return lines.map((line) => line.slice(NUMBER_LENGTH));
  }
  // A statement may fill all 80 columns, so digits that touch it are a number only in a numbered file.
  const isSetApart = (line: string): boolean => line[STATEMENT_COLUMNS - 1] === ' ';
  const isNumbered = written.some((line) => TRAILING_NUMBER.test(line) && isSetApart(line));
  return lines.map((line) =>
    isNumbered && TRAILING_NUMBER.test(line) ? line.slice(0, STATEMENT_COLUMNS) : line,
  );
}
