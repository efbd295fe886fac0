import { describe, expect, it } from 'vitest';
import { StoragePool, type Cpu } from '../index.js';
import { hexAt, loaded } from '../testing/code.js';

// The translator picks its code by an operand's length, so these try the lengths on both sides of each choice.

const DATA = 0x4000;
const DATA_BYTES = 0x1000;
const PATTERN = Uint8Array.from({ length: DATA_BYTES }, (_, at) => 1 + ((at * 7) % 251));
const LENGTHS = [1, 2, 3, 4, 7, 8, 9, 15, 16, 17, 33, 120, 121, 208, 209, 256];
const pool = new StoragePool();

function expectSameAsInterpreted(lines: string[], prepare: (cpu: Cpu) => void = () => {}): void {
  const [translated, interpreted] = (['always', 'never'] as const).map((translate) => {
    const cpu = loaded([...lines, 'SVC 3'], { pool, translate });
    cpu.write(DATA, PATTERN);
    cpu.gpr[11] = DATA;
    prepare(cpu);
    const state = [cpu.run(1e6), { ...cpu.psw }, [...cpu.gpr], hexAt(cpu, DATA, DATA_BYTES)];
    cpu.release();
    return state;
  });
  expect(translated, lines.join('\n')).toEqual(interpreted);
}

describe('translated code does what the interpreter does', () => {
  it.each(LENGTHS)('when it fills, clears and moves %i bytes', (length) => {
    expectSameAsInterpreted([
      `MVC 2(${length},11),1(11)`,
      `XC 301(${length},11),301(11)`,
      `MVC 603(${length},11),605(11)`,
      `MVC 905(${length},11),903(11)`,
    ]);
  });

  it.each([256, 257, 1000])('when MVCL moves and pads %i bytes each', (length) => {
    const registers = { 2: DATA + 1, 3: 2 * length, 4: DATA + 5, 5: 0x4000_0000 + length };
    expectSameAsInterpreted(['MVCL 2,4'], (cpu) => Object.assign(cpu.gpr, registers));
  });

  it.each([0, 119, 120, 121, 127, 128, 240, 499, 500])('when byte %i of a long target is read-only', (at) => {
    expectSameAsInterpreted(['MVCL 2,4'], (cpu) => {
      Object.assign(cpu.gpr, { 2: DATA + 7, 3: 500 });
      cpu.protect(DATA + 7 + at, 1);
    });
  });

  it('when it stores and loads any range of registers', () => {
    for (let first = 0; first < 16; first++) {
      const stores = Array.from({ length: 16 }, (_, last) => `STM ${first},${last},${200 + 64 * last}(11)`);
      expectSameAsInterpreted(['LM 12,10,1(11)', ...stores, `LM ${first},${(3 * first + 7) % 16},99(11)`]);
    }
  });

  it('when it converts the numbers around each power of ten', () => {
    for (let power = 1; power < 2 ** 31; power *= 10) {
      const lines = ['CVD 1,0(0,11)', 'BCTR 1,0', 'CVD 1,8(0,11)', 'MP 8(8,11),30(1,11)'];
      expectSameAsInterpreted(lines, (cpu) => {
        cpu.gpr[1] = power;
        cpu.write(DATA + 30, [0x9c]);
      });
    }
  });
});
