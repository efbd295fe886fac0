import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { SOUND_CHECKSUM } from './checksums.js';
import type { FileGate } from './file-gate.js';

// Text, not a file, so that it survives bundling. It writes a blank when it is ready to open the file, waits
// for leave, and writes another when it has. The trial write visits the list of free pages. It exits
// without closing the file, for which it would need leave again.
const READ_EVERYTHING = `
const [library, path] = process.argv.slice(1);
const { crc32 } = require('node:zlib');
const { readSync, writeSync } = require('node:fs');
const { open, ABORT } = require(library);
writeSync(1, ' ');
if (readSync(0, Buffer.alloc(1)) === 0) process.exit();
try {
  const data = open({ path, encoding: 'binary', keyEncoding: 'binary', overlappingSync: false });
  writeSync(1, ' ');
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
  writeSync(1, error.message);
}
process.exit();`;

/**
 * Says what is wrong with a data file, if anything. LMDB trusts its file and dies by a signal on a bad page,
 * so another process does the reading.
 */
export async function checkDataFile(path: string, gate: FileGate): Promise<string | undefined> {
  const library = createRequire(import.meta.url).resolve('lmdb');
  const child = spawn(process.execPath, ['-e', READ_EVERYTHING, library, path], {
    env: { ...process.env, NODE_OPTIONS: '' },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const ended = once(child, 'close') as Promise<[number | null, string | null]>;
  const nextStep = (): Promise<unknown> => Promise.race([once(child.stdout, 'data'), ended]);
  let output = '';
  child.stdout.on('data', (chunk) => (output += String(chunk)));
  // A child that has died is reported below.
  child.stdin.on('error', () => undefined);
  try {
    await nextStep();
    await gate.opening(() => {
      child.stdin.write(' ');
      return nextStep();
    });
  } finally {
    child.stdin.end();
  }
  const [code, signal] = await ended;
  if (output === '' || (signal !== null && !/^SIG(SEGV|BUS|ABRT|FPE|ILL|TRAP)$/.test(signal))) {
    throw new Error(`the process that checks it did not finish (${signal ?? code})`);
  }
  return output.trim() || (code === 0 ? undefined : 'its pages cannot be read');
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
