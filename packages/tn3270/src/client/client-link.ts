import type { Socket } from 'node:net';
import { DEFAULT_LIMITS } from '../server/limits.js';
import type { Signal } from '../server/types.js';
import {
  Command,
  IAC,
  Option,
  ProtocolError,
  RECORD_OPTIONS,
  TERMINAL_TYPE_IS,
  TERMINAL_TYPE_SEND,
} from '../telnet/codes.js';
import { asciiText, Collector, frameRecord, frameSubnegotiation } from '../telnet/framing.js';
import { TelnetOptions, type OptionOwner, type Side } from '../telnet/options.js';
import { TelnetParser, type TelnetListener } from '../telnet/parser.js';
import {
  DataType,
  decodeMessage,
  DEVICE_END,
  encodeHeader,
  Feature,
  Operation,
  POSITIVE_RESPONSE,
  Rejection,
  wantsResponse,
} from '../telnet/tn3270e.js';

export interface LinkOptions {
  readonly type: string;
  readonly name: string | undefined;
  readonly tn3270e: boolean;
  readonly onRecord: (record: Uint8Array) => void;
}

const FEATURES: readonly Feature[] = [Feature.Responses, Feature.SystemRequest];
const MAX_RECORD_BYTES: number = 1_048_576;
const TEST_REQUEST: Uint8Array = Uint8Array.of(0x01, 0x6c, 0x61, 0x02);

const REJECTIONS: Readonly<Partial<Record<Rejection, string>>> = {
  [Rejection.DeviceInUse]: 'the name is in use',
  [Rejection.InvalidName]: 'the name is not known',
  [Rejection.InvalidDeviceType]: 'the terminal type is not known',
  [Rejection.TypeNameError]: 'the name belongs to another kind of device',
};

/** The client's side of TN3270E and TN3270. */
export class ClientLink implements TelnetListener, OptionOwner {
  /** The name that the server gave. */
  name: string | undefined;
  readonly #socket: Socket;
  readonly #settings: LinkOptions;
  readonly #options: TelnetOptions = new TelnetOptions(this);
  readonly #parser: TelnetParser = new TelnetParser(this, DEFAULT_LIMITS.subnegotiationBytes);
  readonly #record: Collector = new Collector('a record', MAX_RECORD_BYTES);

  constructor(socket: Socket, settings: LinkOptions) {
    this.#socket = socket;
    this.#settings = settings;
  }

  get #extended(): boolean {
    return this.#options.state('local', Option.Tn3270e) === 'on';
  }

  push(chunk: Uint8Array): void {
    this.#parser.push(chunk);
  }

  /** What came after the last record. A server that refuses a client says why in plain text. */
  lastWords(): string {
    return asciiText(this.#record.take()).replace(/[^ -~]/g, '');
  }

  send(record: Uint8Array): void {
    this.write(frameRecord(record, this.#extended ? encodeHeader(DataType.DataStream) : undefined));
  }

  signal(signal: Signal): void {
    if (signal === 'ATTN') {
      this.write(Uint8Array.of(IAC, this.#extended ? Command.InterruptProcess : Command.Break));
    } else {
      this.write(this.#extended ? Uint8Array.of(IAC, Command.AbortOutput) : frameRecord(TEST_REQUEST));
    }
  }

  write(bytes: Uint8Array): void {
    this.#socket.write(bytes);
  }

  accepts(side: Side, option: Option): boolean {
    const offered = option === Option.TerminalType || (option === Option.Tn3270e && this.#settings.tn3270e);
    return RECORD_OPTIONS.includes(option) || (side === 'local' && offered);
  }

  negotiation(verb: Command, option: Option): void {
    this.#options.receive(verb, option);
  }

  data(bytes: Uint8Array): void {
    this.#record.add(bytes);
  }

  command(command: Command): void {
    if (command !== Command.EndOfRecord) {
      return;
    }
    const record = this.#record.take();
    if (!this.#extended) {
      this.#settings.onRecord(record);
      return;
    }
    const message = decodeMessage(record);
    if (message?.type !== DataType.DataStream) {
      throw new ProtocolError('The host sent a TN3270E message that is not 3270 data');
    }
    this.#settings.onRecord(message.data);
    if (wantsResponse(message)) {
      this.write(
        frameRecord(DEVICE_END, encodeHeader(DataType.Response, POSITIVE_RESPONSE, message.sequence)),
      );
    }
  }

  subnegotiation(option: Option, bytes: Uint8Array): void {
    const { type, name } = this.#settings;
    if (option === Option.TerminalType && bytes[0] === TERMINAL_TYPE_SEND) {
      this.write(
        frameSubnegotiation(option, [TERMINAL_TYPE_IS, name === undefined ? type : `${type}@${name}`]),
      );
    } else if (option === Option.Tn3270e) {
      this.#negotiateDevice(bytes[0], bytes[1], bytes.subarray(2));
    }
  }

  #negotiateDevice(subject: Operation, verb: Operation, rest: Uint8Array): void {
    const { type, name } = this.#settings;
    if (subject === Operation.Send) {
      // TN3270E knows every display as a 3278.
      const device = type.replace('3279', '3278');
      const connect = name === undefined ? [] : [Operation.Connect, name];
      this.#request(Operation.DeviceType, Operation.Request, device, ...connect);
    } else if (subject === Operation.DeviceType && verb === Operation.Reject) {
      const reason = REJECTIONS[rest[1] as Rejection] ?? `reason ${rest[1]}`;
      throw new ProtocolError(`The host refused the terminal: ${reason}`);
    } else if (subject === Operation.DeviceType) {
      this.name = asciiText(rest.subarray(rest.indexOf(Operation.Connect) + 1));
      this.#request(Operation.Functions, Operation.Request, ...FEATURES);
    } else if (subject === Operation.Functions && verb === Operation.Request) {
      const common = rest.filter((feature) => FEATURES.includes(feature));
      this.#request(subject, common.length === rest.length ? Operation.Is : Operation.Request, ...common);
    }
  }

  #request(...parts: (number | string)[]): void {
    this.write(frameSubnegotiation(Option.Tn3270e, parts));
  }
}
