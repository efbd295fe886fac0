import type { Outbound, ScreenSize, WriteCommand } from './types.js';

export const DEFAULT_SIZE: ScreenSize = { rows: 24, columns: 80 };

export enum OrderCode {
  ProgramTab = 0x05,
  GraphicEscape = 0x08,
  SetBufferAddress = 0x11,
  EraseUnprotectedToAddress = 0x12,
  InsertCursor = 0x13,
  StartField = 0x1d,
  SetAttribute = 0x28,
  StartFieldExtended = 0x29,
  ModifyField = 0x2c,
  RepeatToAddress = 0x3c,
}

type Command = Outbound['command'];

/** Each command has one code on an SNA line, which is the one we send, and another on a channel. */
export const COMMAND_CODES: Readonly<Record<Command, readonly [sna: number, channel: number]>> = {
  write: [0xf1, 0x01],
  eraseWrite: [0xf5, 0x05],
  eraseWriteAlternate: [0x7e, 0x0d],
  eraseAllUnprotected: [0x6f, 0x0f],
  readBuffer: [0xf2, 0x02],
  readModified: [0xf6, 0x06],
  readModifiedAll: [0x6e, 0x0e],
  writeStructuredField: [0xf3, 0x11],
};

const COMMANDS: ReadonlyMap<number, Command> = new Map(
  Object.entries(COMMAND_CODES).flatMap(([name, codes]) => codes.map((code) => [code, name as Command])),
);

export function commandOf(code: number): Command | undefined {
  return COMMANDS.get(code);
}

export function isWriteCommand(command: Command | undefined): command is WriteCommand {
  return command === 'write' || command === 'eraseWrite' || command === 'eraseWriteAlternate';
}

/** The first byte of an inbound record that no key caused. */
export const NO_ATTENTION: number = 0x60;
export const STRUCTURED_FIELD_REPLY: number = 0x88;

/** A write starts with its command and control character; input with its key and cursor address. */
export const WRITE_HEADER_LENGTH: number = 2;
export const INPUT_HEADER_LENGTH: number = 3;

export const NULL: number = 0x00;
export const DUPLICATE: number = 0x1c;
export const FIELD_MARK: number = 0x1e;
export const SUBSTITUTE: number = 0x3f;
/** Also the lowest byte that is a character rather than a control. */
export const BLANK: number = 0x40;
export const GRAPHIC_CHARACTER_SET: number = 0xf1;

const FORM_FEED: number = 0x0c;
const CARRIAGE_RETURN: number = 0x0d;
const NEW_LINE: number = 0x15;
const END_OF_MEDIUM: number = 0x19;

const STORED_CONTROLS: readonly number[] = [
  NULL,
  FORM_FEED,
  CARRIAGE_RETURN,
  NEW_LINE,
  END_OF_MEDIUM,
  DUPLICATE,
  FIELD_MARK,
  SUBSTITUTE,
];

/** By byte: 1 for text. */
export const TEXT_BYTES: Uint8Array = Uint8Array.from({ length: 256 }, (_, byte) => Number(isText(byte)));

/** Whether a terminal stores the byte, rather than obeying or rejecting it. */
export function isText(byte: number): boolean {
  return byte >= BLANK || STORED_CONTROLS.includes(byte);
}
