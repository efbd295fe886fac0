import { DcbBuffering, DcbExtension, type Dcb } from '../../generated/control-blocks.js';
import type { Thread } from '../../programs/thread.js';
import { LOW_24_BITS, WORD, wordAt } from '../operands.js';

const HAS_EXTENSION: number = DcbBuffering.extendedHigh | DcbBuffering.extendedLow;
const OPEN_EXIT: number = 0x05;
const EXIT_CODE_BITS: number = 0x7f;

export function extensionOf(thread: Thread, dcb: Dcb): DcbExtension | undefined {
  const isExtended = (dcb.buffering & HAS_EXTENSION) === HAS_EXTENSION;
  return isExtended ? thread.block(DcbExtension, thread.addressIn(dcb.extension), 'read') : undefined;
}

/** EODAD or SYNAD. Programs may change them while the file is open, and the DCBE's comes first. */
export function routineOf(thread: Thread, dcb: Dcb, kind: 'endOfData' | 'errorRoutine'): number | undefined {
  const address = extensionOf(thread, dcb)?.[kind] || dcb[kind];
  return address > 1 ? thread.addressIn(address) : undefined;
}

/** The exit in EXLST that may complete the DCB during OPEN. */
export function openExitOf(thread: Thread, dcb: Dcb): number | undefined {
  for (let at = dcb.exitList; at !== 0; at += WORD) {
    const entry = wordAt(thread, at, 'The exit list of the DCB');
    if (((entry >>> 24) & EXIT_CODE_BITS) === OPEN_EXIT) {
      return entry & LOW_24_BITS;
    }
    if (entry < 0) {
      break;
    }
  }
  return undefined;
}
