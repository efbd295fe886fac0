import type { Assembly } from '../assembly/assembly.js';
import type { Here } from '../assembly/evaluate.js';
import { usesLocationCounter } from '../assembly/expression.js';
import type { Location } from '../assembly/section.js';
import type { Statement } from '../assembly/statement.js';
import { shift } from '../assembly/value.js';
import { fail } from '../source/statement-error.js';
import { hasValues, type Constant } from './constant.js';
import { encodeAddress, encodeExternal } from './encode-address.js';
import { encodeText } from './encode-text.js';
import { bitLengthsOf, duplicationOf, exponentOf, scaleOf } from './measure.js';

/** Constants that lie end to end, and the storage that the first pass gave them. */
export interface ConstantRun {
  readonly statement: Statement;
  readonly constants: readonly Constant[];
  readonly location: Location;
  readonly size: number;
  /** In a literal, `*` is the instruction that uses it. */
  readonly instruction?: Here;
}

class BitWriter {
  readonly bytes: Uint8Array;
  position: number = 0;

  constructor(size: number) {
    this.bytes = new Uint8Array(size);
  }

  /** Appends `count` bits of `source`, from bit `start` on. */
  write(source: Uint8Array, start: number, count: number): void {
    if ((this.position | start | count) % 8 === 0) {
      this.bytes.set(source.subarray(start / 8, (start + count) / 8), this.position / 8);
      this.position += count;
      return;
    }
    for (let bit = start; bit < start + count; bit++, this.position++) {
      const value = (source[bit >> 3] >> (7 - (bit & 7))) & 1;
      this.bytes[this.position >> 3] |= value << (7 - (this.position & 7));
    }
  }

  /** Repeats what was written from `start` on, until there are `times` of it. */
  repeat(start: number, times: number): void {
    const end = start + (this.position - start) * times;
    while (this.position < end) {
      this.write(this.bytes, start, Math.min(this.position - start, end - this.position));
    }
  }
}

export function generateConstants(assembly: Assembly, run: ConstantRun): Uint8Array {
  const writer = new BitWriter(run.size);
  const here = run.instruction ?? { location: run.location };
  for (const constant of run.constants) {
    const count = duplicationOf(constant, here);
    if (count === 0) {
      continue;
    }
    if (!hasValues(constant)) {
      fail('A constant needs a value; DS reserves storage without one', constant.at);
    }
    const start = writer.position;
    const relocations = assembly.relocations.length;
    writeValues(assembly, run, constant, writer);
    const varies =
      assembly.relocations.length > relocations ||
      constant.addresses.some(({ address }) => usesLocationCounter(address));
    if (!varies) {
      writer.repeat(start, count);
      continue;
    }
    assembly.countRepeatedAddresses((count - 1) * (constant.addresses.length + constant.texts.length));
    for (let done = 1; done < count; done++) {
      writeValues(assembly, run, constant, writer);
    }
  }
  return writer.bytes;
}

function writeValues(assembly: Assembly, run: ConstantRun, constant: Constant, writer: BitWriter): void {
  const { family } = constant.type;
  const start = run.instruction ?? { location: run.location };
  const scale = scaleOf(constant, start);
  const exponent = exponentOf(constant, start);
  bitLengthsOf(constant, start).forEach((bits, index) => {
    const field = { statement: run.statement, location: shift(run.location, writer.position >> 3), bits };
    let bytes: Uint8Array;
    if (constant.addresses.length > 0) {
      const here = run.instruction ?? { location: field.location, length: Math.ceil(bits / 8) };
      bytes = encodeAddress(assembly, constant, constant.addresses[index], field, here);
    } else if (family === 'external') {
      bytes = encodeExternal(assembly, constant, constant.texts[index], field);
    } else {
      bytes = encodeText(constant, constant.texts[index], { bits, scale, exponent }, assembly.codePage);
    }
    const keepsLeft = family === 'character' || family === 'hexadecimal-float';
    writer.write(bytes, keepsLeft ? 0 : 8 * bytes.length - bits, bits);
  });
}
