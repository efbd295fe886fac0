import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Cpu, StoragePool } from './index.js';
import { Allocator } from './storage/allocator.js';
import { hexAt, loaded } from './testing/code.js';

const LINE = 0x100_0000;

describe('access by the host', () => {
  it('reads and writes signed numbers, and gives copies', () => {
    const cpu = new Cpu({ storageBytes: 16, readOnlyBytes: 8 });
    cpu.writeWord(1, -2);
    cpu.writeHalfword(14, 0x8001);
    cpu.read(0, 16).fill(0);
    expect([cpu.readWord(1), cpu.readHalfword(14), hexAt(cpu, 0, 6)]).toEqual([-2, -32767, '00FFFFFFFE00']);
    expect(cpu.readByte(4)).toBe(0xfe);
  });

  it('gives a view, also of storage that is rolled out or lies in two ranges', () => {
    const cpu = new Cpu({ storageBytes: LINE });
    cpu.extend(LINE, 16);
    cpu.write(LINE - 2, [1, 2, 3, 4]);
    cpu.rollOut();
    expect([[...cpu.view(LINE - 2, 2)], [...cpu.view(LINE - 1, 3)]]).toEqual([
      [1, 2],
      [2, 3, 4],
    ]);
    expect(() => cpu.view(LINE + 15, 2)).toThrow(RangeError);
  });

  it.each([-1, 13, 1.5, NaN, 2 ** 32])('refuses a word at %d', (address) => {
    const cpu = new Cpu({ storageBytes: 16 });
    expect(cpu.contains(address, 4)).toBe(false);
    expect(() => cpu.read(address, 4)).toThrow(RangeError);
    expect(() => cpu.write(address, [1, 2, 3, 4])).toThrow(RangeError);
    expect(() => cpu.readWord(address)).toThrow(RangeError);
    expect(() => cpu.writeWord(address, 1)).toThrow(RangeError);
  });

  it('tells what the program may change', () => {
    const cpu = new Cpu({ storageBytes: 64, readOnlyBytes: 8 });
    cpu.protect(32, 4);
    const writable = [7, 8, 28, 29, 35, 36, 61].filter((address) => cpu.isWritable(address, 4));
    expect(writable).toEqual([8, 28, 36]);
  });

  it('treats an adjoining extension as one range with the rest', () => {
    const cpu = new Cpu({ storageBytes: LINE });
    cpu.extend(LINE, 16);
    cpu.write(LINE - 2, [1, 2, 3, 4]);
    expect([hexAt(cpu, LINE - 2, 4), cpu.readWord(LINE - 1)]).toEqual(['01020304', 0x0203_0400]);
  });

  it('names the option that is wrong', () => {
    expect(() => new Cpu({ storageBytes: 0 })).toThrow(/^storageBytes must be a whole number from 1/);
    expect(() => new Cpu({ storageBytes: 8, readOnlyBytes: 9 })).toThrow(/^readOnlyBytes/);
    expect(() => new Cpu({ storageBytes: 8, translate: 'often' as never })).toThrow(/^translate/);
    expect(() => new Cpu({ storageBytes: 8 }).extend(0x8000, 8)).toThrow(/^origin/);
    expect(() => new Cpu({ storageBytes: 8 }).extend(0x7fff_ff00, 0x101)).toThrow(/^bytes/);
  });
});

describe('a pool', () => {
  it('holds 20,000 CPUs, each with its own storage', () => {
    const pool = new StoragePool();
    const cpus = Array.from({ length: 20_000 }, () => new Cpu({ storageBytes: 270_000, pool }));
    cpus.forEach((cpu, index) => cpu.writeWord(269_996, index));
    expect(cpus.every((cpu, index) => cpu.readWord(269_996) === index)).toBe(true);
  });

  it('hands out released storage zeroed and unprotected', () => {
    const options = { pool: new StoragePool(), translate: 'always' } as const;
    const first = loaded(['ST 12,0(0,12)', 'SVC 3'], { ...options, readOnlyBytes: 0x2000 });
    first.extend(LINE, 0x1000);
    first.write(LINE + 0xfff, [1]);
    first.write(0xffff, [1]);
    first.run(100);
    first.release();
    first.release();

    const second = new Cpu({ ...options, storageBytes: 0x11000 });
    expect(second.read(0, 0x11000).every((byte) => byte === 0)).toBe(true);
    expect(() => first.read(0, 1)).toThrow(RangeError);
    expect(first.run(100)).toEqual({ kind: 'check', code: 5 });
  });

  it('keeps storage and running code when an extension needs another memory', () => {
    const cpu = loaded(['LA 1,1(0,1)', 'ST 1,64(0,0)', 'BR 12'], { translate: 'always' });
    cpu.run(30);
    cpu.extend(LINE, 64 * 2 ** 20);
    expect(cpu.readWord(64)).toBe(10);
    cpu.run(30);
    expect(cpu.readWord(64)).toBe(20);
    expect(() => cpu.extend(8 * LINE, 8)).toThrow('already been extended');
  });

  it('never gives the same page to two owners', () => {
    const requests = fc.array(fc.tuple(fc.integer({ min: 1, max: 20 }), fc.nat(5)), { minLength: 30 });
    const property = fc.property(requests, (steps) => {
      const allocator = new Allocator(16 * 4096);
      const held = [];
      for (const [pages, releaseAt] of steps) {
        const size = pages * 4096;
        const { arena, offset } = allocator.allocate(size);
        expect(arena.bytes.subarray(offset, offset + size).indexOf(1)).toBe(-1);
        arena.bytes.fill(1, offset, offset + size);
        held.push({ arena, offset, size });
        for (const each of held.splice(releaseAt, 1)) {
          expect(each.arena.bytes.subarray(each.offset, each.offset + each.size).indexOf(0)).toBe(-1);
          each.arena.clear(each.offset, each.size);
          allocator.release(each.arena, each.offset, each.size);
        }
      }
    });
    fc.assert(property, { seed: 370, numRuns: 20 });
  });
});
