import type { ApiParameter } from '../api/linkage/api-function.js';
import type { Operand } from '../api/linkage/operands.js';
import type { ProgramStorage } from '../api/linkage/program-storage.js';
import { ConnectionError, findNuclei, type RunningNucleus } from '../operator/control/client.js';
import { Abend } from '../programs/abend.js';
import { specOf } from './batch-functions.js';
import type { BatchProgram, ServedFunction, Window } from './requests.js';

export interface BatchTarget {
  readonly home: string;
  /** A patch character. Without one, the first nucleus that is running. */
  readonly system?: string;
}

interface Session {
  readonly nucleus: RunningNucleus;
  readonly id: string;
  readonly hangUp: () => void;
}

/** Lengths are halfwords. */
const LONGEST_AREA: number = 0x7fff;
const NUMBER_BYTES: number = 4;

/** A batch program's side of its session. It connects at the first call, and again at the first after `end`. */
export class BatchConnection {
  readonly #target: BatchTarget;
  readonly #program: BatchProgram;
  #session: Session | undefined;

  constructor(target: BatchTarget, program: BatchProgram) {
    this.#target = target;
    this.#program = program;
  }

  async connect(): Promise<Session> {
    return (this.#session ??= await openSession(await findNucleus(this.#target), this.#program));
  }

  /** Gives the return code. It throws an `Abend` where an online program would get one. */
  async call(name: ServedFunction, operands: readonly Operand[], storage: ProgramStorage): Promise<number> {
    const { nucleus, id, hangUp } = await this.connect();
    const { parameters } = specOf(name);
    const windows = operands
      .slice(0, parameters.length)
      .flatMap((operand, index) =>
        'address' in operand ? windowAt(storage, operand.address, parameters[index]) : [],
      );
    const modules = storage.modules.map(({ address, module }) => ({
      address,
      module: { name: module.name, text: { length: module.text.length } },
    }));
    const answer = await nucleus.ask('batchCall', { session: id, name, operands, windows, modules });
    if (answer.kind === 'abend') {
      this.#session = undefined;
      hangUp();
      throw Abend.with(answer.message, answer.detail);
    }
    for (const { address, bytes } of answer.stores) {
      const stored = Buffer.from(bytes, 'base64');
      storage.area(address, stored.length, 'write')?.write(stored);
    }
    return answer.returnCode;
  }

  /** A normal end closes the printouts and releases the job that are still open, or else throws. */
  async end(isNormal: boolean): Promise<void> {
    const session = this.#session;
    this.#session = undefined;
    if (session === undefined) {
      return;
    }
    const ending = session.nucleus.ask('endBatchSession', { session: session.id, isNormal });
    const isKept = await (isNormal ? ending : ending.catch(() => false)).finally(session.hangUp);
    if (isNormal && !isKept) {
      throw new Error('The session did not end normally; the console log of the nucleus tells why');
    }
  }
}

async function findNucleus({ home, system }: BatchTarget): Promise<RunningNucleus> {
  const wanted = system?.toUpperCase();
  const found = (await findNuclei(home)).find(
    ({ patchCharacter }) => patchCharacter === (wanted ?? patchCharacter),
  );
  if (found === undefined) {
    const named = wanted === undefined ? '' : ` with PATCHAR=${wanted}`;
    throw new ConnectionError(`No nucleus${named} is running on ${home}. Start one with "complete370 serve"`);
  }
  return found;
}

function openSession(nucleus: RunningNucleus, program: BatchProgram): Promise<Session> {
  const line = new AbortController();
  return new Promise((resolve, reject) => {
    const onReply = (id: string): void => resolve({ nucleus, id, hangUp: () => line.abort() });
    nucleus.ask('batchSession', program, { onReply, signal: line.signal }).catch(reject);
  });
}

/** Only the nucleus knows how long some areas are, so it gets as much as one can be. */
function windowAt(storage: ProgramStorage, address: number, { type, size, block }: ApiParameter): Window[] {
  const wanted =
    type === 'halfword' || type === 'fullword' ? NUMBER_BYTES : (size ?? block?.SIZE ?? LONGEST_AREA);
  const area = storage.area(address, readableLength(storage, address, wanted), 'read');
  if (area === undefined) {
    return [];
  }
  const isWritable = storage.allows(address, area.length, 'write');
  return [{ address, bytes: Buffer.from(area.read()).toString('base64'), isWritable }];
}

function readableLength(storage: ProgramStorage, address: number, most: number): number {
  let [fits, tooLong] = [0, most + 1];
  while (tooLong - fits > 1) {
    const middle = (fits + tooLong) >> 1;
    [fits, tooLong] = storage.allows(address, middle, 'read') ? [middle, tooLong] : [fits, middle];
  }
  return fits;
}
