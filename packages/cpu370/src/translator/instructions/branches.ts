import { SIGN_BIT } from '../../interpreter/machine.js';
import { addressMaskOf } from '../../storage/program-storage.js';
import { when, type Code, type Value } from '../../wasm/code.js';
import { i32, masked, plus } from '../../wasm/operators.js';
import { STATE } from '../state.js';
import { ALWAYS } from '../steps.js';
import type { Writer } from '../writer.js';
import { statusBits } from './loads-and-stores.js';
import type { Translation, Translations } from './translation.js';

export function isWide({ mode }: Writer): boolean {
  return mode.addressMask === addressMaskOf(31);
}

/** Taken before any register changes. Undefined for register 0, which means "do not branch". */
function targetOf(writer: Writer): Value | undefined {
  const { R2 } = writer.fields;
  if (R2 === 0) {
    return undefined;
  }
  return writer.hold(R2 === undefined ? writer.address(2) : masked(writer.gpr(R2), writer.mode.addressMask));
}

/** A target that is computed, such as a return address, is compared with those that have been seen. */
function jumpTo({ context, step }: Writer, target: Value): Code {
  const { frame, jump, cost } = context;
  if (typeof target === 'number') {
    return jump(target);
  }
  return [
    step.targets.map((seen) => when(i32.eq(target, seen), jump(seen))),
    i32.store(0, target, STATE.target),
    frame.leave(frame.addExit({ address: undefined, cost, refused: false })),
  ];
}

function branchIf(writer: Writer, condition: Value, target: Value | undefined): void {
  if (target !== undefined && condition !== 0) {
    writer.emit(condition === 1 ? jumpTo(writer, target) : when(condition, jumpTo(writer, target)));
  }
}

const branchOnCondition: Translation = (writer, { M1 }) => {
  const { secondByte, subject } = writer;
  if (typeof secondByte !== 'number') {
    // The program changes the mask, but the rest of that byte must stay as it was translated.
    writer.refuseIf(i32.ne(i32.and(secondByte, 15), subject.bytes[1] & 15));
    branchIf(writer, i32.and(i32.shl(secondByte, writer.cc), 0x80), targetOf(writer));
  } else if (M1 !== 0) {
    branchIf(writer, M1 === ALWAYS ? 1 : writer.condition.test(M1), targetOf(writer));
  }
};

function savedAddress(writer: Writer): Value {
  return writer.step.next | (isWide(writer) ? SIGN_BIT : 0);
}

function linkInformation(writer: Writer): Value {
  const { next } = writer.step;
  return isWide(writer)
    ? savedAddress(writer)
    : i32.or(statusBits(writer), (writer.subject.bytes.length << 29) | next);
}

function branchAndLink(link: (writer: Writer) => Value): Translation {
  return (writer, { R1 }) => {
    const target = targetOf(writer);
    writer.setGpr(R1, link(writer));
    branchIf(writer, 1, target);
  };
}

const branchOnCount: Translation = (writer, { R1 }) => {
  const target = targetOf(writer);
  writer.setGpr(R1, plus(writer.gpr(R1), -1));
  branchIf(writer, writer.gpr(R1), target);
};

function branchOnIndex(test: typeof i32.gtS): Translation {
  return (writer, { R1, R3 }) => {
    const target = targetOf(writer);
    const limit = writer.hold(writer.gpr(R3 | 1));
    writer.setGpr(R1, plus(writer.gpr(R1), writer.gpr(R3)));
    branchIf(writer, test(writer.gpr(R1), limit), target);
  };
}

/** A translation is for one addressing mode. */
function refuseOtherMode(writer: Writer, register: number): void {
  if (register !== 0) {
    writer.refuseIf((isWide(writer) ? i32.geS : i32.ltS)(writer.gpr(register), 0));
  }
}

export const BRANCHES: Translations = {
  BCR: branchOnCondition,
  BC: branchOnCondition,
  BRC: branchOnCondition,
  BRCL: branchOnCondition,
  BALR: branchAndLink(linkInformation),
  BAL: branchAndLink(linkInformation),
  BASR: branchAndLink(savedAddress),
  BAS: branchAndLink(savedAddress),
  BRAS: branchAndLink(savedAddress),
  BRASL: branchAndLink(savedAddress),
  BCTR: branchOnCount,
  BCT: branchOnCount,
  BRCT: branchOnCount,
  BXH: branchOnIndex(i32.gtS),
  BRXH: branchOnIndex(i32.gtS),
  BXLE: branchOnIndex(i32.leS),
  BRXLE: branchOnIndex(i32.leS),
  BASSM: (writer, fields) => {
    refuseOtherMode(writer, fields.R2);
    branchAndLink(savedAddress)(writer, fields);
  },
  BSM: (writer, { R1, R2 }) => {
    refuseOtherMode(writer, R2);
    const target = targetOf(writer);
    if (R1 !== 0) {
      writer.setGpr(
        R1,
        isWide(writer) ? i32.or(writer.gpr(R1), SIGN_BIT) : i32.and(writer.gpr(R1), ~SIGN_BIT),
      );
    }
    branchIf(writer, 1, target);
  },
};
