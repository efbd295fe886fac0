import type { FieldValues } from '../../instructions/fields.js';
import type { ExecutedMnemonic } from '../../generated/names.js';
import type { Value } from '../../wasm/code.js';
import { i32 } from '../../wasm/operators.js';
import { fetchable, readBytes } from '../places.js';
import type { Writer } from '../writer.js';

export type Translation = (writer: Writer, fields: FieldValues) => void;
export type Translations = Partial<Record<ExecutedMnemonic, Translation>>;

/** Fetches an instruction's second operand. */
export type SecondOperand = (writer: Writer) => Value;

export const register: SecondOperand = (writer) => writer.gpr(writer.fields.R2);
export const immediate: SecondOperand = (writer) => writer.fields.I2;
export const word: SecondOperand = (writer) => readBytes(writer, fetchable(writer, writer.address(2), 4), 4);
export const halfword: SecondOperand = (writer) => {
  const { pointer, offset } = fetchable(writer, writer.address(2), 2);
  return i32.or(i32.shl(i32.load8S(pointer, offset), 8), i32.load8U(pointer, offset + 1));
};

/** An odd register where a pair is needed is a specification exception. Returns whether all are even. */
export function arePairs(writer: Writer, ...registers: number[]): boolean {
  const allEven = registers.every((number) => number % 2 === 0);
  if (!allEven) {
    writer.refuseIf(1);
  }
  return allEven;
}
