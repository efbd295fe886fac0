import { Option, ProtocolError } from '../telnet/codes.js';
import { asciiText, frameSubnegotiation } from '../telnet/framing.js';
import { Feature, Operation, Rejection } from '../telnet/tn3270e.js';
import { describeRefusal } from './line.js';
import { PlainNegotiation } from './plain-negotiation.js';
import { PrinterSession } from './printer-session.js';
import { RecordSession } from './record-session.js';
import type { Phase, TelnetLine } from './telnet-line.js';
import { parseTerminalType, type TerminalType } from './terminal-type.js';
import type { NameRefusal } from './types.js';

const DISPLAY_FEATURES: readonly Feature[] = [Feature.BindImage, Feature.Responses, Feature.SystemRequest];
/** Without a bind image, a printer takes both data streams in one session. */
const PRINTER_FEATURES: readonly Feature[] = [
  Feature.DataStreamControl,
  Feature.Responses,
  Feature.ScsControlCodes,
];

const REJECTIONS: Readonly<Record<NameRefusal['refused'], Rejection>> = {
  unknown: Rejection.InvalidName,
  inUse: Rejection.DeviceInUse,
  wrongKind: Rejection.TypeNameError,
};

/** The protocol needs a name, even for a client that the host knows by none. */
const ANONYMOUS: string = 'TERMINAL';

/** The first phase: device type and name, then functions (RFC 2355, section 7). */
export class Tn3270eNegotiation implements Phase {
  readonly #line: TelnetLine;
  #askedForDevice: boolean = false;
  #type: TerminalType | undefined;
  #refusal: string | undefined;

  constructor(line: TelnetLine) {
    this.#line = line;
  }

  start(): void {
    this.#line.options.ask('remote', Option.Tn3270e);
    this.#line.awaitAnswer();
  }

  /** Some clients ignore an option that they do not know. */
  unanswered(): void {
    this.#line.options.withdraw('remote', Option.Tn3270e);
    this.#line.enter(new PlainNegotiation(this.#line));
    if (this.#line.options.state('remote', Option.TerminalType) === 'asked') {
      // One that ignores this too, as netcat does, is a teletype. The wait is long, so that a slow 3270 is not.
      this.#line.awaitAnswer(this.#line.board.limits.negotiationMs / 4);
    }
  }

  optionsChanged(): void {
    const state = this.#line.options.state('remote', Option.Tn3270e);
    if (state === 'off') {
      this.#line.enter(new PlainNegotiation(this.#line, this.#refusal));
    } else if (state === 'on' && !this.#askedForDevice) {
      this.#askedForDevice = true;
      this.#line.stopWaiting();
      this.#send(Operation.Send, Operation.DeviceType);
    }
  }

  subnegotiation(option: Option, bytes: Uint8Array): void {
    if (option !== Option.Tn3270e || !this.#askedForDevice) {
      return;
    }
    const subject: Operation = bytes[0];
    const verb: Operation = bytes[1];
    if (subject === Operation.DeviceType && verb === Operation.Request) {
      this.#requestDevice(bytes.subarray(2));
    } else if (subject === Operation.Functions && this.#type !== undefined) {
      this.#agreeFeatures(this.#type, verb, [...bytes.subarray(2)]);
    }
  }

  #requestDevice(request: Uint8Array): void {
    this.#type = undefined;
    const connect = request.indexOf(Operation.Connect);
    const type = parseTerminalType(asciiText(connect < 0 ? request : request.subarray(0, connect)));
    if (request.includes(Operation.Associate)) {
      this.#reject(Rejection.UnsupportedRequest);
      return;
    }
    if (type === undefined) {
      this.#reject(Rejection.InvalidDeviceType);
      return;
    }
    const requested = connect < 0 ? undefined : asciiText(request.subarray(connect + 1)) || undefined;
    const refusal = this.#line.claimName(requested, type.kind);
    this.#refusal = refusal && describeRefusal(requested, refusal);
    if (refusal === undefined) {
      this.#type = type;
      this.#send(
        Operation.DeviceType,
        Operation.Is,
        type.type,
        Operation.Connect,
        this.#line.name ?? ANONYMOUS,
      );
    } else {
      this.#reject(REJECTIONS[refusal.refused]);
    }
  }

  #agreeFeatures(type: TerminalType, verb: Operation, proposed: readonly Feature[]): void {
    const offered = type.kind === 'printer' ? PRINTER_FEATURES : DISPLAY_FEATURES;
    const common = proposed.filter((feature) => offered.includes(feature));
    if (verb === Operation.Request && common.length < proposed.length) {
      this.#send(Operation.Functions, Operation.Request, ...common);
      return;
    }
    if (verb === Operation.Request) {
      this.#send(Operation.Functions, Operation.Is, ...common);
    } else if (verb !== Operation.Is) {
      throw new ProtocolError('the client sent an unknown TN3270E request');
    }
    const Session = type.kind === 'printer' ? PrinterSession : RecordSession;
    this.#line.enter(new Session(this.#line, type, common));
  }

  #reject(reason: Rejection): void {
    this.#send(Operation.DeviceType, Operation.Reject, Operation.Reason, reason);
  }

  #send(...parts: (number | string)[]): void {
    this.#line.write(frameSubnegotiation(Option.Tn3270e, parts));
  }
}
