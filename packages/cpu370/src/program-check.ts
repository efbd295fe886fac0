/** The program interruption codes. Code 7 is the abend that programmers know as S0C7. */
export const CHECK = {
  operation: 0x01,
  privilegedOperation: 0x02,
  execute: 0x03,
  protection: 0x04,
  addressing: 0x05,
  specification: 0x06,
  data: 0x07,
  fixedOverflow: 0x08,
  fixedDivide: 0x09,
  decimalOverflow: 0x0a,
  decimalDivide: 0x0b,
  exponentOverflow: 0x0c,
  exponentUnderflow: 0x0d,
  significance: 0x0e,
  floatingDivide: 0x0f,
  squareRoot: 0x1d,
  stackFull: 0x30,
  stackEmpty: 0x31,
} as const;

/** The bits of the program mask. Each turns a condition into a program check. */
export const PROGRAM_MASK = {
  fixedOverflow: 8,
  decimalOverflow: 4,
  exponentUnderflow: 2,
  significance: 1,
} as const;

/** Ends an instruction early. It never leaves the package: `run` and `step` turn it into a stop. */
export class ProgramCheck extends Error {
  constructor(readonly code: number) {
    super(`Program check ${code}`);
  }
}

/** Collecting a stack trace costs more than a thousand instructions, so each error is made once. */
const made: ProgramCheck[] = [];

export function raise(code: number): never {
  throw (made[code] ??= new ProgramCheck(code));
}
