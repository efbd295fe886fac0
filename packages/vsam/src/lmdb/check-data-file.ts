import { execFile } from 'node:child_process';
import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { SOUND_CHECKSUM } from './checksums.js';

// Text, not a file, so that it survives bundling. The trial write visits the list of free pages.
const READ_EVERYTHING = `
const [library, path] = process.argv.slice(1);
const { crc32 } = require('node:zlib');
const { open, ABORT } = require(library);
try {
  const data = open({ path, encoding: 'binary', keyEncoding: 'binary', overlappingSync: false });
  const { entryCount } = data.getStats();
  let previous = Buffer.alloc(0);
  let count = 0;
  for (const { key, value } of data.getRange()) {
    count++;
    if (crc32(value, crc32(key)) !== ${SOUND_CHECKSUM}) throw new Error('entry ' + count + ' fails its checksum');
    if (previous.compare(key) >= 0) throw new Error('entry ' + count + ' is out of order');
    previous = key;
  }
  if (count !== entryCount) throw new Error('only ' + count + ' of ' + entryCount + ' entries can be read');
  data.transactionSync(() => (data.putSync(Buffer.of(0), Buffer.alloc(100000)), ABORT));
} catch (error) {
  console.log(error.message);
}`;

/**
 * Says what is wrong with a data file, if anything. LMDB trusts its file and dies by a signal on a bad page,
 * so another process does the reading.
 */
export function checkDataFile(path: string): Promise<string | undefined> {
  const library = createRequire(import.meta.url).resolve('lmdb');
  const options = { env: { ...process.env, NODE_OPTIONS: '' } };
  return new Promise((resolve, reject) => {
    execFile(process.execPath, ['-e', READ_EVERYTHING, library, path], options, (error, output) => {
      if (/^SIG(SEGV|BUS|ABRT|FPE|ILL|TRAP)$/.test(error?.signal ?? '') || typeof error?.code === 'number') {
        resolve(output.trim() || 'its pages cannot be read');
      } else if (error) {
        reject(new Error(`its check did not finish (${error.signal ?? error.code})`));
      } else {
        resolve(output.trim() || undefined);
      }
    });
  });
}

// Where the fields lie in each of the two header pages, on a 64-bit little-endian machine.
const PAGE_SIZE_OFFSET = 48;
const LAST_PAGE_OFFSET = 144;
const HEADER_BYTES = 152;

/** Grounds for a check, but no proof: a sound file may lack last pages that are free. */
export function isCutShort(path: string): boolean {
  if (!existsSync(path)) {
    return true;
  }
  const descriptor = openSync(path, 'r');
  const headerAt = (position: number): Buffer => {
    const header = Buffer.alloc(HEADER_BYTES);
    readSync(descriptor, header, 0, HEADER_BYTES, position);
    return header;
  };
  try {
    const pageSize = headerAt(0).readUInt32LE(PAGE_SIZE_OFFSET);
    const lastPages = [0, pageSize].map((start) => Number(headerAt(start).readBigUInt64LE(LAST_PAGE_OFFSET)));
    return fstatSync(descriptor).size < Math.max((Math.max(...lastPages) + 1) * pageSize, HEADER_BYTES);
  } finally {
    closeSync(descriptor);
  }
}
