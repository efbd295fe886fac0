import { BLANK, hex } from '../../programs/bytes.js';
import type { Thread } from '../../programs/thread.js';
import { operand } from '../operands.js';

const DECIMAL_WIDTH: number = 12;
const MOST_DECIMAL_DIGITS: number = 9;
const HEX_WIDTH: number = 8;
const NO_NUMBER: number = 3;

/** Reads characters from storage, past any blanks. */
class Scanner {
  readonly #thread: Thread;

  constructor(
    thread: Thread,
    public address: number,
  ) {
    this.#thread = thread;
    while (this.#peek()[0] === BLANK) {
      this.address++;
    }
  }

  take(pattern: RegExp, most: number = Infinity): string {
    let text = '';
    for (; text.length < most; this.address++) {
      const character = this.#thread.codePage.decode(this.#peek());
      if (!pattern.test(character)) {
        break;
      }
      text += character;
    }
    return text;
  }

  #peek(): Uint8Array {
    return operand(this.#thread, this.address, 1, 'read', 'The number to convert').read();
  }
}

/** XDECI. R1 gets the address after the digits, and the condition code is as after LTR, or 3. */
export function readDecimal(thread: Thread, register: number, address: number): void {
  const { gpr, psw } = thread.cpu;
  const scanner = new Scanner(thread, address);
  const sign = scanner.take(/[+-]/, 1);
  const digits = scanner.take(/\d/);
  gpr[1] = scanner.address;
  if (digits === '' || digits.length > MOST_DECIMAL_DIGITS) {
    psw.cc = NO_NUMBER;
    return;
  }
  gpr[register] = Number(sign + digits);
  psw.cc = signCode(gpr[register]);
}

/** XHEXI. Of more than eight digits, the first eight count. */
export function readHexadecimal(thread: Thread, register: number, address: number): void {
  const { gpr, psw } = thread.cpu;
  const scanner = new Scanner(thread, address);
  const digits = scanner.take(/[\dA-F]/i);
  gpr[1] = scanner.address;
  psw.cc = digits === '' ? NO_NUMBER : 0;
  if (digits !== '') {
    gpr[register] = parseInt(digits.slice(0, HEX_WIDTH), 16);
  }
}

/** XDECO. */
export function writeDecimal(thread: Thread, register: number, address: number): void {
  store(thread, address, String(thread.cpu.gpr[register]).padStart(DECIMAL_WIDTH));
}

/** XHEXO. */
export function writeHexadecimal(thread: Thread, register: number, address: number): void {
  store(thread, address, hex(thread.cpu.gpr[register], HEX_WIDTH));
}

function store(thread: Thread, address: number, text: string): void {
  operand(thread, address, text.length, 'write', 'The area for the number').write(
    thread.codePage.encode(text),
  );
}

function signCode(value: number): number {
  if (value === 0) {
    return 0;
  }
  return value < 0 ? 1 : 2;
}
