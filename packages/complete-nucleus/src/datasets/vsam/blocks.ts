import { VSM } from '@complete370/messages/groups/vsm';
import { Acb, AcbIdentifier, ExitList, ExitListIdentifier, Rpl } from '../../generated/control-blocks.js';
import { fail } from '../../programs/abend.js';
import { hex } from '../../programs/bytes.js';
import type { Access, Thread } from '../../programs/thread.js';

/** The second byte of each of VSAM's blocks. */
export const VSAM_SUBTYPE: number = 0x10;

/** Each is undefined unless the address in the word leads to such a block. */
export function findAcb(thread: Thread, word: number): Acb | undefined {
  const acb = thread.block(Acb, thread.addressIn(word), 'write');
  return acb?.identifier === AcbIdentifier.acb ? acb : undefined;
}

export function findRpl(thread: Thread, word: number): Rpl | undefined {
  const rpl = thread.block(Rpl, thread.addressIn(word), 'write');
  return rpl?.identifier === 0 && rpl.subtype === VSAM_SUBTYPE ? rpl : undefined;
}

export function findExitList(thread: Thread, word: number, access: Access = 'read'): ExitList | undefined {
  const list = thread.block(ExitList, thread.addressIn(word), access);
  return list?.identifier === ExitListIdentifier.exitList ? list : undefined;
}

/** Ends the program for an address that does not lead to what it should. */
export function badAddress(area: string, word: number): never {
  return fail(VSM.VSM0001({ area }), `The address is X'${hex(word, 8)}'.`);
}
