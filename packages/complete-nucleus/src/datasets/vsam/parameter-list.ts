import { KEYWORDS } from '../../generated/vsam-macros.js';
import { NAME_BYTES, WORD } from '../../os/operands.js';
import { unsignedValue } from '../../programs/bytes.js';
import type { Thread } from '../../programs/thread.js';
import { badAddress } from './blocks.js';

// The macros VS$LIST, VS$VALUE and VS$ITEM build what is read here.

export type Keyword = (typeof KEYWORDS)[number]['name'];

/** IBM's reason codes, for R0 when R15 is 4. */
export const Reason = {
  wrongFunction: 1,
  noBlockType: 2,
  wrongKeyword: 3,
  wrongBlock: 4,
  notOpen: 5,
  noIndex: 6,
  noSuchExit: 7,
  noStorage: 8,
  areaTooSmall: 9,
  activeRpl: 11,
  openAcb: 12,
  exitWithoutAddress: 13,
  conflict: 14,
  misaligned: 15,
} as const;

/** Stops GENCB, MODCB, SHOWCB or TESTCB. The program goes on. */
export class Refusal extends Error {
  constructor(readonly reason: keyof typeof Reason) {
    super(reason);
  }
}

export function refuse(reason: keyof typeof Reason): never {
  throw new Refusal(reason);
}

/** The wide forms have eight bytes after the keyword and the form, and the others four. */
export const Form = {
  value: 0,
  register: 1,
  based: 2,
  indirect: 3,
  field: 5,
  name: 8,
  nameByRegister: 9,
  nameByAddress: 10,
  bits: 12,
} as const;

export interface Item {
  readonly code: number;
  readonly form: number;
  readonly bytes: Uint8Array;
}

export interface ParameterList {
  readonly macro: number;
  /** 0 for the standard form, then MF=L, E and G. */
  readonly macroForm: number;
  readonly length: number;
  readonly items: readonly Item[];
}

const HEADER_BYTES: number = 4;
const ITEM_HEADER_BYTES: number = 2;

/** Operands in registers or storage are fetched, so every item has the form `value`, `name`, `bits` or `field`. */
export function readList(thread: Thread, address: number): ParameterList {
  const header = read(thread, address, HEADER_BYTES);
  const length = unsignedValue(header.subarray(2));
  const bytes = read(thread, address, length);
  const items: Item[] = [];
  for (let at = HEADER_BYTES; at < length;) {
    const [code, form] = bytes.subarray(at);
    const start = at + ITEM_HEADER_BYTES;
    at = start + (form >= Form.name ? NAME_BYTES : WORD);
    items.push(fetched(thread, { code, form, bytes: bytes.subarray(start, at) }));
  }
  return { macro: header[0], macroForm: header[1], length, items };
}

export function writeList(thread: Thread, address: number, macro: number, items: readonly Item[]): void {
  const body = items.flatMap(({ code, form, bytes }) => [code, form, ...bytes]);
  const length = HEADER_BYTES + body.length;
  const area = thread.area(address, length, 'write') ?? badAddress('the parameter list', address);
  area.write(Uint8Array.of(macro, 0, length >> 8, length, ...body));
}

export function keywordOf({ code }: Item): Keyword {
  return KEYWORDS.find((keyword) => keyword.code === code)?.name ?? refuse('wrongKeyword');
}

export function valueOf({ bytes }: Item): number {
  return unsignedValue(bytes.subarray(0, WORD));
}

export function maskOf({ bytes }: Item): number {
  return unsignedValue(bytes.subarray(WORD));
}

export function wordsOf(...values: number[]): Uint8Array {
  const bytes = Buffer.alloc(WORD * values.length);
  values.forEach((value, index) => bytes.writeUInt32BE(value >>> 0, WORD * index));
  return bytes;
}

function fetched(thread: Thread, item: Item): Item {
  const { gpr } = thread.cpu;
  const { code, form, bytes } = item;
  const halfword = unsignedValue(bytes.subarray(0, 2));
  const register = gpr[halfword & 0xf];
  const base = halfword >> 12;
  const based = thread.addressIn((base === 0 ? 0 : gpr[base]) + (halfword & 0xfff));
  switch (form) {
    case Form.register:
      return { code, form: Form.value, bytes: wordsOf(register) };
    case Form.based:
      return { code, form: Form.value, bytes: wordsOf(based) };
    case Form.indirect:
      return { code, form: Form.value, bytes: read(thread, based, WORD) };
    case Form.nameByRegister:
      return { code, form: Form.name, bytes: read(thread, thread.addressIn(register), NAME_BYTES) };
    case Form.nameByAddress:
      return { code, form: Form.name, bytes: read(thread, based, NAME_BYTES) };
    default:
      return item;
  }
}

function read(thread: Thread, address: number, length: number): Uint8Array {
  return thread.area(address, length, 'read')?.read() ?? badAddress("a VSAM macro's operand", address);
}
