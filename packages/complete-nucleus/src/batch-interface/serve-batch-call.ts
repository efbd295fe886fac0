import { ABS } from '@complete370/messages/groups/abs';
import { decodeApiCall, setReturnCode } from '../api/linkage/decode-api-call.js';
import { marshal } from '../api/linkage/marshal.js';
import type { BatchOptions } from '../batch/batch-options.js';
import type { ApiArguments } from '../generated/api.js';
import type { OsContext } from '../os/service.js';
import { Abend, fail, userAbend } from '../programs/abend.js';
import { hex } from '../programs/bytes.js';
import { LINE } from '../programs/region.js';
import { BatchConnection } from './batch-connection.js';
import { BATCH_FUNCTIONS, isServed } from './batch-functions.js';

type Run = Pick<BatchOptions, 'home' | 'module' | 'system' | 'step'>;

/** The user abend for a nucleus that is not there, or has dropped the session. */
const NO_SESSION: number = 4094;

/** Adabas is reached through the store, and needs no nucleus. */
const CALLABLE: readonly string[] = [...BATCH_FUNCTIONS, 'ADABAS'].sort();

class Link {
  connection: BatchConnection | undefined;
}

/** Serves a batch program's MCALL or CALL. `linkage` is the SVC by which it arrived. */
export async function serveBatchCall(context: OsContext, linkage: number, run: Run): Promise<void> {
  const { thread, host } = context;
  const { spec, operands, returnField } = decodeApiCall(thread, linkage, checkOpenToBatch);
  const { name } = spec;
  if (name === 'ABEND') {
    throw userAbend((marshal(thread, spec, operands) as Partial<ApiArguments['ABEND']>).code);
  }
  if (name === 'ADABAS') {
    const { serveInBatch } = await import('../adabas/serve-in-batch.js');
    return setReturnCode(
      thread,
      returnField,
      await serveInBatch(context, marshal(thread, spec, operands), run),
    );
  }
  const connection = (context.state(Link).connection ??= connectionFor(context, run));
  const request = isServed(name) ? connection.call(name, operands, thread) : endSession(connection);
  setReturnCode(
    thread,
    returnField,
    await host.wait(request.catch((error: unknown) => unserved(name, error))),
  );
}

function checkOpenToBatch(name: string, code: number): void {
  if (!CALLABLE.includes(name)) {
    fail(
      ({ program }) => ABS.ABS0005({ program, functionCode: hex(code, 2) }),
      `${name} is for online programs. A batch program can call ${CALLABLE.join(', ')}.`,
    );
  }
}

function connectionFor({ host }: OsContext, { home, module, system, step }: Run): BatchConnection {
  const program = { name: module.name, codePage: home.codePage.id, regionBytes: LINE, job: step?.job };
  const connection = new BatchConnection({ home: home.folder, system }, program);
  host.onEnd(({ kind }) =>
    connection.end(kind === 'normal').catch((error: unknown) => unserved('EOJ', error)),
  );
  return connection;
}

/** EOJ ends the session, and the program goes on. */
async function endSession(connection: BatchConnection): Promise<number> {
  await connection.connect();
  await connection.end(true);
  return 0;
}

function unserved(name: string, error: unknown): never {
  if (error instanceof Abend) {
    throw error;
  }
  throw Abend.user(NO_SESSION, `${name} cannot be served. ${(error as Error).message}.`);
}
