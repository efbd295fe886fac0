import { ProtocolError } from '../telnet/codes.js';
import {
  DataType,
  Feature,
  NEGATIVE_RESPONSES,
  POSITIVE_RESPONSE,
  Respond,
  SEQUENCE_NUMBERS,
  type Message,
} from '../telnet/tn3270e.js';
import { RecordSession } from './record-session.js';
import type { Device, PrintFormat, TerminalConnection } from './types.js';

export class PrintError extends Error {
  override readonly name: string = 'PrintError';

  /** `reason` is the printer's own, such as "intervention required", or "disconnected". */
  constructor(readonly reason: string) {
    super(`The printer did not print: ${reason}`);
  }
}

const DISCONNECTED: string = 'disconnected';
const NO_DATA: Uint8Array = new Uint8Array(0);

const FORMATS: Readonly<Record<PrintFormat, Feature>> = {
  scs: Feature.ScsControlCodes,
  3270: Feature.DataStreamControl,
};

type Settle = (failure?: string) => void;

/** A TN3270E 3287. */
export class PrinterSession extends RecordSession {
  /** By sequence number, or without responses by a number of our own. */
  readonly #unconfirmed: Map<number, Settle> = new Map();
  #sent: number = 0;

  override start(): void {
    if (this.#formats().length === 0) {
      throw new ProtocolError('the printer takes neither SCS nor the 3270 data stream');
    }
    super.start();
  }

  closed(): void {
    for (const key of this.#unconfirmed.keys()) {
      this.#settle(key, DISCONNECTED);
    }
  }

  protected override answersQuery(): boolean {
    return this.has(Feature.DataStreamControl);
  }

  protected override connect(device: Device): TerminalConnection {
    const printer = {
      formats: this.#formats(),
      confirms: this.has(Feature.Responses),
      print: (data: Uint8Array, format: PrintFormat) => this.#print(data, format),
      endJob: () => void this.transmit(NO_DATA, DataType.PrintEndOfJob),
    };
    return { ...super.connect(device), printer };
  }

  protected override response(message: Message): void {
    const { responseFlag, sequence, data } = message;
    if (!this.#unconfirmed.has(sequence)) {
      super.response(message);
    } else if (responseFlag === POSITIVE_RESPONSE) {
      this.#settle(sequence);
    } else {
      this.#settle(sequence, NEGATIVE_RESPONSES[data[0]] ?? 'unknown fault');
    }
  }

  #formats(): PrintFormat[] {
    return (['scs', '3270'] as const).filter((format) => this.has(FORMATS[format]));
  }

  #print(data: Uint8Array, format: PrintFormat): Promise<void> {
    return new Promise((resolve, reject) => {
      if (!this.has(FORMATS[format])) {
        throw new PrintError(`it does not take ${format} data`);
      }
      if (this.#unconfirmed.size >= SEQUENCE_NUMBERS / 2) {
        throw new PrintError('too many records await its response');
      }
      const key = this.#transmit(data, format);
      if (!this.line.open) {
        throw new PrintError(DISCONNECTED);
      }
      this.#unconfirmed.set(key, (failure) =>
        failure === undefined ? resolve() : reject(new PrintError(failure)),
      );
    });
  }

  #transmit(data: Uint8Array, format: PrintFormat): number {
    const type = format === 'scs' ? DataType.Scs : DataType.DataStream;
    const translated = format === 'scs' ? this.translator.scsToClient(data) : this.translator.toClient(data);
    if (this.has(Feature.Responses)) {
      return this.transmit(translated, type, Respond.Always);
    }
    const key = this.#sent++;
    this.transmit(translated, type, Respond.Never, (error) =>
      this.#settle(key, error ? DISCONNECTED : undefined),
    );
    return key;
  }

  #settle(key: number, failure?: string): void {
    this.#unconfirmed.get(key)?.(failure);
    this.#unconfirmed.delete(key);
  }
}
