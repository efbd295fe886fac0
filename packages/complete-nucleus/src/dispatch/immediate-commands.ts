import { ATTRIBUTE_TEXTS, findOpcode } from '@complete370/cpu370';
import type { CodePage } from '@complete370/ebcdic';
import type { KeyAssignments } from './keyboard.js';

export interface ImmediateContext {
  readonly codePage: CodePage;
  /** Those of the program on the level. */
  readonly assignedKeys: KeyAssignments;
}

type ImmediateCommand = (parameter: string, context: ImmediateContext) => string[];

const MOST_CHARACTERS: number = 40;
const HIGHEST_NUMBER: number = 2 ** 31 - 1;
const PF_KEYS: readonly number[] = Array.from({ length: 24 }, (_, index) => index + 1);
const HALF_A_LINE: number = 39;

function describeOpcode(parameter: string): string[] {
  if (!/^(?:[\dA-F]{2}){1,2}$/i.test(parameter)) {
    return ['*C. takes an opcode of two or four hexadecimal digits, such as *C.1A'];
  }
  const instruction = findOpcode(parameter);
  if (instruction === undefined) {
    return [
      `No instruction has the opcode ${parameter.toUpperCase()}. Those of the S format have four digits.`,
    ];
  }
  const { name, mnemonic, opcode, format, syntax, attributes } = instruction;
  return [
    `NAME: ${name}`,
    `MNEMONIC: ${mnemonic}`,
    `OPCODE: ${opcode}`,
    `FORMAT: ${format}`,
    `OPERANDS: ${syntax.replace(/,(?![^(]*\))/g, ', ') || 'none'}`,
    `ATTRIB: ${attributes.map((attribute) => ATTRIBUTE_TEXTS[attribute]).join('\n        ') || 'none'}`,
  ].map((line) => line.toUpperCase());
}

function showCodes(parameter: string, { codePage }: ImmediateContext): string[] {
  if (parameter === '' || parameter.length > MOST_CHARACTERS) {
    return [`*E. takes 1 to ${MOST_CHARACTERS} characters, such as *E.ABC`];
  }
  return [Buffer.from(codePage.encode(parameter, '?')).toString('hex').toUpperCase()];
}

function showHexadecimal(parameter: string): string[] {
  return /^\d+$/.test(parameter) && Number(parameter) <= HIGHEST_NUMBER
    ? [Number(parameter).toString(16).toUpperCase()]
    : [`*N. takes a number from 0 to ${HIGHEST_NUMBER}`];
}

/** ALL lists the keys without an assignment too. Twenty-four lines fit only in two columns. */
function showKeys(parameter: string, { assignedKeys }: ImmediateContext): string[] {
  const isAll = parameter.toUpperCase() === 'ALL';
  if (!isAll && parameter !== '') {
    return ['*P. takes ALL or nothing'];
  }
  const lines = PF_KEYS.filter((key) => isAll || assignedKeys[key]).map((key) => {
    const [, option = '', line = ''] = /^(\/D(?= ))? *(.*)$/is.exec(assignedKeys[key] ?? '') ?? [];
    return `PF${String(key).padStart(2, '0')}${option.toUpperCase()} = ${line}`;
  });
  const half = PF_KEYS.length / 2;
  if (lines.length < PF_KEYS.length) {
    return lines.length > 0 ? lines : ['No PF keys are assigned on this level.'];
  }
  return lines.slice(0, half).map((line, index) => `${line.padEnd(HALF_A_LINE)} ${lines[half + index]}`);
}

const COMMANDS: Readonly<Record<string, ImmediateCommand | undefined>> = {
  C: describeOpcode,
  E: showCodes,
  N: showHexadecimal,
  P: showKeys,
};

/** The answer to `*C.`, `*E.`, `*N.` or `*P.`; nothing for any other text. */
export function immediateAnswer(text: string, context: ImmediateContext): string | undefined {
  const [, letter = '', parameter = ''] = /^\*([A-Z])\.(.*)$/is.exec(text) ?? [];
  return COMMANDS[letter.toUpperCase()]?.(parameter, context).join('\n');
}
