import { readFileSync } from 'node:fs';

const SAMPLE_LENGTH: number = 512;
const DOS_END_OF_FILE: string = '\x1a';
/** Western text has neither long runs of accents nor these pairs, which are UTF-8 misread. */
const NOT_WESTERN: RegExp = /\P{ASCII}{4}|[ÂÃ][^\p{ASCII}À-ÿ]/u;

/**
 * A file in UTF-8, UTF-16 or Windows-1252, with its line ends made `\n`. The reader in the ebcdic package
 * cannot serve here, because this tool generates part of that package.
 */
export function readText(file: string): string {
  const text = decode(readFileSync(file)).replace(/\r+\n?/g, '\n');
  return text.trimEnd().endsWith(DOS_END_OF_FILE) ? text.slice(0, text.lastIndexOf(DOS_END_OF_FILE)) : text;
}

function decode(bytes: Buffer): string {
  const encoding = utf16Encoding(bytes.subarray(0, SAMPLE_LENGTH));
  if (encoding !== undefined) {
    return new TextDecoder(encoding).decode(bytes);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeWestern(bytes);
  }
}

function decodeWestern(bytes: Buffer): string {
  // Streaming avoids a shortcut in Node 20 that takes Windows-1252 for Latin-1.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const index = text.split('\n').findIndex((line) => NOT_WESTERN.test(line.replaceAll('\u00a0', ' ')));
  if (index >= 0) {
    throw new Error(`its encoding is mixed or unknown (see line ${index + 1}); save it as UTF-8`);
  }
  return text;
}

/** Without a byte order mark, the side on which ASCII characters have their zero byte tells the order. */
function utf16Encoding(sample: Buffer): string | undefined {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[sample.toString('hex', 0, 2)];
  const zeros = sample.filter((byte) => byte === 0).length;
  if (marked !== undefined || zeros <= sample.length / 4) {
    return marked;
  }
  return sample.indexOf(0) % 2 === 1 ? 'utf-16le' : 'utf-16be';
}
