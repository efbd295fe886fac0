import { compare, type Handlers, type Machine, type Operands } from './machine.js';

/** A long operand costs one instruction of the budget for this many bytes. */
export const BYTES_PER_INSTRUCTION: number = 16;

export function chargeBytes(cpu: Machine, bytes: number): void {
  cpu.budget -= Math.floor(bytes / BYTES_PER_INSTRUCTION);
}

/** TRT and EDMK point register 1 at a byte. A 24-bit address leaves the register's first byte alone. */
export function pointAt({ gpr, psw, storage }: Machine, address: number): void {
  const kept = psw.amode === 24 ? gpr[1] & ~storage.addressMask : 0;
  gpr[1] = kept | (address & storage.addressMask);
}

/** Works a byte at a time from the left, as overlapping operands require. Returns 1 unless all are zero. */
function combine(cpu: Machine, operands: Operands, merge: (first: number, second: number) => number): number {
  const { storage } = cpu;
  const { address1, address2, immediate: last } = operands;
  storage.checkFetch(address2, last + 1);
  storage.checkStore(address1, last + 1);
  let bits = 0;
  for (let index = 0; index <= last; index++) {
    const byte = merge(storage.get(address1 + index), storage.get(address2 + index));
    storage.set(address1 + index, byte);
    bits |= byte;
  }
  chargeBytes(cpu, last);
  return bits === 0 ? 0 : 1;
}

function moveCharacters(cpu: Machine, operands: Operands): void {
  const { storage } = cpu;
  const { address1, address2, immediate: last } = operands;
  if (Math.max(address1, address2) >= storage.plainLimit - last) {
    combine(cpu, operands, (_, second) => second);
    return;
  }
  storage.checkStore(address1, last + 1);
  const { bytes } = storage.space.arena;
  const to = storage.space.base + address1;
  const from = storage.space.base + address2;
  if (last >= 32 && (to <= from || to > from + last)) {
    bytes.copyWithin(to, from, from + last + 1);
  } else {
    for (let index = 0; index <= last; index++) {
      bytes[to + index] = bytes[from + index];
    }
  }
  chargeBytes(cpu, last);
}

function moveInverse(cpu: Machine, { address1, address2, immediate: last }: Operands): void {
  const { storage } = cpu;
  storage.checkFetch((address2 - last) & storage.addressMask, last + 1);
  storage.checkStore(address1, last + 1);
  for (let index = 0; index <= last; index++) {
    storage.set(address1 + index, storage.get(address2 - index));
  }
  chargeBytes(cpu, last);
}

function compareCharacters(cpu: Machine, { address1, address2, immediate: last }: Operands): void {
  const { storage } = cpu;
  storage.checkFetch(address1, last + 1);
  storage.checkFetch(address2, last + 1);
  let index = 0;
  while (index < last && storage.get(address1 + index) === storage.get(address2 + index)) {
    index++;
  }
  cpu.psw.cc = compare(storage.get(address1 + index), storage.get(address2 + index));
  chargeBytes(cpu, index);
}

/** Only the table entries that are used need exist: programs often define just a part of a table. */
function translate(cpu: Machine, { address1, address2: table, immediate: last }: Operands): void {
  const { storage } = cpu;
  storage.checkStore(address1, last + 1);
  if (table > storage.plainLimit - 256) {
    for (let index = 0; index <= last; index++) {
      storage.loadByte(table + storage.get(address1 + index));
    }
  }
  for (let index = 0; index <= last; index++) {
    storage.set(address1 + index, storage.get(table + storage.get(address1 + index)));
  }
  chargeBytes(cpu, last);
}

function translateAndTest(cpu: Machine, { address1, address2: table, immediate: last }: Operands): void {
  const { gpr, psw, storage } = cpu;
  chargeBytes(cpu, last);
  for (let index = 0; index <= last; index++) {
    const entry = storage.loadByte(table + storage.loadByte(address1 + index));
    if (entry !== 0) {
      pointAt(cpu, address1 + index);
      gpr[2] = (gpr[2] & ~0xff) | entry;
      psw.cc = index === last ? 2 : 1;
      return;
    }
  }
  psw.cc = 0;
}

function storeFlags({ psw, storage }: Machine, address: number, byte: number): void {
  storage.store(address, 1, byte);
  psw.cc = byte === 0 ? 0 : 1;
}

export const CHARACTERS = {
  MVI: ({ storage }, { address1, immediate }) => storage.store(address1, 1, immediate),
  NI: (cpu, { address1, immediate }) => storeFlags(cpu, address1, cpu.storage.loadByte(address1) & immediate),
  OI: (cpu, { address1, immediate }) => storeFlags(cpu, address1, cpu.storage.loadByte(address1) | immediate),
  XI: (cpu, { address1, immediate }) => storeFlags(cpu, address1, cpu.storage.loadByte(address1) ^ immediate),
  CLI: ({ psw, storage }, { address1, immediate }) =>
    (psw.cc = compare(storage.loadByte(address1), immediate)),
  TM: ({ psw, storage }, { address1, immediate: mask }) => {
    const selected = storage.loadByte(address1) & mask;
    psw.cc = selected === 0 ? 0 : selected === mask ? 3 : 1;
  },
  TS: ({ psw, storage }, { address2 }) => {
    const before = storage.loadByte(address2);
    storage.store(address2, 1, 0xff);
    psw.cc = before >> 7;
  },

  MVC: moveCharacters,
  MVCIN: moveInverse,
  MVN: (cpu, operands) => combine(cpu, operands, (first, second) => (first & 0xf0) | (second & 0x0f)),
  MVZ: (cpu, operands) => combine(cpu, operands, (first, second) => (first & 0x0f) | (second & 0xf0)),
  NC: (cpu, operands) => (cpu.psw.cc = combine(cpu, operands, (first, second) => first & second)),
  OC: (cpu, operands) => (cpu.psw.cc = combine(cpu, operands, (first, second) => first | second)),
  XC: (cpu, operands) => (cpu.psw.cc = combine(cpu, operands, (first, second) => first ^ second)),
  CLC: compareCharacters,
  TR: translate,
  TRT: translateAndTest,
} satisfies Handlers;
