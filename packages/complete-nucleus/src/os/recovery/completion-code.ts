import { Abend, type AbendCause } from '../../programs/abend.js';
import { hex } from '../../programs/bytes.js';
import type { OsContext } from '../service.js';

const CODE_BITS: number = 12;
const CODE_MASK: number = 0xfff;
const HAS_REASON: number = 0x04 << 24;

/** Twelve bits of system code, and twelve of user code. The monitor's own abends have neither. */
export function completionCodeOf(reason: AbendCause): number | undefined {
  switch (reason.kind) {
    case 'system':
      return parseInt(reason.code, 16) << CODE_BITS;
    case 'user':
      return reason.code;
    case 'message':
      return undefined;
  }
}

export function abendFor(completionCode: number, reasonCode?: number): Abend {
  const system = (completionCode >> CODE_BITS) & CODE_MASK;
  const detail = reasonCode === undefined ? undefined : `The reason code is ${hex(reasonCode, 8)}.`;
  const abend =
    system === 0 ? Abend.user(completionCode & CODE_MASK, detail) : Abend.system(hex(system, 3), detail);
  abend.reasonCode = reasonCode;
  return abend;
}

/** SVC 13. R1 has flags and the completion code, and R15 may have a reason. */
export function serveAbend({ thread }: OsContext): never {
  const { gpr } = thread.cpu;
  throw abendFor(gpr[1], gpr[1] & HAS_REASON ? gpr[15] : undefined);
}
