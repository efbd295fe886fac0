import type { Message } from '@complete370/messages/format';

export type SdamOption = 'SYSOK' | 'NEWCOPY' | 'FULLKEY';

/** The input fields of an SACB. */
export interface SdamRequest {
  readonly view: string;
  /** Up to 12 characters, or exactly 12 bytes. */
  readonly objectId?: string | Uint8Array;
  /** 0 to 255, in CUSTDATA. */
  readonly subrecord?: number;
  /** A patch character. The default is global. */
  readonly system?: string;
  readonly options?: readonly SdamOption[];
  /** Treats the record as a table, and means its item with this number, from 1. */
  readonly occurrence?: number;
  /** The length of such an item, when reading. */
  readonly itemLength?: number;
  /** For POINT: how many bytes of the object id must match. Zero reads to the end of the view. */
  readonly genericLength?: number;
}

/** What READ has found. */
export interface SdamRecord {
  readonly data: Uint8Array;
  readonly objectId: string;
  readonly subrecord: number;
  /** A patch character, or '' for a global record. */
  readonly system: string;
  /** The TOD clock at the record's last change. */
  readonly timeStamp: bigint;
}

export interface SdamResult {
  /** Zero, or the number of an SDA message. */
  readonly returnCode: number;
  /** If VSAM has refused: its return code times 256, plus its feedback code. */
  readonly feedback: number;
  readonly message?: Message;
  readonly record?: SdamRecord;
}
