import type { Cpu } from '@complete370/cpu370';
import { pswWords } from '../../programs/abend-report.js';
import { signedValue, toBytes } from '../../programs/bytes.js';
import { HIGH_BIT, LOW_24_BITS, WORD } from '../operands.js';

/** All interruptions on, key 8, problem state. */
const BASIC_PSW: number = 0xff850000;

export function wordsToBytes(words: Iterable<number>): Uint8Array {
  return Buffer.concat([...words].map((word) => toBytes(word, WORD)));
}

export function bytesToWords(bytes: Uint8Array): number[] {
  return Array.from({ length: bytes.length / WORD }, (_, index) =>
    signedValue(bytes.subarray(WORD * index, WORD * (index + 1))),
  );
}

export function extendedPsw({ psw }: Cpu): Uint8Array {
  return wordsToBytes(pswWords(psw));
}

export function resumeAtExtendedPsw({ psw }: Cpu, bytes: Uint8Array): void {
  const [flags, address] = bytesToWords(bytes);
  psw.cc = (flags >> 12) & 3;
  psw.mask = (flags >> 8) & 0xf;
  // An exit often stores the address with LA, which leaves out the mode's bit.
  psw.amode = address < 0 ? 31 : psw.amode;
  psw.address = address & ~HIGH_BIT;
}

/** The PSW of System/360, which holds the interruption code and the instruction's length. */
export function basicPsw({ psw, instructionLength }: Cpu, interruption: number): Uint8Array {
  const status = (instructionLength << 5) | (psw.cc << 4) | psw.mask;
  return wordsToBytes([BASIC_PSW | interruption, (status << 24) | (psw.address & LOW_24_BITS)]);
}

export function resumeAtBasicPsw({ psw }: Cpu, bytes: Uint8Array): void {
  const [, word] = bytesToWords(bytes);
  psw.cc = (word >> 28) & 3;
  psw.address = word & LOW_24_BITS;
}
