export interface Line {
  /** Counted from 1 in the file that it came from. */
  readonly number: number;
  readonly text: string;
}

const TEXT_COLUMNS = 72;
const LEADING_NUMBER = /^\d{6}(\d\d)?/;

/** Numbers the lines, and drops sequence numbers at their starts if all have them. */
export function numberLines(texts: readonly string[]): Line[] {
  const filled = texts.filter((text) => text.trim() !== '');
  const numbered = filled.every((text) => LEADING_NUMBER.test(text));
  const spaced = filled.every((text) => /^\d+( |$)/.test(text));
  const strip = (text: string): string => text.replace(LEADING_NUMBER, '').slice(spaced ? 1 : 0);
  return texts.map((text, index) => ({ number: index + 1, text: numbered ? strip(text) : text }));
}

/**
 * A line may be of any length, so columns 73 to 80 are dropped only if they look like a sequence number:
 * the line ends there, with digits, and they are not the end of a name.
 */
export function withoutSequenceNumber(text: string): string {
  const line = text.trimEnd();
  const field = line.slice(TEXT_COLUMNS);
  const numbered = /^[\w@#$ ]{5}\d{3}$/.test(field) && !/[.(]$/.test(line.slice(0, TEXT_COLUMNS));
  return numbered ? line.slice(0, TEXT_COLUMNS).trimEnd() : line;
}
