import type { Message } from '@complete370/messages/format';
import { OPC } from '@complete370/messages/groups/opc';
import type { OperatorVerb } from '../../generated/operator-commands.js';

/** One entered command, and the ways to answer it. */
export interface Call {
  /** Spelled out. */
  readonly command: string;
  /** In upper case, split at commas and blanks. */
  readonly operands: readonly string[];
  /** What follows the verb, as it was typed. */
  readonly text: string;
  readonly reply: (message: Message) => void;
  /** A reply that marks the command as failed. */
  readonly refuse: (message: Message, detail?: string) => void;
  /** A line of a list. It goes only to whoever asked. */
  readonly show: (message: Message) => void;
}

export type Handler = (call: Call) => void | Promise<void>;

export type Handlers<Verb extends OperatorVerb> = Readonly<Record<Verb, Handler>>;

export type Column<Row> = readonly [heading: string, cell: (row: Row) => string | number | undefined];

export function refuseOperand({ command, refuse }: Call, operand: string | undefined): void {
  refuse(OPC.OPC0090({ operand: operand ?? '*no operand*', command }));
}

export function confirm({ command, operands, reply }: Call): void {
  const message = OPC.OPC0001({ command, operand: operands.join(',') });
  reply(operands.length > 0 ? message : { ...message, text: message.text.replace('  ', ' ') });
}

/** Undefined unless it is a whole number up to `most`. */
export function numberIn(operand: string | undefined, most: number): number | undefined {
  return operand !== undefined && /^\d+$/.test(operand) && Number(operand) <= most
    ? Number(operand)
    : undefined;
}

export function showTable<Row>(
  { show }: Call,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  asMessage: (operands: { line: string }) => Message = OPC.OPC0067,
): void {
  const headings = columns.map(([heading]) => heading);
  const lines = [headings, ...rows.map((row) => columns.map(([, cell]) => String(cell(row) ?? '-')))];
  const widths = columns.map((_, index) =>
    lines.reduce((most, cells) => Math.max(most, cells[index].length), 0),
  );
  for (const cells of lines) {
    const padded = cells.map((cell, index) => cell.padEnd(widths[index]));
    show(asMessage({ line: padded.join('  ').trimEnd() }));
  }
}
