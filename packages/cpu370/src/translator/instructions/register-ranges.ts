import { registerCount } from '../../interpreter/loads-and-stores.js';
import { V128 } from '../../wasm/code.js';
import { swapWords, v128 } from '../../wasm/operators.js';
import { fetchable, readBytes, storable, writeBytes } from '../places.js';
import type { Translation } from './translation.js';

const WORDS_IN_VECTOR: number = 4;

interface Piece {
  readonly register: number;
  /** From the start of the operand. */
  readonly from: number;
  /** Whether the next three registers go with it. */
  readonly isVector: boolean;
}

/** Vectors start at every fourth register, so that LM finds each in one piece, as STM has stored it. */
function piecesOf(first: number, count: number): Piece[] {
  const pieces: Piece[] = [];
  for (let index = 0; index < count;) {
    const register = (first + index) & 15;
    const isVector = register % WORDS_IN_VECTOR === 0 && index + WORDS_IN_VECTOR <= count;
    pieces.push({ register, from: 4 * index, isVector });
    index += isVector ? WORDS_IN_VECTOR : 1;
  }
  return pieces;
}

export const loadMultiple: Translation = (writer, { R1, R3 }) => {
  const count = registerCount(R1, R3);
  const place = fetchable(writer, writer.address(2), 4 * count);
  const vector = writer.temporary(V128);
  for (const { register, from, isVector } of piecesOf(R1, count)) {
    if (isVector) {
      writer.emit(vector.set(swapWords(v128.load(place.pointer, place.offset + from))));
      writer.setFourGprs(register, vector);
    } else {
      writer.setGpr(register, readBytes(writer, place, 4, from));
    }
  }
};

export const storeMultiple: Translation = (writer, { R1, R3 }) => {
  const count = registerCount(R1, R3);
  const place = storable(writer, writer.address(2), 4 * count);
  for (const { register, from, isVector } of piecesOf(R1, count)) {
    if (isVector) {
      let vector = v128.splatWord(writer.gpr(register));
      for (let lane = 1; lane < WORDS_IN_VECTOR; lane++) {
        vector = v128.replaceWord(vector, lane, writer.gpr(register + lane));
      }
      writer.emit(v128.store(place.pointer, swapWords(vector), place.offset + from));
    } else {
      writer.emit(writeBytes(place, 4, writer.gpr(register), from));
    }
  }
};
