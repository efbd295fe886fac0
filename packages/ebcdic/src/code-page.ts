import { CODE_PAGES } from './generated/code-pages.js';

export interface CodePage {
  /** IBM's number for it, such as 37 or 1047. */
  readonly id: number;
  readonly name: string;
  /** The byte of a character, if the code page has it. */
  byteOf(character: string): number | undefined;
  characterOf(byte: number): string;
  /** A character that the code page lacks becomes `substitute`; without one it is an error. */
  encode(text: string, substitute?: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

export class UnmappedCharacterError extends Error {
  override readonly name: string = 'UnmappedCharacterError';

  constructor(
    readonly character: string,
    /** Counted in characters, from 1. */
    readonly column: number,
    codePageId: number,
  ) {
    super(`'${character}' in column ${column} is not in code page ${String(codePageId).padStart(3, '0')}`);
  }
}

const ASCII_CODES: number = 128;

class SingleByteCodePage implements CodePage {
  readonly #characters: string;
  readonly #bytes: Map<string, number>;
  /** The same for ASCII, by character code, which is several times as fast. */
  readonly #asciiBytes: readonly (number | undefined)[];

  constructor(
    readonly id: number,
    readonly name: string,
    characters: string,
  ) {
    this.#characters = characters;
    this.#bytes = new Map([...characters].map((character, byte) => [character, byte]));
    this.#asciiBytes = Array.from({ length: ASCII_CODES }, (_, code) =>
      this.#bytes.get(String.fromCharCode(code)),
    );
  }

  byteOf(character: string): number | undefined {
    return (
      (character.length === 1 ? this.#asciiBytes[character.charCodeAt(0)] : undefined) ??
      this.#bytes.get(character)
    );
  }

  characterOf(byte: number): string {
    return this.#characters[byte];
  }

  encode(text: string, substitute?: string): Uint8Array {
    const bytes = new Uint8Array(text.length);
    let length = this.#encodeAscii(text, bytes);
    if (length === text.length) {
      return bytes;
    }
    for (const character of text.slice(length)) {
      const byte = this.#bytes.get(character) ?? this.#bytes.get(substitute ?? '');
      if (byte === undefined) {
        throw new UnmappedCharacterError(character, length + 1, this.id);
      }
      bytes[length++] = byte;
    }
    return length === bytes.length ? bytes : bytes.slice(0, length);
  }

  decode(bytes: Uint8Array): string {
    const { length } = bytes;
    let text = '';
    for (let index = 0; index < length; index++) {
      text += this.#characters[bytes[index]];
    }
    return text;
  }

  /** As far as the text is ASCII. Gives that length. */
  #encodeAscii(text: string, bytes: Uint8Array): number {
    for (let index = 0; index < text.length; index++) {
      const byte = this.#asciiBytes[text.charCodeAt(index)];
      if (byte === undefined) {
        return index;
      }
      bytes[index] = byte;
    }
    return text.length;
  }
}

export const CODE_PAGE_IDS: readonly number[] = CODE_PAGES.map(({ id }) => id);

const built: Map<number, CodePage> = new Map();

/** Takes the number, or a usual spelling of it: `37`, `'037'`, `'cp037'`, `'IBM-1047'`. */
export function codePage(idOrName: number | string): CodePage {
  const id = Number(/^(?:cp|ibm)?[-_]?(\d+)$/i.exec(String(idOrName).trim())?.[1]);
  let page = built.get(id);
  if (page === undefined) {
    const table = CODE_PAGES.find((candidate) => candidate.id === id);
    if (table === undefined) {
      throw new RangeError(`Unknown code page '${idOrName}'; there are ${CODE_PAGE_IDS.join(', ')}`);
    }
    page = new SingleByteCodePage(id, table.name, table.characters);
    built.set(id, page);
  }
  return page;
}

/**
 * For each byte of `from`, the byte of the same character in `to`. A character that `to` lacks takes the
 * place of one that `from` lacks (the euro and currency signs), so that a round trip loses nothing.
 */
export function translationTable(from: CodePage, to: CodePage): Uint8Array {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const matches = [...from.decode(everyByte)].map((character) => to.byteOf(character));
  const spare = everyByte.filter((byte) => !matches.includes(byte));
  let nextSpare = 0;
  return Uint8Array.from(matches, (byte) => byte ?? spare[nextSpare++]);
}
