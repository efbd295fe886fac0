import type { CodePage } from '@complete370/ebcdic';
import { TAR } from '@complete370/messages/groups/tar';
import { encodeInput, type Input } from '@complete370/tn3270';
import { fail } from '../programs/abend.js';
import { BLANK } from '../programs/bytes.js';

export interface ReadResult {
  readonly bytes: Uint8Array;
  /** How many bytes of the input lie beyond those. */
  readonly remaining: number;
}

/** `text` is what was typed; `stream` is the whole record, with the key, the cursor and the field addresses. */
export type InputForm = 'text' | 'stream';

/** One input from the terminal, and how far the program has read it. */
export class InputBuffer {
  #position: number = 0;
  #formRead: InputForm | undefined;

  constructor(readonly input: Input) {}

  /** A program's first input, which is the line that started it. */
  static ofLine(line: string, codePage: CodePage): InputBuffer {
    return new InputBuffer({ key: 'ENTER', cursor: 0, fields: [{ data: codePage.encode(line, '?') }] });
  }

  read(form: InputForm, most: number, reset: boolean): ReadResult {
    if (form === 'text' && this.#formRead === 'stream') {
      fail(TAR.TAR0002);
    }
    const whole = form === 'text' ? typedText(this.input) : encodeInput(this.input);
    const start = form === this.#formRead ? this.#position : 0;
    const bytes = whole.subarray(start, start + most);
    this.#position = start + bytes.length;
    this.#formRead = reset ? undefined : form;
    return { bytes, remaining: whole.length - this.#position };
  }
}

/** The contents of the modified fields, with a blank between them. */
export function typedText({ fields }: Input): Uint8Array {
  if (fields.length === 1) {
    return fields[0].data;
  }
  return Uint8Array.from(fields.flatMap(({ data }, index) => (index > 0 ? [BLANK, ...data] : [...data])));
}

export function toUpperCase(bytes: Uint8Array, codePage: CodePage): Uint8Array {
  const text = codePage.decode(bytes);
  return bytes.map((byte, index) => codePage.byteOf(text[index].toUpperCase()) ?? byte);
}
