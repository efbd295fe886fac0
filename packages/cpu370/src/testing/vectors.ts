import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Cpu, StoragePool, type TranslateMode } from '../index.js';

interface State {
  amode: 24 | 31;
  cc: number;
  mask: number;
  gpr: number[];
  /** Registers 0, 2, 4 and 6. */
  fpr?: string[];
  /** Hexadecimal bytes by decimal address. */
  storage: Record<string, string>;
}

/** One instruction, with the state before and after as Hercules 3.13 left it in ESA/390 mode. */
export interface Vector extends State {
  name: string;
  code: string;
  at: number;
  expect: State & { address: number; check: number };
}

export const VECTORS: Vector[] = gunzipSync(readFileSync(new URL('vectors.jsonl.gz', import.meta.url)))
  .toString()
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const pool = new StoragePool();

export function runVector(vector: Vector, translate: TranslateMode): Vector['expect'] {
  const cpu = new Cpu({ storageBytes: 0x100000, translate, pool });
  const areas = Object.entries(vector.storage);
  cpu.write(vector.at, Buffer.from(vector.code, 'hex'));
  areas.forEach(([address, hex]) => cpu.write(Number(address), Buffer.from(hex, 'hex')));
  cpu.gpr.set(vector.gpr);
  vector.fpr?.forEach((hex, index) => (cpu.fpr[2 * index] = BigInt(`0x${hex}`)));
  Object.assign(cpu.psw, { address: vector.at, amode: vector.amode, cc: vector.cc, mask: vector.mask });

  const stop = cpu.step();

  const read = (address: string, hex: string) => Buffer.from(cpu.read(Number(address), hex.length / 2));
  const after = {
    ...cpu.psw,
    check: stop.kind === 'check' ? stop.code : 0,
    gpr: [...new Uint32Array(cpu.gpr)],
    fpr: vector.fpr?.map((_, index) => cpu.fpr[2 * index].toString(16).padStart(16, '0').toUpperCase()),
    storage: Object.fromEntries(areas.map(([at, hex]) => [at, read(at, hex).toString('hex').toUpperCase()])),
  };
  cpu.release();
  return after;
}
