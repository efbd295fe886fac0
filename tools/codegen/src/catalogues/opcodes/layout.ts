import type { FormatRow } from './schema.js';

interface Field {
  name: string;
  bit: number;
  width: number;
  signed: boolean;
}

export type Operand =
  | { kind: string; field: Field }
  | { kind: 'storage'; displacement: Field; base: Field; index?: Field; length?: Field };

const KIND_BY_LETTERS: Readonly<Record<string, string>> = {
  R: 'register',
  M: 'mask',
  I: 'immediate',
  UI: 'immediate',
  RI: 'relative',
};

export function fieldNames(syntax: string): string[] {
  return syntax.match(/\w+/g) ?? [];
}

/** Where each operand of a syntax such as `R1,D2(X2,B2)` lies in an instruction of this format. */
export function layOut(syntax: string, format: FormatRow): Operand[] {
  const operands = syntax.match(/\w+(\(.*?\))?/g) ?? [];
  return operands.map((operand) => {
    const [first, ...inBrackets] = fieldNames(operand).map((name) => fieldOf(format, name));
    const base = inBrackets.pop();
    if (base === undefined) {
      return { kind: KIND_BY_LETTERS[first.name.replace(/\d/, '')], field: first };
    }
    const middle = inBrackets.at(0);
    const role = middle?.name.startsWith('L') ? 'length' : 'index';
    return { kind: 'storage', displacement: first, base, [role]: middle };
  });
}

function fieldOf({ fields, signed = [] }: FormatRow, name: string): Field {
  const [bit, width] = fields[name];
  return { name, bit, width, signed: signed.includes(name) };
}

/** The instruction in hexadecimal with zeros for its operands, apart from a mask that its name implies. */
export function templateOf(opcode: string, { length, fields }: FormatRow, mask?: number): string {
  const digits = Array.from(opcode.slice(0, 2).padEnd(2 * length, '0'));
  const place = ([bit]: [number, number], text: string): void => {
    digits.splice(bit / 4, text.length, ...text);
  };
  if (opcode.length > 2) {
    place(fields.OP, opcode.slice(2));
  }
  if (mask !== undefined) {
    place(fields.M1, mask.toString(16).toUpperCase());
  }
  return digits.join('');
}
