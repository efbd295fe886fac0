/** WebAssembly instructions as a tree. A number in a list is one byte of the binary format. */
export type Code = readonly (number | Code)[] | Local | Structure | Branch | Call;

/** Code that leaves one value. A number is an i32 constant, and a bigint an i64 constant. */
export type Value = Code | number | bigint;

export const I32: number = 0x7f;
export const I64: number = 0x7e;
export const V128: number = 0x7b;
const NO_RESULT: number = 0x40;

const OPCODE = {
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  return: 0x0f,
  call: 0x10,
  drop: 0x1a,
  select: 0x1b,
  localGet: 0x20,
  localSet: 0x21,
  i32Const: 0x41,
  i64Const: 0x42,
} as const;

/** Names a block or loop, so that a branch need not know how deeply it is nested. */
export type Label = symbol;

export class Local {
  constructor(readonly index: number) {}

  set(value: Value): Code {
    return [push(value), OPCODE.localSet, unsigned(this.index)];
  }
}

class Structure {
  constructor(
    readonly opcode: number,
    readonly result: number,
    readonly label: Label | undefined,
    readonly body: Code,
  ) {}
}

class Branch {
  constructor(
    readonly opcode: number,
    readonly label: Label,
  ) {}
}

class Call {
  constructor(readonly name: string) {}
}

/** The variable-length encoding (LEB128) of sizes and indexes. */
export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

function signed(value: number): Code {
  return value >= -64 && value < 64 ? [value & 0x7f] : [(value & 0x7f) | 0x80, signed(value >> 7)];
}

function signedLong(value: bigint): Code {
  const isShort = BigInt.asIntN(32, value) === value;
  return isShort ? signed(Number(value)) : [Number(value & 0x7fn) | 0x80, signedLong(value >> 7n)];
}

export function push(value: Value): Code {
  if (typeof value === 'number') {
    return [OPCODE.i32Const, signed(value | 0)];
  }
  return typeof value === 'bigint' ? [OPCODE.i64Const, signedLong(BigInt.asIntN(64, value))] : value;
}

/** A branch to a block's label leaves the block. */
export function block(label: Label, body: Code, result: number = NO_RESULT): Code {
  return new Structure(OPCODE.block, result, label, body);
}

/** A branch to a loop's label starts it again. */
export function loop(label: Label, body: Code): Code {
  return new Structure(OPCODE.loop, NO_RESULT, label, body);
}

export function when(condition: Value, body: Code, otherwise?: Code): Code {
  const arms = otherwise === undefined ? body : [body, OPCODE.else, otherwise];
  return [push(condition), new Structure(OPCODE.if, NO_RESULT, undefined, arms)];
}

/** Runs the body at least once. */
export function doWhile(body: Code, condition: Value): Code {
  const again = Symbol();
  return loop(again, [body, branchIf(condition, again)]);
}

export function whileTrue(condition: Value, body: Code): Code {
  return when(condition, doWhile(body, condition));
}

export function branch(label: Label, result: Value = []): Code {
  return [push(result), new Branch(OPCODE.br, label)];
}

export function branchIf(condition: Value, label: Label, result?: Value): Code {
  const jump = [push(condition), new Branch(OPCODE.brIf, label)];
  return result === undefined ? jump : [push(result), jump, OPCODE.drop];
}

export function returns(result: Value = []): Code {
  return [push(result), OPCODE.return];
}

/** Evaluates both values. */
export function select(condition: Value, ifTrue: Value, ifFalse: Value): Code {
  return [push(ifTrue), push(ifFalse), push(condition), OPCODE.select];
}

export function call(name: string, values: readonly Value[]): Code {
  return [values.map(push), new Call(name)];
}

/** The bytes of a function's body, or of any other tree. */
export function encode(tree: Code, functionIndex: (name: string) => number = () => 0): number[] {
  const bytes: number[] = [];
  const open: (Label | undefined)[] = [];
  const write = (code: Code): void => {
    if (Array.isArray(code)) {
      const pieces = code as readonly (number | Code)[];
      for (let index = 0; index < pieces.length; index++) {
        const piece = pieces[index];
        if (typeof piece === 'number') {
          bytes.push(piece);
        } else {
          write(piece);
        }
      }
    } else if (code instanceof Local) {
      bytes.push(OPCODE.localGet);
      write(unsigned(code.index));
    } else if (code instanceof Structure) {
      bytes.push(code.opcode, code.result);
      open.push(code.label);
      write(code.body);
      open.pop();
      bytes.push(OPCODE.end);
    } else if (code instanceof Branch) {
      bytes.push(code.opcode);
      write(unsigned(open.length - 1 - open.lastIndexOf(code.label)));
    } else if (code instanceof Call) {
      bytes.push(OPCODE.call);
      write(unsigned(functionIndex(code.name)));
    }
  };
  write(tree);
  return bytes;
}

export const END: Code = [OPCODE.end];
