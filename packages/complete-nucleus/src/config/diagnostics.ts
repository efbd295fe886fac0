import { formatMessage, type Message } from '@complete370/messages/format';
import { INP } from '@complete370/messages/groups/inp';

/** For an override, the file is `--sysparm` and the line is its position among the overrides. */
export interface SysparmPlace {
  readonly file: string;
  readonly line: number;
}

export interface SysparmWarning extends SysparmPlace {
  readonly text: string;
}

export interface SysparmFault extends SysparmPlace {
  /** INP0003, with the keyword and the value. */
  readonly message: Message;
  readonly expected: string;
}

const LONGEST_QUOTATION: number = 80;
const CONTROL_CHARACTERS: RegExp = /[\p{Cc}\p{Zl}\p{Zp}]/gu;

/** Its message has one line for each fault, ready to print. */
export class SysparmError extends Error {
  override readonly name: string = 'SysparmError';
  /** What the process should end with. */
  readonly exitStatus: number = 8;

  constructor(readonly faults: readonly SysparmFault[]) {
    super(faults.map(describeFault).join('\n'));
  }
}

export function badValue(
  place: SysparmPlace,
  keyword: string,
  value: string,
  expected: string,
): SysparmFault {
  return { ...place, expected, message: INP.INP0003({ keyword: quotable(keyword), value: quotable(value) }) };
}

/** Input, made fit to stand in a one-line message. */
export function quotable(text: string): string {
  const shown = text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}...` : text;
  return shown.replace(CONTROL_CHARACTERS, '?');
}

function describeFault({ file, line, message, expected }: SysparmFault): string {
  return `${formatMessage(message)} (${file}, line ${line}): expected ${expected}`;
}
