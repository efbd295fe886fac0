import { once } from 'node:events';
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { connectTo } from './client.js';
import {
  receiveFrames,
  sendFrame,
  type ControlHandlers,
  type Exchange,
  type RequestFrame,
} from './protocol.js';
import { newSocketFile, socketFilesOf, USES_PIPES, withAddress } from './socket-files.js';

export interface ControlChannel {
  /** Requests under way get a moment to answer, since one of them may have asked for the stop. */
  close(): Promise<void>;
}

type AnyHandler = (body: unknown, exchange: Exchange<unknown>) => unknown;

/** A younger file may belong to a nucleus that is just starting to listen. */
const STALE_AFTER_MS: number = 5000;
const LAST_ANSWER_MS: number = 500;

/** Lets the home's owner send requests to this nucleus. */
export async function openControlChannel(home: string, handlers: ControlHandlers): Promise<ControlChannel> {
  const file = newSocketFile(home);
  await Promise.all(socketFilesOf(home).map(removeIfStale));
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    serve(socket, handlers);
  });
  await withAddress(file, (address) => once(server.listen(address), 'listening'));
  // Running out of descriptors for one caller must not end the monitor.
  server.on('error', () => {}).unref();
  if (USES_PIPES) {
    writeFileSync(file, '');
  }
  return {
    async close() {
      rmSync(file, { force: true });
      const timer = setTimeout(() => sockets.forEach((socket) => socket.destroy()), LAST_ANSWER_MS);
      await new Promise((closed) => server.close(closed));
      clearTimeout(timer);
    },
  };
}

async function removeIfStale(file: string): Promise<void> {
  const age = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  const socket = await connectTo(file);
  socket?.destroy();
  if (socket === undefined && age > STALE_AFTER_MS) {
    rmSync(file, { force: true });
  }
}

function serve(socket: Socket, handlers: ControlHandlers): void {
  const gone = new AbortController();
  socket.on('error', () => {}).on('close', () => gone.abort());
  let hasRequest = false;
  receiveFrames(socket, (frame) => {
    if (!hasRequest) {
      hasRequest = true;
      void answer(socket, frame as RequestFrame, handlers, gone.signal);
    }
  });
}

async function answer(
  socket: Socket,
  request: RequestFrame,
  handlers: ControlHandlers,
  signal: AbortSignal,
): Promise<void> {
  try {
    if (!Object.hasOwn(handlers, request.type)) {
      throw new Error(
        `The nucleus does not know the request ${request.type}. It may be of an older release.`,
      );
    }
    const handler = handlers[request.type as keyof ControlHandlers] as AnyHandler;
    const reply = (value: unknown): void => sendFrame(socket, { kind: 'reply', value });
    sendFrame(socket, { kind: 'result', value: await handler(request.body, { reply, signal }) });
  } catch (error) {
    sendFrame(socket, { kind: 'error', value: error instanceof Error ? error.message : String(error) });
  }
  socket.end();
}
