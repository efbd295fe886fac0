import type { VsamError } from '@complete370/vsam';
import { AcbOpenFlags, AcbOptions1, AcbOptions2, type Acb } from '../../generated/control-blocks.js';
import type { AccessMethod } from '../../os/access-method.js';
import { SystemRoutines } from '../../os/call-routine.js';
import type { OsContext } from '../../os/service.js';
import { Svc, SVC_OPCODE } from '../../os/svc-numbers.js';
import type { Thread } from '../../programs/thread.js';
import { FileError, isNamed, type FileFault } from '../file-error.js';
import { badAddress, findAcb } from './blocks.js';
import { OpenAcb, OpenAcbs } from './open-acbs.js';

const WARNING: number = 4;
const FAILURE: number = 8;

/** IBM's error codes, for ACBERFLG. */
const NEEDLESS: number = 4;
const INCONSISTENT: number = 160;
const ERROR_CODES: Readonly<Record<FileFault, number>> = {
  notCataloged: 128,
  password: 152,
  systemData: 152,
  notPermitted: 152,
  batchStatus: 168,
};

/** SVC, then BR 14. IBM's own request macros branch to the address in ACBINRTN. */
const REQUEST_ENTRY: readonly number[] = [SVC_OPCODE, Svc.VsamRequest, 0x07, 0xfe];

/** OPEN and CLOSE for an ACB. */
export const acbMethod: AccessMethod = {
  async open(context, { address }) {
    const acb = findAcb(context.thread, address) ?? badAddress('the ACB', address);
    const { byAddress } = context.state(OpenAcbs);
    if (byAddress.has(address) && acb.openFlags & AcbOpenFlags.open) {
      acb.errorCode = NEEDLESS;
      return WARNING;
    }
    // The program may have built a new ACB in the place of one that it never closed.
    await closeFile(context, address);
    acb.errorCode = await openFile(context, acb);
    return acb.errorCode === 0 ? 0 : FAILURE;
  },

  async close(context, { address }, isTemporary) {
    const acb = findAcb(context.thread, address) ?? badAddress('the ACB', address);
    const opened = context.state(OpenAcbs).byAddress.get(address);
    acb.errorCode = opened === undefined ? NEEDLESS : 0;
    if (opened === undefined) {
      return WARNING;
    }
    if (!context.host.isOnline && acb.options1 & AcbOptions1.output) {
      await context.host.files().work.commit();
    }
    if (isTemporary) {
      opened.forgetPositions();
    } else {
      await closeFile(context, address);
      acb.openFlags &= ~AcbOpenFlags.open;
      acb.routine = 0;
    }
    return 0;
  },
};

/** Gives the error code. The cause goes to the console, since a code alone says too little. */
async function openFile(context: OsContext, acb: Acb): Promise<number> {
  const { thread, host } = context;
  const { ddName, options1, options2 } = acb;
  const refuse = (code: number, cause: string): number => {
    host.console.note(`OPEN of ${ddName} failed with error code ${code}: ${cause}`);
    return code;
  };
  if (options2 & AcbOptions2.indexItself) {
    return refuse(
      INCONSISTENT,
      'an alternate index has no records of its own, so MACRF=AIX is not available',
    );
  }
  try {
    const file = await host.files().open({
      ddName,
      forUpdate: (options1 & AcbOptions1.output) !== 0,
      reset: (options2 & AcbOptions2.reset) !== 0,
      password: passwordAt(thread, acb.password),
    });
    context.state(OpenAcbs).byAddress.set(acb.address, new OpenAcb(file, thread.region));
  } catch (error) {
    if (error instanceof FileError) {
      return refuse(ERROR_CODES[error.fault], error.message);
    }
    if (isNamed<VsamError>(error, 'VsamError')) {
      return refuse(error.feedback, error.message);
    }
    throw error;
  }
  acb.openFlags |= AcbOpenFlags.open;
  acb.routine = context.state(SystemRoutines).addressOf(REQUEST_ENTRY);
  return 0;
}

async function closeFile(context: OsContext, address: number): Promise<void> {
  const { byAddress } = context.state(OpenAcbs);
  const opened = byAddress.get(address);
  if (opened !== undefined) {
    byAddress.delete(address);
    opened.freeBuffers();
    await context.host.files().close(opened.file);
  }
}

function passwordAt(thread: Thread, word: number): string | undefined {
  const read = (address: number, length: number): Uint8Array =>
    thread.area(address, length, 'read')?.read() ?? badAddress('the password', word);
  const address = thread.addressIn(word);
  return address === 0 ? undefined : thread.codePage.decode(read(address + 1, read(address, 1)[0])).trimEnd();
}
