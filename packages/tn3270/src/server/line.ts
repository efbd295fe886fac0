import type { Socket } from 'node:net';
import type { Switchboard } from './switchboard.js';
import type { DeviceKind, NameRefusal, TerminalConnection } from './types.js';

export const CLOSED_BY_HOST: string = 'the host closed the connection';
const CLOSED_BY_CLIENT: string = 'the client closed the connection';

/** How long a client that is being closed gets to take its last output. */
const LINGER_MS: number = 2_000;
const NAME: RegExp = /^[A-Z0-9@#$_.-]{1,17}$/;

const REFUSALS: Readonly<Record<NameRefusal['refused'], string>> = {
  unknown: 'is not known here',
  inUse: 'is in use',
  wrongKind: 'belongs to another kind of device',
};

export function describeRefusal(requested: string | undefined, { refused }: NameRefusal): string {
  if (requested === undefined) {
    return 'no terminal name is free';
  }
  const name = requested.toUpperCase();
  return NAME.test(name) ? `the name ${name} ${REFUSALS[refused]}` : 'the name is not valid';
}

/** The life of one client, from its socket to the one `onClose`. A subclass speaks the protocol. */
export abstract class Line {
  readonly remoteAddress: string;
  name: string | undefined;
  open: boolean = true;
  connection: TerminalConnection | undefined;
  #deadline: NodeJS.Timeout | undefined;

  constructor(
    readonly board: Switchboard,
    readonly socket: Socket,
  ) {
    this.remoteAddress = socket.remoteAddress?.replace(/^::ffff:/, '') ?? '';
    board.lines.add(this);
    socket.on('error', (error) => this.drop(error.message));
    socket.on('end', () => this.end(CLOSED_BY_CLIENT));
    socket.on('close', () => {
      this.end(CLOSED_BY_CLIENT);
      clearTimeout(this.#deadline);
    });
    const { negotiationMs } = board.limits;
    this.#deadline = setTimeout(() => this.end(`negotiation took over ${negotiationMs} ms`), negotiationMs);
  }

  /** Says goodbye in the protocol's way, and closes once the output has gone. */
  protected abstract hangUp(reason: string): void;

  protected abstract begin(): void;

  start(): void {
    const { connections } = this.board.limits;
    if (this.board.lines.size > connections) {
      this.end(`the limit of ${connections} connections is reached`);
    } else {
      this.guard(() => this.begin());
    }
  }

  /** A fault in one client's work ends that client alone. */
  guard(work: () => void): void {
    try {
      if (this.open) {
        work();
      }
    } catch (error) {
      this.end(error instanceof Error ? error.message : String(error));
    }
  }

  claimName(requested: string | undefined, kind: DeviceKind): NameRefusal | undefined {
    this.#releaseName();
    const wanted = requested?.toUpperCase();
    if (wanted !== undefined && !NAME.test(wanted)) {
      return { refused: 'unknown' };
    }
    const { options, namesInUse } = this.board;
    if (options.assignName !== undefined) {
      const answer = options.assignName(wanted, kind) ?? { refused: 'unknown' };
      if (typeof answer !== 'string') {
        return answer;
      }
      this.name = answer;
    } else if (wanted !== undefined) {
      if (namesInUse.has(wanted)) {
        return { refused: 'inUse' };
      }
      namesInUse.add(wanted);
      this.name = wanted;
    }
    return undefined;
  }

  handOver(connection: TerminalConnection): void {
    clearTimeout(this.#deadline);
    this.#deadline = undefined;
    this.connection = connection;
    this.board.options.onTerminal(connection);
  }

  /** Whether more may be sent. A client that has stopped reading is dropped. */
  hasRoom(): boolean {
    const { unreadOutputBytes } = this.board.limits;
    if (this.open && this.socket.writableLength > unreadOutputBytes) {
      this.drop(`the client left over ${unreadOutputBytes} bytes unread`);
    }
    return this.open;
  }

  drop(reason: string): void {
    this.socket.destroy();
    this.end(reason);
  }

  end(reason: string): void {
    if (!this.open) {
      return;
    }
    this.open = false;
    clearTimeout(this.#deadline);
    this.board.lines.delete(this);
    this.hangUp(reason);
    if (!this.socket.destroyed) {
      this.#deadline = setTimeout(() => this.socket.destroy(), LINGER_MS);
    }
    queueMicrotask(() => this.#report(reason));
  }

  #report(reason: string): void {
    this.#releaseName();
    if (this.connection === undefined) {
      this.board.options.onRefusal?.(this.remoteAddress, reason);
    } else {
      this.connection.onClose?.(reason);
    }
  }

  #releaseName(): void {
    if (this.name === undefined) {
      return;
    }
    const { options, namesInUse } = this.board;
    namesInUse.delete(this.name);
    if (options.assignName !== undefined && this.connection === undefined) {
      options.releaseName?.(this.name);
    }
    this.name = undefined;
  }
}
