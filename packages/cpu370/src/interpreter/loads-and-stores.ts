import {
  compareLogical,
  requireAligned,
  requireEven,
  type Handlers,
  type Machine,
  type Operands,
} from './machine.js';

/** For each byte mask, how far each selected byte lies from the right of the register, in bits. */
export const SELECTED_BYTES: readonly (readonly number[])[] = Array.from({ length: 16 }, (_, mask) =>
  [24, 16, 8, 0].filter((shift) => (mask & (1 << (shift / 8))) !== 0),
);

/** From the first register to the last, going on from 15 to 0. */
export function registerCount(first: number, last: number): number {
  return ((last - first) & 15) + 1;
}

function reverseBytes(word: number): number {
  return (word << 24) | ((word & 0xff00) << 8) | ((word >> 8) & 0xff00) | (word >>> 24);
}

function loadMultiple({ storage }: Machine, registers: Int32Array, { r1, r2, address2 }: Operands): void {
  const count = registerCount(r1, r2);
  storage.checkFetch(address2, 4 * count);
  for (let index = 0; index < count; index++) {
    registers[(r1 + index) & 15] = storage.getWord(address2 + 4 * index);
  }
}

function storeMultiple({ storage }: Machine, registers: Int32Array, { r1, r2, address2 }: Operands): void {
  const count = registerCount(r1, r2);
  storage.checkStore(address2, 4 * count);
  for (let index = 0; index < count; index++) {
    storage.setWord(address2 + 4 * index, registers[(r1 + index) & 15]);
  }
}

function selectedBytes(word: number, mask: number): number {
  return SELECTED_BYTES[mask].reduce((bytes, shift) => (bytes << 8) | ((word >> shift) & 0xff), 0);
}

function loadBytes({ storage }: Machine, address: number, length: number): number {
  let bytes = 0;
  for (let index = 0; index < length; index++) {
    bytes = (bytes << 8) | storage.loadByte(address + index);
  }
  return bytes;
}

/** The condition code treats the inserted bytes as a signed number. */
function insertUnderMask(cpu: Machine, { r1, r2: mask, address2 }: Operands): void {
  const shifts = SELECTED_BYTES[mask];
  let bytes = loadBytes(cpu, address2, shifts.length) << (32 - 8 * shifts.length);
  cpu.psw.cc = bytes === 0 ? 0 : bytes < 0 ? 1 : 2;
  for (const shift of shifts) {
    cpu.gpr[r1] = (cpu.gpr[r1] & ~(0xff << shift)) | ((bytes >>> 24) << shift);
    bytes <<= 8;
  }
}

function compareAndSwap({ gpr, psw, storage }: Machine, { r1, r2, address2 }: Operands, words: number): void {
  requireAligned(address2, 4 * words);
  storage.checkStore(address2, 4 * words);
  const found = Array.from({ length: words }, (_, index) => storage.getWord(address2 + 4 * index));
  if (found.every((word, index) => word === gpr[r1 + index])) {
    found.forEach((_, index) => storage.setWord(address2 + 4 * index, gpr[r2 + index]));
    psw.cc = 0;
  } else {
    gpr.set(found, r1);
    psw.cc = 1;
  }
}

export const LOADS_AND_STORES = {
  LR: ({ gpr }, { r1, r2 }) => (gpr[r1] = gpr[r2]),
  L: ({ gpr, storage }, { r1, address2 }) => (gpr[r1] = storage.loadWord(address2)),
  LH: ({ gpr, storage }, { r1, address2 }) => (gpr[r1] = storage.loadHalfword(address2)),
  LHI: ({ gpr }, { r1, immediate }) => (gpr[r1] = immediate),
  LA: ({ gpr }, { r1, address2 }) => (gpr[r1] = address2),
  LARL: ({ gpr }, { r1, address2 }) => (gpr[r1] = address2),
  IC: ({ gpr, storage }, { r1, address2 }) => (gpr[r1] = (gpr[r1] & ~0xff) | storage.loadByte(address2)),
  LM: (cpu, operands) => loadMultiple(cpu, cpu.gpr, operands),

  ST: ({ gpr, storage }, { r1, address2 }) => storage.store(address2, 4, gpr[r1]),
  STH: ({ gpr, storage }, { r1, address2 }) => storage.store(address2, 2, gpr[r1]),
  STC: ({ gpr, storage }, { r1, address2 }) => storage.store(address2, 1, gpr[r1]),
  STM: (cpu, operands) => storeMultiple(cpu, cpu.gpr, operands),

  LRVR: ({ gpr }, { r1, r2 }) => (gpr[r1] = reverseBytes(gpr[r2])),
  LRV: ({ gpr, storage }, { r1, address2 }) => (gpr[r1] = reverseBytes(storage.loadWord(address2))),
  LRVH: ({ gpr, storage }, { r1, address2 }) => {
    gpr[r1] = (gpr[r1] & ~0xffff) | (reverseBytes(storage.loadHalfword(address2)) >>> 16);
  },
  STRV: ({ gpr, storage }, { r1, address2 }) => storage.store(address2, 4, reverseBytes(gpr[r1])),
  STRVH: ({ gpr, storage }, { r1, address2 }) => storage.store(address2, 2, reverseBytes(gpr[r1]) >>> 16),

  ICM: insertUnderMask,
  STCM: ({ gpr, storage }, { r1, r2: mask, address2 }) => {
    storage.store(address2, SELECTED_BYTES[mask].length, selectedBytes(gpr[r1], mask));
  },
  CLM: (cpu, { r1, r2: mask, address2 }) => {
    const bytes = loadBytes(cpu, address2, SELECTED_BYTES[mask].length);
    cpu.psw.cc = compareLogical(selectedBytes(cpu.gpr[r1], mask), bytes);
  },

  CS: (cpu, operands) => compareAndSwap(cpu, operands, 1),
  CDS: (cpu, operands) => {
    requireEven(operands.r1 | operands.r2);
    compareAndSwap(cpu, operands, 2);
  },

  // There is one address space, so access registers hold values but take no part in addressing.
  LAM: (cpu, operands) => {
    requireAligned(operands.address2, 4);
    loadMultiple(cpu, cpu.access, operands);
  },
  STAM: (cpu, operands) => {
    requireAligned(operands.address2, 4);
    storeMultiple(cpu, cpu.access, operands);
  },
  LAE: ({ gpr, access }, { r1, address2 }) => {
    gpr[r1] = address2;
    access[r1] = 0;
  },
  CPYA: ({ access }, { r1, r2 }) => (access[r1] = access[r2]),
  SAR: ({ gpr, access }, { r1, r2 }) => (access[r1] = gpr[r2]),
  EAR: ({ gpr, access }, { r1, r2 }) => (gpr[r1] = access[r2]),
} satisfies Handlers;
