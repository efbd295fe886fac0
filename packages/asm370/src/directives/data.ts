import { distance, type Assembly } from '../assembly/assembly.js';
import { evaluateInRange, evaluateNumber } from '../assembly/evaluate.js';
import type { Expression } from '../assembly/expression.js';
import type { Statement } from '../assembly/statement.js';
import { DOUBLEWORD } from '../bytes.js';
import { CONSTANT_TYPES } from '../constants/constant-types.js';
import { alignmentOf, parseConstant, type Constant } from '../constants/constant.js';
import { namesWithLiterals, placeLiterals } from '../constants/literal-pool.js';
import { sizeOf } from '../constants/measure.js';
import { assignAttributes, defineConstants } from '../constants/storage.js';
import { Scanner } from '../source/scanner.js';
import { fail } from '../source/statement-error.js';
import { optionalOperands, type Directive } from './directive.js';

const FULLWORD = 4;
const NO_OPERATION = [0x07, 0x00];

export function parseConstants(assembly: Assembly, statement: Statement): Constant[] {
  const scanner = new Scanner(statement.operands);
  const names = namesWithLiterals(assembly, statement, { location: assembly.counter.here });
  try {
    const constants = scanner.list(() => parseConstant(scanner, names));
    scanner.expectEnd();
    return constants;
  } catch (error) {
    // With its name defined, one bad constant is one error.
    assembly.defineLabel(statement, { type: 'U', length: 1 });
    throw error;
  }
}

/** Neighbours with lengths in bits form one run; every other constant is a run of its own. */
function runsOf(constants: readonly Constant[]): Constant[][] {
  const runs: Constant[][] = [];
  constants.forEach((constant, index) => {
    if (constant.inBits && constants[index - 1]?.inBits) {
      runs[runs.length - 1].push(constant);
    } else {
      runs.push([constant]);
    }
  });
  return runs;
}

export function layOut(
  assembly: Assembly,
  statement: Statement,
  constants: Constant[],
  filled: boolean,
): void {
  const { counter } = assembly;
  runsOf(constants).forEach((run, index) => {
    if (filled) {
      assembly.alignWithZeros(statement, alignmentOf(run[0]));
    } else {
      counter.align(statement, alignmentOf(run[0]));
    }
    const here = { location: counter.here };
    const symbol = index === 0 ? assembly.defineLabel(statement) : undefined;
    if (symbol !== undefined) {
      assignAttributes(assembly, statement, symbol, run[0], here);
    }
    if (filled) {
      defineConstants(assembly, statement, run);
    } else {
      counter.reserve(statement, () => sizeOf(run, here));
    }
  });
  statement.end = counter.here;
}

/** A channel command word is four address constants; `order` says which operand each of them holds. */
function channelCommand(lengths: readonly number[], order: readonly number[]): Directive {
  return (assembly, statement) => {
    assembly.alignWithZeros(statement, DOUBLEWORD);
    assembly.defineLabel(statement, { type: 'W', length: DOUBLEWORD });
    const operands = optionalOperands(assembly, statement, 4);
    if (operands.filter((operand) => operand !== undefined).length < 4) {
      fail('A CCW takes four operands: command, address, flags and count', 0);
    }
    const number = (value: number): Expression => ({ kind: 'number', at: 0, value });
    const type = CONSTANT_TYPES.get('A') ?? fail('Type A is missing');
    const constants = lengths.map((length, index) => {
      const addresses = [{ address: operands[order[index]] ?? number(0) }];
      return { at: 0, type, length: number(length), inBits: false, texts: [], addresses };
    });
    defineConstants(assembly, statement, constants, { location: assembly.counter.here });
    statement.end = assembly.counter.here;
  };
}

function conditionalNoOperation(assembly: Assembly, statement: Statement): void {
  const { counter } = assembly;
  assembly.alignWithZeros(statement, NO_OPERATION.length);
  assembly.defineLabel(statement, { type: 'I', length: 1 });
  const here = { location: counter.here };
  const [first, second] = optionalOperands(assembly, statement, 2);
  if (first === undefined || second === undefined) {
    fail('CNOP takes two operands, as in CNOP 0,4', 0);
  }
  const boundary = evaluateNumber(second, here);
  const remainder = evaluateInRange(first, here, 'The first operand', 0, boundary - 1);
  if (![4, 8, 16].includes(boundary) || remainder % 2 !== 0) {
    fail('CNOP takes an even number, and a boundary of 4, 8 or 16', 0);
  }
  counter.align(statement, boundary, remainder);
  const end = counter.here;
  statement.end = end;
  assembly.later(statement, () => {
    const bytes = Uint8Array.from(
      { length: distance(here.location, end) },
      (_, index) => NO_OPERATION[index % 2],
    );
    statement.code = [bytes];
    assembly.emit(here.location, bytes);
  });
}

function cumulativeLength(assembly: Assembly, statement: Statement): void {
  assembly.alignWithZeros(statement, FULLWORD);
  assembly.defineLabel(statement, { type: 'A', length: FULLWORD });
  const location = assembly.counter.here;
  assembly.counter.advance(FULLWORD);
  statement.end = assembly.counter.here;
  if (assembly.counter.section.holdsCode) {
    assembly.relocations.push({ type: 'CXD', location, length: FULLWORD, negative: false });
    assembly.later(statement, () => assembly.emit(location, new Uint8Array(FULLWORD)));
  }
}

const formatZeroCommand: Directive = channelCommand([1, 3, 1, 1, 2], [0, 1, 2, -1, 3]);

export const DATA_DIRECTIVES: Record<string, Directive> = {
  DC: (assembly, statement) => layOut(assembly, statement, parseConstants(assembly, statement), true),
  DS: (assembly, statement) => layOut(assembly, statement, parseConstants(assembly, statement), false),
  CCW: formatZeroCommand,
  CCW0: formatZeroCommand,
  CCW1: channelCommand([1, 1, 2, 4], [0, 2, 3, 1]),
  CNOP: conditionalNoOperation,
  CXD: cumulativeLength,
  LTORG(assembly, statement) {
    assembly.counter.align(statement, DOUBLEWORD);
    assembly.defineLabel(statement, { type: 'U', length: 1 });
    placeLiterals(assembly, statement);
  },
};
