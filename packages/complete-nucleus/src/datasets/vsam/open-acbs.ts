import type { RequestString } from '@complete370/vsam';
import type { Extent } from '../../programs/extent-set.js';
import type { Region } from '../../programs/region.js';
import type { OpenFile } from '../open-file.js';

/** What the system knows of an open ACB. It lies outside the program's storage. */
export class OpenAcb {
  readonly counts: Record<'read' | 'added' | 'updated' | 'erased', number> = {
    read: 0,
    added: 0,
    updated: 0,
    erased: 0,
  };
  readonly #region: Region;
  readonly #strings: Map<number, RequestString> = new Map();
  readonly #buffers: Map<number, Extent> = new Map();

  constructor(
    readonly file: OpenFile,
    region: Region,
  ) {
    this.#region = region;
  }

  get stringCount(): number {
    return this.#strings.size;
  }

  /** An RPL starts at the first record. */
  stringOf(rpl: number): RequestString {
    const string = this.#strings.get(rpl) ?? this.file.dataSet.createString();
    this.#strings.set(rpl, string);
    return string;
  }

  /** Where locate mode puts an RPL's records. Undefined if the region has no room. */
  bufferOf(rpl: number): number | undefined {
    const buffer =
      this.#buffers.get(rpl) ?? this.#region.reserve(this.file.dataSet.cluster.recordSize.maximum, 'below');
    if (buffer !== undefined) {
      this.#buffers.set(rpl, buffer);
    }
    return buffer?.address;
  }

  forgetPositions(): void {
    this.#strings.clear();
  }

  freeBuffers(): void {
    this.#buffers.forEach((buffer) => this.#region.unreserve(buffer));
  }
}

/** A thread's open ACBs. */
export class OpenAcbs {
  readonly byAddress: Map<number, OpenAcb> = new Map();
}
