import { CHECK, PROGRAM_MASK, raise } from '../../program-check.js';
import type { Handler, Handlers, Machine, Operands } from '../machine.js';
import {
  conditionOf,
  deliver,
  EXTENDED,
  fromBits,
  LONG,
  maskUnderflow,
  normalize,
  readRegister,
  requireExtendedRegister,
  SHORT,
  trueZero,
  withDigits,
  writeRegister,
  type HexFloat,
  type Precision,
} from './number.js';
import { half, intermediateSum, negate, product, quotient, rounded, squareRoot } from './operations.js';

/** Does an instruction's work, given its first register and its second operand. */
type Operation = (cpu: Machine, register: number, second: HexFloat) => void;

function fromRegister(precision: Precision, operation: Operation): Handler {
  return (cpu, { r1, r2 }) => operation(cpu, r1, readRegister(cpu, r2, precision));
}

function fromStorage(precision: Precision, operation: Operation): Handler {
  return (cpu, { r1, address2 }) => {
    const { storage } = cpu;
    storage.checkFetch(address2, precision === SHORT ? 4 : 8);
    const high = BigInt(storage.getWord(address2) >>> 0);
    const low = precision === SHORT ? 0n : BigInt(storage.getWord(address2 + 4) >>> 0);
    operation(cpu, r1, fromBits((high << 32n) | low, precision));
  };
}

function store({ fpr, storage }: Machine, { r1, address2 }: Operands, words: number): void {
  storage.checkStore(address2, 4 * words);
  for (let index = 0; index < words; index++) {
    storage.setWord(address2 + 4 * index, Number(BigInt.asIntN(32, fpr[r1] >> (index === 0 ? 32n : 0n))));
  }
}

/** The first operand, in the format of the second. */
function firstLike(cpu: Machine, register: number, second: HexFloat): HexFloat {
  return readRegister(cpu, register, second.digits as Precision);
}

/** A sum whose fraction is zero has lost all significance. */
function sum(cpu: Machine, register: number, second: HexFloat, normalized: boolean): void {
  const exact = intermediateSum(firstLike(cpu, register, second), second);
  const result = withDigits(normalized && exact.fraction !== 0n ? normalize(exact) : exact, second.digits);
  cpu.psw.cc = conditionOf(maskUnderflow(cpu, result));
  if (result.fraction !== 0n) {
    deliver(cpu, register, result);
  } else if ((cpu.psw.mask & PROGRAM_MASK.significance) === 0) {
    writeRegister(cpu, register, trueZero(result.digits));
  } else {
    writeRegister(cpu, register, { ...result, negative: false });
    raise(CHECK.significance);
  }
}

const add: Operation = (cpu, register, second) => sum(cpu, register, second, true);
const subtract: Operation = (cpu, register, second) => sum(cpu, register, negate(second), true);
const addUnnormalized: Operation = (cpu, register, second) => sum(cpu, register, second, false);
const subtractUnnormalized: Operation = (cpu, register, second) => sum(cpu, register, negate(second), false);

const compare: Operation = (cpu, register, second) => {
  cpu.psw.cc = conditionOf(intermediateSum(firstLike(cpu, register, second), negate(second)));
};

const divide: Operation = (cpu, register, second) => {
  deliver(cpu, register, quotient(firstLike(cpu, register, second), second));
};

function multiplyTo(precision: Precision): Operation {
  return (cpu, register, second) => {
    if (precision === EXTENDED) {
      requireExtendedRegister(register);
    }
    deliver(cpu, register, product(firstLike(cpu, register, second), second, precision));
  };
}

const loadAndTest: Operation = (cpu, register, second) => {
  writeRegister(cpu, register, second);
  cpu.psw.cc = conditionOf(second);
};
const complement: Operation = (cpu, register, second) => loadAndTest(cpu, register, negate(second));
const positive: Operation = (cpu, register, second) =>
  loadAndTest(cpu, register, { ...second, negative: false });
const negative: Operation = (cpu, register, second) =>
  loadAndTest(cpu, register, { ...second, negative: true });
const halve: Operation = (cpu, register, second) => deliver(cpu, register, half(second));
const root: Operation = (cpu, register, second) => deliver(cpu, register, squareRoot(second));

function roundTo(precision: Precision): Operation {
  return (cpu, register, second) => deliver(cpu, register, rounded(second, precision));
}

export const FLOATING_POINT = {
  LER: fromRegister(SHORT, writeRegister),
  LE: fromStorage(SHORT, writeRegister),
  LDR: fromRegister(LONG, writeRegister),
  LD: fromStorage(LONG, writeRegister),
  STE: (cpu, operands) => store(cpu, operands, 1),
  STD: (cpu, operands) => store(cpu, operands, 2),

  LTER: fromRegister(SHORT, loadAndTest),
  LTDR: fromRegister(LONG, loadAndTest),
  LCER: fromRegister(SHORT, complement),
  LCDR: fromRegister(LONG, complement),
  LPER: fromRegister(SHORT, positive),
  LPDR: fromRegister(LONG, positive),
  LNER: fromRegister(SHORT, negative),
  LNDR: fromRegister(LONG, negative),
  LRER: fromRegister(LONG, roundTo(SHORT)),
  LRDR: fromRegister(EXTENDED, roundTo(LONG)),
  HER: fromRegister(SHORT, halve),
  HDR: fromRegister(LONG, halve),
  SQER: fromRegister(SHORT, root),
  SQDR: fromRegister(LONG, root),

  AER: fromRegister(SHORT, add),
  AE: fromStorage(SHORT, add),
  ADR: fromRegister(LONG, add),
  AD: fromStorage(LONG, add),
  AXR: fromRegister(EXTENDED, add),
  SER: fromRegister(SHORT, subtract),
  SE: fromStorage(SHORT, subtract),
  SDR: fromRegister(LONG, subtract),
  SD: fromStorage(LONG, subtract),
  SXR: fromRegister(EXTENDED, subtract),
  AUR: fromRegister(SHORT, addUnnormalized),
  AU: fromStorage(SHORT, addUnnormalized),
  AWR: fromRegister(LONG, addUnnormalized),
  AW: fromStorage(LONG, addUnnormalized),
  SUR: fromRegister(SHORT, subtractUnnormalized),
  SU: fromStorage(SHORT, subtractUnnormalized),
  SWR: fromRegister(LONG, subtractUnnormalized),
  SW: fromStorage(LONG, subtractUnnormalized),

  CER: fromRegister(SHORT, compare),
  CE: fromStorage(SHORT, compare),
  CDR: fromRegister(LONG, compare),
  CD: fromStorage(LONG, compare),

  MER: fromRegister(SHORT, multiplyTo(LONG)),
  ME: fromStorage(SHORT, multiplyTo(LONG)),
  MDR: fromRegister(LONG, multiplyTo(LONG)),
  MD: fromStorage(LONG, multiplyTo(LONG)),
  MXDR: fromRegister(LONG, multiplyTo(EXTENDED)),
  MXD: fromStorage(LONG, multiplyTo(EXTENDED)),
  MXR: fromRegister(EXTENDED, multiplyTo(EXTENDED)),
  DER: fromRegister(SHORT, divide),
  DE: fromStorage(SHORT, divide),
  DDR: fromRegister(LONG, divide),
  DD: fromStorage(LONG, divide),
  DXR: fromRegister(EXTENDED, divide),
} satisfies Handlers;
