import { ATTRIBUTE_TEXTS, findInstruction, findOpcode, type Instruction } from '@complete370/cpu370';
import { section } from './layout.js';

export const OPCODE_PREFIX: RegExp = /^(?:opcode|instruction)[ =]*/i;

/** `AD` is both a mnemonic and an opcode, so there may be two answers. */
export function explainInstruction(query: string): string[] {
  const name = query.replace(OPCODE_PREFIX, '');
  const digits = name.replace(/^X'(.*)'$|^0x(.*)$/i, '$1$2');
  const found = new Set([findInstruction(name), findOpcode(digits.padStart(2, '0'))]);
  return [...found].filter((instruction) => instruction !== undefined).map(describe);
}

function describe(instruction: Instruction): string {
  const { mnemonic, name, opcode, format, length, syntax, facility, aliasOf, mask } = instruction;
  const attributes = instruction.attributes.map((attribute) => ATTRIBUTE_TEXTS[attribute]);
  return section(`${mnemonic}  ${name}`, [
    `Opcode:     X'${opcode}'${instruction.withdrawn ? ' (since given to another instruction)' : ''}`,
    aliasOf && `Stands for: ${aliasOf}${mask === undefined ? '' : ` with mask ${mask}`}`,
    `Format:     ${format}, ${length} bytes`,
    `Operands:   ${syntax || 'none'}`,
    `Facility:   ${facility}`,
    attributes.length > 0 && `Attributes: ${attributes.join('; ')}`,
    !instruction.executed && 'It assembles, but a program that runs it here abends.',
  ]);
}
