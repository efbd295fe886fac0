import type { Assembly } from '../assembly/assembly.js';
import { evaluate, type Here } from '../assembly/evaluate.js';
import { resolveAddress, type WrittenOperand } from '../assembly/address.js';
import type { Section, Location } from '../assembly/section.js';
import type { Statement } from '../assembly/statement.js';
import { addressOf } from '../assembly/value.js';
import { DOUBLEWORD, writeNumber } from '../bytes.js';
import { WARNING } from '../diagnostic.js';
import { fail } from '../source/statement-error.js';
import type { Constant } from './constant.js';

/** Where one value of a constant goes. */
export interface Field {
  readonly statement: Statement;
  readonly location: Location;
  readonly bits: number;
}

const DISPLACEMENT_BITS = 12;

function numberBytes(value: number, { bits }: Field): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(bits / 8));
  writeNumber(bytes, 0, bytes.length, value);
  return bytes;
}

function addRelocation(
  assembly: Assembly,
  constant: Constant,
  field: Field,
  target: Section,
  negative = false,
): void {
  if (constant.inBits) {
    fail('A constant with a length in bits cannot hold an address', constant.at);
  }
  if (field.location.stretch.section.holdsCode) {
    const letter = constant.type.name[0];
    const type = letter === 'V' || letter === 'Q' ? letter : 'A';
    assembly.relocations.push({ type, location: field.location, length: field.bits / 8, target, negative });
  }
}

/** Types A, Y and S. */
export function encodeAddress(
  assembly: Assembly,
  constant: Constant,
  { address, first, second }: WrittenOperand,
  field: Field,
  here: Here,
): Uint8Array {
  const takesBase = constant.type.family === 'base-displacement';
  const extra = second ?? (takesBase ? undefined : first);
  if (extra !== undefined) {
    fail(`A constant of type ${constant.type.name} takes no such register`, extra.at);
  }
  if (takesBase) {
    const { base, displacement } = resolveAddress(address, first, here, assembly.usings);
    return numberBytes((base << DISPLACEMENT_BITS) | displacement, field);
  }
  const value = evaluate(address, here);
  for (const { stretch, count } of value.terms) {
    // A name in a dummy section stands for its offset there.
    const relocatable = stretch.section.kind !== 'DSECT' && stretch.section.kind !== 'DXD';
    for (let done = 0; relocatable && done < Math.abs(count); done++) {
      addRelocation(assembly, constant, field, stretch.section, count < 0);
    }
  }
  if (value.terms.length === 0 && Math.abs(value.offset) >= 2 ** field.bits) {
    assembly.reporter.report(
      field.statement,
      `${value.offset} does not fit in ${field.bits} bits`,
      WARNING,
      address.at,
    );
  }
  return numberBytes(addressOf(value), field);
}

/** Types V, Q and J, whose values are the names of sections. */
export function encodeExternal(
  assembly: Assembly,
  constant: Constant,
  name: string,
  field: Field,
): Uint8Array {
  const letter = constant.type.name[0];
  if (letter === 'V') {
    addRelocation(assembly, constant, field, assembly.external(name));
    return numberBytes(0, field);
  }
  const section = assembly.counters.get(name)?.section;
  if (letter === 'J') {
    return numberBytes(
      section?.length ?? fail(`${name} is not a section of this assembly`, constant.at),
      field,
    );
  }
  if (section?.kind !== 'DXD' && section?.kind !== 'DSECT') {
    fail(`${name} is not the name of a DXD or a DSECT`, constant.at);
  }
  section.pseudoRegisterAlignment ??= DOUBLEWORD;
  addRelocation(assembly, constant, field, section);
  return numberBytes(0, field);
}
