import { ABS } from '@complete370/messages/groups/abs';
import { fail } from '../../programs/abend.js';
import type { Thread } from '../../programs/thread.js';

/** Where an argument is, or for a small number in an MCALL, the number itself. */
export type Operand = { readonly address: number } | { readonly value: number };

const WORD: number = 4;
export const INLINE_OPERAND_BYTES: number = 4;

/** The words of an address list, up to the one whose high bit marks the end, but no more than `most`. */
export function listedOperands(thread: Thread, list: number, most: number): Operand[] {
  const operands: Operand[] = [];
  for (let address = list; operands.length < most; address += WORD) {
    if (address % WORD !== 0 || !thread.allows(address, WORD, 'read')) {
      fail(ABS.ABS0004);
    }
    const word = thread.cpu.readWord(address);
    operands.push({ address: thread.addressIn(word) });
    if (word < 0) {
      break;
    }
  }
  return operands;
}

/** The LA instructions that follow an MCALL. Without base and index, the displacement is the value. */
export function inlineOperands(thread: Thread, start: number, count: number): Operand[] {
  if (!thread.allows(start, count * INLINE_OPERAND_BYTES, 'read')) {
    fail(ABS.ABS0004);
  }
  const register = (number: number): number => (number === 0 ? 0 : thread.cpu.gpr[number]);
  const operands: Operand[] = [];
  for (let position = 0; position < count; position++) {
    const instruction = thread.cpu.readWord(start + position * INLINE_OPERAND_BYTES);
    const index = (instruction >> 16) & 0xf;
    const base = (instruction >> 12) & 0xf;
    const displacement = instruction & 0xfff;
    operands.push(
      index === 0 && base === 0
        ? { value: displacement }
        : { address: thread.addressIn(register(index) + register(base) + displacement) },
    );
  }
  return operands;
}
