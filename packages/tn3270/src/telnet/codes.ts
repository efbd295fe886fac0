// Telnet (RFC 854), with the options that TN3270 uses (RFC 1576).

/** "Interpret as command". As data it is sent twice. */
export const IAC: number = 0xff;

export enum Command {
  EndOfRecord = 239,
  SubnegotiationEnd = 240,
  Break = 243,
  InterruptProcess = 244,
  AbortOutput = 245,
  EraseCharacter = 247,
  EraseLine = 248,
  Subnegotiation = 250,
  Will = 251,
  Wont = 252,
  Do = 253,
  Dont = 254,
}

export enum Option {
  Binary = 0,
  Echo = 1,
  TerminalType = 24,
  EndOfRecord = 25,
  Tn3270e = 40,
}

/** Plain TN3270 is both of these, in both directions. */
export const RECORD_OPTIONS: readonly Option[] = [Option.EndOfRecord, Option.Binary];

/** The second byte of a terminal-type subnegotiation (RFC 1091). */
export const TERMINAL_TYPE_IS: number = 0;
export const TERMINAL_TYPE_SEND: number = 1;

/** The other side broke a rule or a limit, and the connection cannot go on. */
export class ProtocolError extends Error {
  override readonly name: string = 'ProtocolError';
}
