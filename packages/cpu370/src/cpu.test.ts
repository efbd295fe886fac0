import { describe, expect, it } from 'vitest';
import type { CpuOptions } from './index.js';
import { assemble, hexAt, loaded, ORIGIN } from './testing/code.js';

const LINE = 0x100_0000;
const check = (code: number) => ({ kind: 'check', code });
const svc = (number: number) => ({ kind: 'svc', number });

describe.each(['never', 'always'] as const)('with translate: %s', (translate) => {
  const cpuWith = (
    lines: string[],
    registers: Record<number, number> = {},
    options: Partial<CpuOptions> = {},
  ) => {
    const cpu = loaded(lines, { translate, ...options });
    Object.assign(cpu.gpr, registers);
    return cpu;
  };

  it('stops after an SVC, also one that EX supplies, and goes on from there', () => {
    const cpu = cpuWith(['SVC 35', 'EX 1,@call(0,12)', 'call: SVC 0'], { 1: 13 });
    expect([cpu.run(100), cpu.psw.address, cpu.instructionLength]).toEqual([svc(35), ORIGIN + 2, 2]);
    expect([cpu.run(100), cpu.psw.address, cpu.instructionLength]).toEqual([svc(13), ORIGIN + 6, 4]);
  });

  it('steps one instruction even if it branches to itself', () => {
    const cpu = cpuWith(['BCT 1,0(0,12)'], { 1: 5 });
    expect([cpu.step(), cpu.gpr[1], cpu.instructionCount]).toEqual([{ kind: 'budget' }, 4, 1]);
  });

  it('stores the time of day, and never the same twice', () => {
    const cpu = cpuWith(['STCK 0(0)', 'STCK 8(0)', 'STCKE 16(0)', 'SVC 3']);
    cpu.run(100);
    const [first, second, extended] = [0, 8, 17].map((address) => BigInt(`0x${hexAt(cpu, address, 8)}`));
    expect(first < second && second < extended).toBe(true);
    expect(Math.abs(Date.UTC(1900, 0) + Number(first / 4_096_000n) - Date.now())).toBeLessThan(60_000);
  });

  it('moves values through the access registers', () => {
    const cpu = cpuWith(['SAR 15,1', 'CPYA 0,15', 'STAM 15,0,0(0)', 'LAM 3,4,0(0)', 'EAR 2,4', 'SVC 3'], {
      1: 7,
    });
    cpu.run(100);
    expect([cpu.gpr[2], cpu.accessRegisters[3], hexAt(cpu, 0, 8)]).toEqual([7, 7, '0000000700000007']);
  });

  it('restores registers 2 to 14 from the linkage stack', () => {
    const lines = ['BAS 14,@sub(0,12)', 'SVC 3', 'PR', 'sub: BAKR 14,0', 'LHI 2,9', 'LHI 15,4', 'PR'];
    const cpu = cpuWith(lines, { 2: 1 });
    expect([cpu.run(100), cpu.gpr[2], cpu.gpr[15]]).toEqual([svc(3), 1, 4]);
    expect(cpu.run(100)).toEqual(check(0x31));
    expect(cpuWith(['BAKR 0,12']).run(1000)).toEqual(check(0x30));
  });

  it.each([
    ['SQDR 0,2', 0x4120_0000_0000_0000n, 0x4116_a09e_667f_3bcdn],
    ['SQDR 0,2', 0x4290_0000_0000_0000n, 0x41c0_0000_0000_0000n],
    ['SQER 0,2', 0x4120_0000_0000_0000n, 0x4116_a09e_0000_0000n],
  ])('takes a square root with %s', (line, square, root) => {
    const cpu = cpuWith([line]);
    cpu.fpr[2] = square;
    cpu.step();
    expect(cpu.fpr[0]).toBe(root);
  });

  it('divides extended numbers', () => {
    const cpu = cpuWith(['DXR 0,4']);
    Object.assign(cpu.fpr, { 0: 0x4110_0000_0000_0000n, 4: 0x4130_0000_0000_0000n });
    cpu.step();
    expect([cpu.fpr[0], cpu.fpr[2]]).toEqual([0x4055_5555_5555_5555n, 0x3255_5555_5555_5555n]);
  });

  describe('bad addresses', () => {
    const stores = ['ST 2,0(0,1)', 'STM 2,3,0(1)', 'MVC 0(4,1),0(12)', 'XC 0(4,1),0(12)', 'CVD 2,0(0,1)'];

    it.each(stores)('refuses all of %s where its last bytes do not exist', (line) => {
      const cpu = cpuWith([line], { 1: 0xfffd, 2: -1 });
      expect(cpu.run(100)).toEqual(check(5));
      expect([hexAt(cpu, 0xfffd, 3), cpu.psw.address - cpu.instructionLength]).toEqual(['000000', ORIGIN]);
    });

    it.each(stores)('refuses all of %s where one byte is read-only', (line) => {
      const low = cpuWith([line], { 1: 0x1ff, 2: -1 }, { readOnlyBytes: 0x200 });
      expect([low.run(100), hexAt(low, 0x1ff, 4)]).toEqual([check(4), '00000000']);
      const marked = cpuWith([line], { 1: 0x3000, 2: -1 });
      marked.protect(0x3003, 1);
      expect([marked.run(100), hexAt(marked, 0x3000, 4)]).toEqual([check(4), '00000000']);
    });

    it('protects a range against code that has already stored there', () => {
      const cpu = cpuWith(['ST 2,0(0,1)', 'SVC 1', 'BR 12'], { 1: 0x3000 });
      expect(cpu.run(100)).toEqual(svc(1));
      cpu.protect(0x3000, 8);
      expect(cpu.run(100)).toEqual(check(4));
    });

    it('lets MVCL move up to a protected byte, and shows how far it came', () => {
      const cpu = cpuWith(['MVCL 2,4'], { 2: 0x3000, 3: 16, 5: 0x4000_0000 });
      cpu.protect(0x3002, 1);
      expect([cpu.run(100), hexAt(cpu, 0x3000, 4), cpu.gpr[2], cpu.gpr[3]]).toEqual([
        check(4),
        '40400000',
        0x3002,
        14,
      ]);
    });

    it('needs only the entries of a table that TR uses', () => {
      const cpu = cpuWith(['TR 0(2,0),0(1)', 'SVC 3'], { 1: 0xffff });
      cpu.write(0xffff, [0xc1]);
      expect([cpu.run(100), hexAt(cpu, 0, 2)]).toEqual([svc(3), 'C1C1']);
    });

    it.each([
      [ORIGIN + 1, 6],
      [0x10000, 5],
    ])('reports a branch to %i at that address', (target, code) => {
      const cpu = cpuWith(['BR 1'], { 1: target });
      expect([cpu.run(100), cpu.psw.address, cpu.instructionLength]).toEqual([check(code), target, 0]);
    });

    it('reaches an extension with 31 bits only, and not beyond its ends', () => {
      const cpu = cpuWith(['ST 2,0(0,1)', 'SVC 1', 'BR 12'], { 2: 7 });
      cpu.extend(2 * LINE, 0x100);
      const storeAt = (address: number) => {
        cpu.gpr[1] = address;
        cpu.psw.address = ORIGIN;
        return cpu.run(100);
      };
      expect([-1, 0xfc, 0xfd].map((offset) => storeAt(2 * LINE + offset))).toEqual([
        check(5),
        svc(1),
        check(5),
      ]);
      cpu.psw.amode = 24;
      storeAt(2 * LINE + 8);
      expect([2 * LINE + 0xfc, 2 * LINE + 8, 8].map((address) => cpu.readWord(address))).toEqual([7, 0, 7]);
    });

    it('runs code in an extension', () => {
      const cpu = cpuWith(['BASR 14,15', 'SVC 3'], { 1: 50, 15: LINE });
      cpu.extend(LINE, 0x1000);
      cpu.write(LINE, assemble(['AR 2,1', 'ST 2,64(0,15)', 'BCTR 1,15', 'BR 14']));
      expect([cpu.run(1000), cpu.readWord(LINE + 64)]).toEqual([svc(3), 1275]);
    });
  });

  describe('wrap-around at 16 MB', () => {
    const wrapping = (lines: string[], registers: Record<number, number>) => {
      const cpu = cpuWith([...lines, 'SVC 3'], registers, { storageBytes: 2 * LINE });
      cpu.psw.amode = 24;
      return cpu;
    };

    it.each([
      [['ST 6,0(0,2)'], '01020304'],
      [['MVI 0(2),9', 'MVC 1(3,2),0(2)'], '09090909'],
      [['CVD 7,8(0,0)', 'ZAP 0(4,2),8(8,0)'], '1234567C'],
      [['MVCL 2,4'], '40404040'],
    ])('splits the operand of %j', (lines, expected) => {
      const cpu = wrapping(lines, { 2: LINE - 2, 3: 4, 5: 0x4000_0000, 6: 0x0102_0304, 7: 1234567 });
      expect(cpu.run(100)).toEqual(svc(3));
      expect([hexAt(cpu, LINE - 2, 2) + hexAt(cpu, 0, 2), hexAt(cpu, LINE, 2)]).toEqual([expected, '0000']);
    });

    it('fetches an instruction from both ends', () => {
      const cpu = wrapping(['BR 1'], { 1: LINE - 2 });
      cpu.write(LINE - 2, [0x41, 0x20]);
      cpu.write(0, [0x00, 0x07, 0x0a, 0x09]);
      expect([cpu.run(100), cpu.gpr[2], cpu.psw.address]).toEqual([svc(9), 7, 4]);
    });
  });

  describe('the budget', () => {
    it('ends an endless loop on time', () => {
      const cpu = cpuWith(['LA 1,1(0,1)', 'BR 12']);
      expect(cpu.run(200_000)).toEqual({ kind: 'budget' });
      expect([cpu.gpr[1], cpu.instructionCount]).toEqual([100_000, 200_000]);
    });

    it.each(['MVCL', 'CLCL', 'MVCLE'])('interrupts a huge %s, which then goes on', (mnemonic) => {
      const line = mnemonic === 'MVCLE' ? 'MVCLE 2,4,0(0)' : `${mnemonic} 2,4`;
      const cpu = cpuWith([line, 'SVC 3'], { 2: 0x10000, 3: 0x10_0000 }, { storageBytes: LINE });
      expect([cpu.run(1000), cpu.psw.address]).toEqual([{ kind: 'budget' }, ORIGIN]);
      expect(cpu.gpr[2] - 0x10000).toBeLessThan(32_000);
      expect([cpu.run(1e6), cpu.gpr[2], cpu.gpr[3]]).toEqual([svc(3), 0x11_0000, 0]);
    });

    it('charges for the length of each move in a loop', () => {
      const cpu = cpuWith(['LR 2,6', 'LR 3,6', 'MVCL 2,4', 'LA 1,1(0,1)', 'BR 12'], { 6: 0x4000 });
      cpu.run(100_000);
      expect(cpu.gpr[1]).toBeLessThan(100);
    });

    it('interrupts a long search', () => {
      const cpu = cpuWith(['SRST 1,2', 'SVC 3'], { 0: 0xee, 2: 0x2000 });
      cpu.write(0xf000, [0xee]);
      expect(cpu.run(100)).toEqual({ kind: 'budget' });
      expect([cpu.run(1e6), cpu.gpr[1], cpu.psw.cc]).toEqual([svc(3), 0xf000, 1]);
    });
  });
});
