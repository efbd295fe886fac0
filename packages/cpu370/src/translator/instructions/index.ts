import type { ExecutedMnemonic } from '../../generated/names.js';
import { keyAt, keyOf, MACHINE_INSTRUCTIONS } from '../../instructions/find.js';
import { i32 } from '../../wasm/operators.js';
import type { Writer } from '../writer.js';
import { ARITHMETIC } from './arithmetic.js';
import { BRANCHES } from './branches.js';
import { CHARACTERS } from './characters.js';
import { DECIMAL } from './decimal.js';
import { FLOATING_POINT } from './float.js';
import { LOADS_AND_STORES } from './loads-and-stores.js';
import { LONG_OPERANDS } from './long-operands.js';
import { SHIFTS } from './shifts.js';
import type { Translation, Translations } from './translation.js';

/** The target that was seen is translated in place. Any other is refused. */
const execute: Translation = (writer, { R1 }) => {
  const { subject } = writer.step.observation;
  const address = writer.address(2);
  if (subject === undefined) {
    throw new Error('EX cannot be translated without its target');
  }
  if (address !== subject.address) {
    writer.refuseIf(i32.ne(address, subject.address));
  }
  writer.turnTo(subject);
  if (R1 !== 0) {
    writer.secondByte = writer.hold(i32.or(writer.secondByte, i32.and(writer.gpr(R1), 0xff)));
  }
  translateInstruction(writer);
};

/** The interpreter executes the instructions that are not here. */
export const TRANSLATIONS: Translations = {
  ...ARITHMETIC,
  ...BRANCHES,
  ...CHARACTERS,
  ...DECIMAL,
  ...FLOATING_POINT,
  ...LOADS_AND_STORES,
  ...LONG_OPERANDS,
  ...SHIFTS,
  EX: execute,
};

const TRANSLATED_KEYS: ReadonlySet<number> = new Set(
  MACHINE_INSTRUCTIONS.filter(({ mnemonic }) => mnemonic in TRANSLATIONS).map(keyOf),
);

export function hasTranslation(bytes: Uint8Array, at: number): boolean {
  return TRANSLATED_KEYS.has(keyAt(bytes, at, bytes[at + 1]));
}

export function translateInstruction(writer: Writer): void {
  const translation = TRANSLATIONS[writer.subject.instruction.mnemonic as ExecutedMnemonic] as Translation;
  translation(writer, writer.fields);
}
