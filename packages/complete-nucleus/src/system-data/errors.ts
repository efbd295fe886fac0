import type { Message } from '@complete370/messages/format';
import { SDA } from '@complete370/messages/groups/sda';
import { describeKey, type RecordKey } from './record-key.js';

/** A record fails the tamper check. It can only be deleted or replaced. */
export class TamperError extends Error {
  override readonly name: string = 'TamperError';

  constructor(key: RecordKey) {
    super(`${SDA.SDA0208().id} ${describeKey(key)} was altered outside SDAM`);
  }
}

/** A value is longer than its view can hold. */
export class NoSpaceError extends Error {
  override readonly name: string = 'NoSpaceError';

  constructor(key: RecordKey, length: number, limit: number) {
    super(`${SDA.SDA0016().id} ${describeKey(key)} would have ${length} bytes, and the limit is ${limit}`);
  }
}

/** Stops an SDAM request with the return code that the message stands for. */
export class SdamRefusal extends Error {
  constructor(readonly reason: Message) {
    super(reason.text);
  }
}

export function refuse(message: () => Message): never {
  throw new SdamRefusal(message());
}
