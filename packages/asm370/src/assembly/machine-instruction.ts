import {
  encodeInstruction,
  type Instruction,
  type InstructionField,
  type Operand,
  type StorageOperand,
  type ValueOperand,
} from '@complete370/cpu370';
import { namesWithLiterals } from '../constants/literal-pool.js';
import { WARNING } from '../diagnostic.js';
import { Scanner } from '../source/scanner.js';
import { fail } from '../source/statement-error.js';
import { parseAddress, resolveAddress, type WrittenOperand } from './address.js';
import type { Assembly } from './assembly.js';
import {
  attributesOf,
  checkRange,
  evaluate,
  evaluateInRange,
  evaluateNumber,
  evaluateRegister,
  type Here,
} from './evaluate.js';
import { parseExpression, type Expression, type Names } from './expression.js';
import type { Statement } from './statement.js';
import { addressOf, combine, settle, valueAt, type Value } from './value.js';

const HALFWORD = 2;

export function assembleInstruction(
  assembly: Assembly,
  statement: Statement,
  instruction: Instruction,
): void {
  const { length } = instruction;
  assembly.alignWithZeros(statement, HALFWORD);
  assembly.defineLabel(statement, { type: 'I', length });
  const here = { location: assembly.counter.here, length };
  assembly.counter.advance(length);
  statement.end = assembly.counter.here;
  statement.layout = 'instruction';

  const isRelative = instruction.operands.some(({ kind }) => kind === 'relative');
  const names = namesWithLiterals(assembly, statement, here, isRelative ? HALFWORD : 1);
  const operands = parseOperands(instruction, statement.operands, names);
  assembly.later(statement, () => {
    const encoder = new OperandEncoder(assembly, statement, here);
    instruction.operands.forEach((operand, index) => encoder.encode(operand, operands[index]));
    const bytes = encodeInstruction(instruction, encoder.fields);
    statement.code = [bytes];
    assembly.emit(here.location, bytes);
  });
}

function parseOperands(
  { operands, mnemonic, syntax }: Instruction,
  text: string,
  names: Names,
): WrittenOperand[] {
  // What follows an instruction that has no operands is remarks.
  if (operands.length === 0) {
    return [];
  }
  const scanner = new Scanner(text);
  const wrongCount = (): never => {
    const count = operands.length === 1 ? 'one operand' : `${operands.length} operands`;
    fail(`${mnemonic} takes ${count}: ${syntax}`, scanner.position);
  };
  if (text === '' && /^NOPR?$/.test(mnemonic)) {
    return [{ address: { kind: 'number', at: 0, value: 0 } }];
  }
  const written = operands.map((operand, index) => {
    if (scanner.atEnd) {
      wrongCount();
    }
    if (index > 0) {
      scanner.expect(',');
    }
    return operand.kind === 'storage'
      ? parseAddress(scanner, names)
      : { address: parseExpression(scanner, names) };
  });
  if (scanner.peek() === ',') {
    wrongCount();
  }
  scanner.expectEnd();
  return written;
}

class OperandEncoder {
  readonly fields: Record<string, number> = {};

  constructor(
    private readonly assembly: Assembly,
    private readonly statement: Statement,
    private readonly here: Here,
  ) {}

  encode(operand: Operand, written: WrittenOperand): void {
    if (operand.kind === 'storage') {
      this.#encodeStorage(operand, written);
    } else {
      this.fields[operand.field.name] = this.#valueOf(operand, written.address);
    }
  }

  #valueOf({ kind, field }: ValueOperand, expression: Expression): number {
    const range = 2 ** field.width;
    switch (kind) {
      case 'register':
        return evaluateRegister(expression, this.here);
      case 'mask':
        return evaluateInRange(expression, this.here, 'A mask', 0, range - 1);
      case 'relative':
        return checkRange(
          this.#halfwordsTo(expression),
          'The distance in halfwords',
          -range / 2,
          range / 2 - 1,
        );
      case 'immediate': {
        const value = evaluateInRange(expression, this.here, 'The immediate value', -range / 2, range - 1);
        if (field.signed && value >= range / 2) {
          this.#warn(`${value} does not fit a signed field, and acts as ${value - range}`, expression);
        }
        return value;
      }
    }
  }

  #halfwordsTo(expression: Expression): number {
    const target = evaluate(expression, this.here);
    if (target.terms.length === 0) {
      this.#warn('An absolute target is taken as a number of halfwords', expression);
      return target.offset;
    }
    this.#show(1, target);
    const difference = combine(target, valueAt(this.here.location), -1);
    if (difference.terms.length > 0) {
      this.#checkOtherSection(difference, expression);
    }
    const bytes = addressOf(difference);
    return bytes % HALFWORD === 0 ? bytes / HALFWORD : fail('The target is at an odd address', expression.at);
  }

  /** The linker keeps the sections of one assembly in order, so the distance holds unless one is replaced. */
  #checkOtherSection(difference: Value, expression: Expression): void {
    const inCode = settle(this.here.location).stretch.section.holdsCode;
    const { terms } = difference;
    if (!inCode || terms.length !== 2 || !terms.every(({ stretch }) => stretch.section.holdsCode)) {
      fail('A relative target must lie in a control section of this assembly', expression.at);
    }
    this.#warn('The target is in another section, which must keep its place when it is linked', expression);
  }

  #encodeStorage(operand: StorageOperand, { address, first, second }: WrittenOperand): void {
    const { index, length } = operand;
    const baseOnly = index === undefined && length === undefined;
    if (baseOnly && second !== undefined) {
      fail('This operand takes a base register only, as in 0(R1)', (first ?? second).at);
    }
    const resolved = resolveAddress(address, baseOnly ? first : second, this.here, this.assembly.usings);
    this.fields[operand.base.name] = resolved.base;
    this.fields[operand.displacement.name] = resolved.displacement;
    this.#show(operand.displacement.name === 'D1' ? 0 : 1, resolved.value);
    if (index !== undefined && first !== undefined) {
      this.fields[index.name] = evaluateRegister(first, this.here);
    }
    if (length !== undefined) {
      this.fields[length.name] = this.#lengthCode(length, address, first);
    }
  }

  /** One less than the length. A length of zero, as written for the target of EX, is coded as zero. */
  #lengthCode(field: InstructionField, address: Expression, explicit: Expression | undefined): number {
    const length = explicit ? evaluateNumber(explicit, this.here) : attributesOf(address, this.here).length;
    const what = explicit ? 'The length' : 'The implied length';
    return Math.max(checkRange(length, what, 0, 2 ** field.width, (explicit ?? address).at) - 1, 0);
  }

  #show(column: number, value: Value | undefined): void {
    (this.statement.addresses ??= [])[column] = value;
  }

  #warn(cause: string, { at }: Expression): void {
    this.assembly.reporter.report(this.statement, cause, WARNING, at);
  }
}
