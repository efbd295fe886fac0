import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Cpu } from './cpu.js';
import { StoragePool } from './storage-pool.js';

const LINE = 0x1000000;
const SIZE = 0x5001;
const pool = new StoragePool();

it('brings back every byte, whatever the originals and whoever had the room meanwhile', () => {
  const piece = fc.record({
    address: fc
      .tuple(fc.constantFrom(0, LINE), fc.nat(SIZE - 300))
      .map(([origin, offset]) => origin + offset),
    bytes: fc.uint8Array({ maxLength: 300, size: 'max' }),
  });
  const survives = fc.property(
    fc.array(piece),
    fc.array(piece),
    fc.array(piece),
    (loaded, changes, unrelated) => {
      const cpu = new Cpu({ storageBytes: SIZE, pool });
      cpu.extend(LINE, SIZE);
      [...loaded, ...changes].forEach(({ address, bytes }) => cpu.write(address, bytes));
      const contents = () => Buffer.concat([cpu.read(0, SIZE), cpu.read(LINE, SIZE)]);
      const before = contents();
      cpu.rollOut([...loaded, ...unrelated]);
      const other = new Cpu({ storageBytes: 2 * SIZE, pool });
      expect(other.read(0, 2 * SIZE).some((byte) => byte !== 0)).toBe(false);
      other.write(0, new Uint8Array(2 * SIZE).fill(0xff));
      expect(contents().equals(before)).toBe(true);
      other.release();
      cpu.release();
    },
  );
  fc.assert(survives, { seed: 370, numRuns: 60 });
});

it('keeps only what has changed', () => {
  const cpu = new Cpu({ storageBytes: 0x40000, pool });
  const program = { address: 0x2000, bytes: new Uint8Array(0x8000).fill(0x47) };
  cpu.write(program.address, program.bytes);
  cpu.writeWord(0x3000, 1);
  expect(cpu.rollOut([program])).toBeLessThan(64);
  cpu.release();
});

it('goes on with translated code, and with its protection', () => {
  const cpu = new Cpu({ storageBytes: 0x2000, readOnlyBytes: 0x200, translate: 'always', pool });
  // LA 1,1(1); ST 1,0(2); SVC 0; B X'100'
  cpu.write(0x100, [0x41, 0x11, 0x00, 0x01, 0x50, 0x12, 0x00, 0x00, 0x0a, 0x00, 0x47, 0xf0, 0x01, 0x00]);
  cpu.psw.address = 0x100;
  cpu.gpr[2] = 0x800;
  for (let round = 0; round < 5; round++) {
    expect(cpu.run(100).kind).toBe('svc');
    cpu.rollOut();
    new Cpu({ storageBytes: 0x2000, pool }).writeWord(0x800, -1);
  }
  expect(cpu.readWord(0x800)).toBe(5);
  cpu.gpr[2] = 0x180;
  cpu.rollOut();
  expect(cpu.run(100)).toEqual({ kind: 'check', code: 4 });
});
