import { crc32 } from 'node:zlib';
import { StoreError } from '../errors.js';
import type { Backend, Entry } from './backend.js';
import { EVERYTHING, pagesOf } from './keys.js';

// A backup is a signature, a version, and blocks: length, CRC-32, entries. Each block's CRC continues from
// the one before, so a lost block shows. An empty block is the end. An entry is two lengths, key and value.
const SIGNATURE: Buffer = Buffer.from('C370STOR');
const VERSION = 1;
const BLOCK_HEADER_BYTES = 8;
const ENTRY_HEADER_BYTES = 6;
const MAXIMUM_BLOCK_BYTES = 2 ** 30;

export async function* backupOf(backend: Backend): AsyncGenerator<Uint8Array> {
  const snapshot = await backend.snapshot();
  let checksum = 0;
  const block = (entries: readonly Entry[]): Buffer => {
    const body = Buffer.concat(entries.flatMap(encodeEntry));
    const header = Buffer.alloc(BLOCK_HEADER_BYTES);
    checksum = crc32(body, crc32(String(body.length), checksum));
    header.writeUInt32BE(body.length);
    header.writeUInt32BE(checksum, 4);
    return Buffer.concat([header, body]);
  };
  try {
    yield Buffer.of(...SIGNATURE, VERSION);
    for await (const page of pagesOf(snapshot, EVERYTHING)) {
      yield block(page);
    }
    yield block([]);
  } finally {
    await snapshot.close();
  }
}

function encodeEntry({ key, value }: Entry): Uint8Array[] {
  const header = Buffer.allocUnsafe(ENTRY_HEADER_BYTES);
  header.writeUInt16BE(key.length);
  header.writeUInt32BE(value.length, 2);
  return [header, key, value];
}

export type ByteSource = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** The entries of a backup, block by block. It throws unless the backup is whole. */
export async function* entriesOfBackup(source: ByteSource): AsyncGenerator<Entry[]> {
  const input = new ByteReader(source);
  try {
    checkHeader(await input.read(SIGNATURE.length + 1));
    for (let checksum = 0; ;) {
      const start = input.offset;
      const header = await input.read(BLOCK_HEADER_BYTES);
      const length = header.readUInt32BE();
      const body = await input.read(length > MAXIMUM_BLOCK_BYTES ? 0 : length);
      checksum = crc32(body, crc32(String(length), checksum));
      if (checksum !== header.readUInt32BE(4)) {
        throw new StoreError('damaged', `The backup is damaged in the block at byte ${start}`);
      }
      if (length === 0) {
        return;
      }
      yield decodeEntries(body);
    }
  } finally {
    await input.close();
  }
}

function checkHeader(header: Buffer): void {
  if (!header.subarray(0, SIGNATURE.length).equals(SIGNATURE)) {
    throw new StoreError('damaged', 'This is not a backup of a store');
  }
  const version = header[SIGNATURE.length];
  if (version > VERSION) {
    throw new StoreError(
      'newerFormat',
      `The backup has format ${version}; this release reads up to ${VERSION}`,
    );
  }
}

function decodeEntries(body: Buffer): Entry[] {
  const entries: Entry[] = [];
  for (let offset = 0; offset < body.length;) {
    const keyStart = offset + ENTRY_HEADER_BYTES;
    const valueStart = keyStart + body.readUInt16BE(offset);
    offset = valueStart + body.readUInt32BE(offset + 2);
    entries.push({ key: body.subarray(keyStart, valueStart), value: body.subarray(valueStart, offset) });
  }
  return entries;
}

class ByteReader {
  offset: number = 0;
  readonly #chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  #rest: Uint8Array = new Uint8Array();

  constructor(source: ByteSource) {
    this.#chunks =
      Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  }

  async read(length: number): Promise<Buffer> {
    const parts: Uint8Array[] = [];
    let missing = length;
    while (this.#rest.length < missing) {
      parts.push(this.#rest);
      missing -= this.#rest.length;
      const next = await this.#chunks.next();
      if (next.done) {
        throw new StoreError(
          'damaged',
          `The backup is cut short after ${this.offset + length - missing} bytes`,
        );
      }
      this.#rest = next.value;
    }
    parts.push(this.#rest.subarray(0, missing));
    this.#rest = this.#rest.subarray(missing);
    this.offset += length;
    return Buffer.concat(parts);
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}
