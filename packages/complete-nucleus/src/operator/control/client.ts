import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import {
  receiveFrames,
  sendFrame,
  type AnswerFrame,
  type NucleusIdentity,
  type Part,
  type RequestType,
} from './protocol.js';
import { socketFilesOf, withAddress } from './socket-files.js';

/** The nucleus could not be reached, or has gone before it answered. */
export class ConnectionError extends Error {
  override readonly name: string = 'ConnectionError';
}

export interface AskOptions<Reply> {
  readonly onReply?: (reply: Reply) => void;
  readonly signal?: AbortSignal;
}

export interface RunningNucleus extends NucleusIdentity {
  /** Rejects with a `ConnectionError`, or with the error of the nucleus's handler. */
  ask<Type extends RequestType>(
    type: Type,
    body: Part<Type, 'body'>,
    options?: AskOptions<Part<Type, 'reply'>>,
  ): Promise<Part<Type, 'result'>>;
}

const NOBODY_LISTENS: readonly (string | undefined)[] = ['ECONNREFUSED', 'ENOENT', 'ENOTSOCK'];
const PATIENCE_MS: number = 10_000;

/** The nuclei that run on a home, by patch character. One that is there but does not answer is an error. */
export async function findNuclei(home: string): Promise<RunningNucleus[]> {
  const found = await Promise.all(socketFilesOf(home).map(nucleusAt));
  return found.flat().sort((first, second) => first.patchCharacter.localeCompare(second.patchCharacter));
}

/** Undefined if the file is all that is left of its nucleus. */
export async function connectTo(file: string): Promise<Socket | undefined> {
  try {
    return await withAddress(file, async (address) => {
      const socket = connect(address);
      await once(socket, 'connect');
      return socket;
    });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (NOBODY_LISTENS.includes(code)) {
      return undefined;
    }
    throw new ConnectionError(`Cannot reach the nucleus: ${message}`);
  }
}

async function nucleusAt(file: string): Promise<RunningNucleus[]> {
  const socket = await connectTo(file);
  if (socket === undefined) {
    return [];
  }
  const identity = await exchange(socket, 'identify', null, { signal: AbortSignal.timeout(PATIENCE_MS) });
  const ask: RunningNucleus['ask'] = async (type, body, options = {}) => {
    const connection = await connectTo(file);
    if (connection === undefined) {
      throw new ConnectionError('The nucleus has stopped');
    }
    return exchange(connection, type, body, options);
  };
  return [{ ...identity, ask }];
}

function exchange<Type extends RequestType>(
  socket: Socket,
  type: Type,
  body: Part<Type, 'body'>,
  { onReply, signal }: AskOptions<Part<Type, 'reply'>>,
): Promise<Part<Type, 'result'>> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => void socket.destroy();
    signal?.addEventListener('abort', giveUp);
    socket.on('error', ({ message }) =>
      reject(new ConnectionError(`The nucleus did not answer: ${message}`)),
    );
    socket.on('close', () => {
      signal?.removeEventListener('abort', giveUp);
      reject(new ConnectionError('The nucleus did not answer'));
    });
    receiveFrames(socket, (received) => {
      const frame = received as AnswerFrame;
      if (frame.kind === 'error') {
        reject(new Error(frame.value));
      } else if (frame.kind === 'result') {
        resolve(frame.value as Part<Type, 'result'>);
      } else {
        onReply?.(frame.value as Part<Type, 'reply'>);
      }
    });
    sendFrame(socket, { type, body });
    if (signal?.aborted) {
      giveUp();
    }
  });
}
