import { open, type FileHandle } from 'node:fs/promises';
import type { Context } from '../context.js';
import { cannotOpen, message } from '../messages.js';
import { describedLength, detectFormat, RDW_BYTES, splitAtDescriptors, utf16Of } from './detect-format.js';
import { describeFormat, type HostFile, type Shape, type Source, type SourceRecord } from './locations.js';
import { textRecords } from './text-records.js';

const CHUNK_BYTES = 256 * 1024;
const CARD_LENGTH = 80;

export async function openFileSource(
  context: Context,
  file: HostFile,
  shape: Shape | undefined,
): Promise<Source> {
  const handle = await open(file.path).catch((error: unknown) =>
    Promise.reject(fileFailure(file.path, error)),
  );
  try {
    const status = await handle.stat();
    const first = await readChunk(handle);
    const whole = first.length < CHUNK_BYTES;
    const size = whole ? first.length : status.size;
    let read = 0;
    const chunks = (async function* (): AsyncGenerator<Buffer> {
      for (let chunk = first; chunk.length > 0; chunk = await readChunk(handle)) {
        read += chunk.length;
        yield chunk;
      }
    })();
    const format = detectFormat(first, whole, file);
    const padTo = file.recordFormat === 'V' ? undefined : file.recordLength;
    const recordLength = format === 'fixed' ? (file.recordLength ?? inferLength(file, size, shape)) : padTo;
    context.print(
      message('fileOpened', {
        action: 'Reading',
        path: file.path,
        format: describeFormat(format, recordLength),
      }),
    );
    const pages = {
      text: () =>
        textRecords(chunks, utf16Of(first), { codePage: file.codePage ?? context.codePage, padTo, shape }),
      fixed: () =>
        binaryRecords(
          chunks,
          () => recordLength,
          (record) => [record],
        ),
      rdw: () => binaryRecords(chunks, descriptorAt, (record) => [record.subarray(RDW_BYTES)]),
      blocked: () => binaryRecords(chunks, descriptorAt, recordsOfBlock),
    }[format]();
    return {
      format,
      recordLength,
      pages,
      fraction: () => (size > 0 ? read / size : undefined),
      close: () => handle.close(),
    };
  } catch (error) {
    await handle.close();
    throw fileFailure(file.path, error);
  }
}

/** A pipe gives what it has, so one read may not be enough. */
async function readChunk(handle: FileHandle): Promise<Buffer> {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let filled = 0;
  for (let count = -1; count !== 0 && filled < CHUNK_BYTES; filled += count) {
    count = (await handle.read(chunk, filled, CHUNK_BYTES - filled)).bytesRead;
  }
  return chunk.subarray(0, filled);
}

/** The destination's record size if it has just one, else the only likely size that divides the file. */
function inferLength({ path }: HostFile, size: number, shape: Shape | undefined): number {
  if (shape && shape.average === shape.maximum) {
    return shape.maximum;
  }
  const fitting = (shape ? [shape.average, shape.maximum] : [CARD_LENGTH]).filter(
    (length) => size % length === 0,
  );
  if (fitting.length !== 1) {
    throw cannotOpen(path, 'its record length cannot be told. Add ,LRECL=n to the path, or ,TEXT or ,RDW');
  }
  return fitting[0];
}

function descriptorAt(bytes: Buffer, offset: number): number | undefined {
  return offset + RDW_BYTES > bytes.length ? RDW_BYTES : describedLength(bytes, offset);
}

function recordsOfBlock(block: Buffer): Buffer[] | undefined {
  const records = splitAtDescriptors(block.subarray(RDW_BYTES), true);
  const covered = records?.reduce((sum, { length }) => sum + RDW_BYTES + length, RDW_BYTES);
  return covered === block.length ? records : undefined;
}

async function* binaryRecords(
  chunks: AsyncIterable<Buffer>,
  lengthAt: (bytes: Buffer, offset: number) => number | undefined,
  unpack: (piece: Buffer) => Buffer[] | undefined,
): AsyncGenerator<SourceRecord[]> {
  let number = 0;
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    const page: SourceRecord[] = [];
    let offset = 0;
    for (
      let length = lengthAt(bytes, 0);
      offset + (length ?? 0) <= bytes.length;
      length = lengthAt(bytes, offset)
    ) {
      const records = length === undefined ? undefined : unpack(bytes.subarray(offset, (offset += length)));
      if (records === undefined) {
        yield page;
        throw new Error(`record ${number + 1} has no valid RDW, so the rest of the file cannot be read`);
      }
      records.forEach((record) => page.push({ number: ++number, record }));
    }
    rest = bytes.subarray(offset);
    yield page;
  }
  if (rest.length > 0) {
    const fault = `it is short: the file ends after ${rest.length} of its ${lengthAt(rest, 0)} bytes`;
    yield [{ number: number + 1, record: rest, fault }];
  }
}

const FILE_FAULTS: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function fileFailure(path: string, error: unknown): Error {
  const cause = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
  return cause === undefined ? (error as Error) : cannotOpen(path, cause);
}
