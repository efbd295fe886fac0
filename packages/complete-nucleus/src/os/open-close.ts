import { ZFO } from '@complete370/messages/groups/zfo';
import { acbMethod } from '../datasets/vsam/acb-method.js';
import { fail } from '../programs/abend.js';
import type { MaybePromise } from '../programs/run-thread.js';
import type { Thread } from '../programs/thread.js';
import type { AccessMethod, ListEntry } from './access-method.js';
import { dcbMethod } from './files/open-dcbs.js';
import { LOW_24_BITS, WORD } from './operands.js';
import type { OsContext } from './service.js';

const ACB_IDENTIFIER: number = 0xa0;
const LAST_ENTRY: number = 0x80;
const MOST_ENTRIES: number = 255;

/** SVC 19. */
export function serveOpen(context: OsContext): Promise<void> {
  return forEachEntry(context, (method, entry) => method.open(context, entry));
}

/** SVC 20, and SVC 23 for TYPE=T. */
export function serveClose(context: OsContext, isTemporary: boolean): Promise<void> {
  return forEachEntry(context, (method, entry) => method.close(context, entry, isTemporary));
}

async function forEachEntry(
  { thread }: OsContext,
  action: (method: AccessMethod, entry: ListEntry) => MaybePromise<number>,
): Promise<void> {
  let returnCode = 0;
  for (const entry of readList(thread)) {
    const isAcb = thread.cpu.read(entry.address, 1)[0] === ACB_IDENTIFIER;
    returnCode = Math.max(returnCode, await action(isAcb ? acbMethod : dcbMethod, entry));
  }
  thread.cpu.gpr[15] = returnCode;
}

/** R1 addresses a list of one word an entry. With MODE=31 it is zero, and R0 addresses one of two words. */
function readList(thread: Thread): ListEntry[] {
  const { cpu } = thread;
  const isLong = cpu.gpr[1] === 0;
  const entryBytes = isLong ? 2 * WORD : WORD;
  const entries: ListEntry[] = [];
  for (let at = thread.addressIn(cpu.gpr[isLong ? 0 : 1]); ; at += entryBytes) {
    if (!thread.allows(at, entryBytes, 'read') || entries.length === MOST_ENTRIES) {
      fail(ZFO.ZFO0001);
    }
    const first = cpu.readWord(at);
    const address = isLong ? thread.addressIn(cpu.readWord(at + WORD)) : first & LOW_24_BITS;
    if (!thread.allows(address, 1, 'write')) {
      fail(ZFO.ZFO0002, 'A DCB or ACB in a DSECT must be named as (register), or by MF=E.');
    }
    entries.push({ address, options: (first >>> 24) & ~LAST_ENTRY });
    if (first < 0) {
      return entries;
    }
  }
}
