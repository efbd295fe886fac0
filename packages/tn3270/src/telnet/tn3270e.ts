// The codes of TN3270E (RFC 2355).

export enum Operation {
  Associate = 0,
  Connect = 1,
  DeviceType = 2,
  Functions = 3,
  Is = 4,
  Reason = 5,
  Reject = 6,
  Request = 7,
  Send = 8,
}

export enum Rejection {
  DeviceInUse = 1,
  InvalidName = 3,
  InvalidDeviceType = 4,
  TypeNameError = 5,
  UnsupportedRequest = 7,
}

export enum Feature {
  BindImage = 0,
  DataStreamControl = 1,
  Responses = 2,
  ScsControlCodes = 3,
  SystemRequest = 4,
}

export enum DataType {
  DataStream = 0,
  Scs = 1,
  Response = 2,
  BindImage = 3,
  PrintEndOfJob = 8,
}

/** The response flag of a data message. */
export enum Respond {
  Never = 0,
  OnError = 1,
  Always = 2,
}

/** The response flag of a response, and the one byte that a positive one carries. */
export const POSITIVE_RESPONSE: number = 0;
export const DEVICE_END: Uint8Array = Uint8Array.of(0);

/** By the one byte that a negative response carries. */
export const NEGATIVE_RESPONSES: readonly string[] = [
  'command reject',
  'intervention required',
  'operation check',
  'component disconnected',
];

export const SEQUENCE_NUMBERS: number = 0x8000;
const HEADER_LENGTH: number = 5;

export interface Message {
  readonly type: DataType;
  readonly responseFlag: number;
  readonly sequence: number;
  readonly data: Uint8Array;
}

export function encodeHeader(type: DataType, responseFlag: number = 0, sequence: number = 0): number[] {
  return [type, 0, responseFlag, sequence >> 8, sequence & 0xff];
}

/** Gives undefined for a record that is too short to have a header. */
export function decodeMessage(record: Uint8Array): Message | undefined {
  if (record.length < HEADER_LENGTH) {
    return undefined;
  }
  const sequence = (record[3] << 8) | record[4];
  return { type: record[0], responseFlag: record[2], sequence, data: record.subarray(HEADER_LENGTH) };
}

export function wantsResponse({ type, responseFlag }: Message): boolean {
  return type === DataType.DataStream && (responseFlag as Respond) === Respond.Always;
}
