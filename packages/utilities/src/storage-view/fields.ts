import { dummyUsingsAt, symbolsOf, type DebugSymbol } from '@complete370/asm370';
import { decodePacked, decodeZoned, InvalidDecimalError } from '@complete370/ebcdic';
import type { AddressSpace } from './address-space.js';
import { hexBytes, printable } from './hex.js';

/** A symbol at its place in storage. */
export interface Field extends Omit<DebugSymbol, 'offset'> {
  /** Its module or DSECT. */
  readonly owner: string;
  readonly address: number;
}

const MOST_HEX_BYTES: number = 16;
const MOST_CHARACTERS: number = 64;
const LONGEST_DECIMAL: number = 16;

/** Instructions, sections, macro calls and equates have none. */
export function hasValue({ type }: Field): boolean {
  return !'IJMU'.includes(type);
}

/** The labels of all modules. With `instruction`, first the fields of the DSECTs that have a USING there. */
export function fieldsOf(space: AddressSpace, instruction?: number): Field[] {
  const labels = space.image.modules.flatMap(({ address, module }) =>
    symbolsOf(module).symbols.map((symbol) => placed(symbol, module.name, address)),
  );
  return [...(instruction === undefined ? [] : mappedFields(space, instruction)), ...labels];
}

/** As its type suggests, followed by its bytes. */
export function valueOf(space: AddressSpace, field: Field): string {
  const { type, address, length } = field;
  const bytes = space.read(address, Math.min(length, MOST_CHARACTERS));
  if (!hasValue(field) || bytes === undefined) {
    return bytes === undefined ? 'no storage there' : '';
  }
  const more = (most: number): string => (length > most ? '...' : '');
  if (type === 'C' && space.codePage.decode(bytes) === printable(bytes, space.codePage)) {
    return `C'${space.codePage.decode(bytes)}'${more(MOST_CHARACTERS)}`;
  }
  const digits = `X'${hexBytes(bytes.subarray(0, MOST_HEX_BYTES))}'${more(MOST_HEX_BYTES)}`;
  const number = numberIn(bytes, type);
  return number === '' ? digits : `${number} (${digits})`;
}

function numberIn(bytes: Uint8Array, type: string): string {
  if ('FHG'.includes(type) && bytes.length > 0) {
    return String(BigInt.asIntN(8 * bytes.length, BigInt(`0x${hexBytes(bytes)}`)));
  }
  if (!'PZ'.includes(type) || bytes.length === 0 || bytes.length > LONGEST_DECIMAL) {
    return '';
  }
  try {
    return String(type === 'P' ? decodePacked(bytes) : decodeZoned(bytes));
  } catch (error) {
    if (error instanceof InvalidDecimalError) {
      return 'not a decimal number';
    }
    throw error;
  }
}

function mappedFields(space: AddressSpace, instruction: number): Field[] {
  const { registers } = space.image;
  const at = space.moduleAt(instruction);
  if (at === undefined || registers === undefined) {
    return [];
  }
  const usings = dummyUsingsAt(at.module, instruction - at.address);
  const { dummySections } = symbolsOf(at.module);
  return [...new Map(usings.reverse().map((using) => [using.section, using])).values()].flatMap(
    ({ section, register, offset }) => {
      const start = space.addressIn(registers[register]) - offset;
      const fields = dummySections.find(({ name }) => name === section)?.fields ?? [];
      return fields.map((symbol) => placed(symbol, section, start));
    },
  );
}

function placed({ name, type, length, offset }: DebugSymbol, owner: string, start: number): Field {
  return { name, type, length, owner, address: start + offset };
}
