import { CODE_PAGE_IDS, codePage, translationTable, type CodePage } from '@complete370/ebcdic';
import {
  commandOf,
  INPUT_HEADER_LENGTH,
  isWriteCommand,
  STRUCTURED_FIELD_REPLY,
  WRITE_HEADER_LENGTH,
} from '../data-stream/codes.js';
import { translateOrders, translateScs, type TextMapping } from '../data-stream/translate.js';

/** These differ from an older page only in the euro sign. */
const EURO_PAGES: Readonly<Record<number, number>> = {
  1142: 277,
  1143: 278,
  1144: 280,
  1145: 284,
  1146: 285,
  1147: 297,
};

/** The page to use for a client that reports this one, if there is any. */
export function reportedCodePage(id: number | undefined): CodePage | undefined {
  const known = CODE_PAGE_IDS.find((candidate) => candidate === id) ?? EURO_PAGES[id ?? 0];
  return known === undefined ? undefined : codePage(known);
}

/**
 * x3270 reports 037 both for that page and for its default, "bracket", which has the square brackets
 * elsewhere. The graphic set has them in the same places as "bracket" and looks alike under both, so they
 * go out that way, and are taken in any of the three forms.
 */
const BRACKETS: Readonly<Record<string, number>> = { '[': 0xad, ']': 0xbd };
const AMBIGUOUS_PAGE: number = 37;

/** Translates the records of one pairing of host and client code page. */
export class Translator {
  static readonly #built: Map<string, Translator> = new Map();

  static between(host: CodePage, client: CodePage, x3270: boolean = false): Translator {
    const brackets = x3270 && client.id === AMBIGUOUS_PAGE;
    const key = `${host.id} ${client.id} ${brackets}`;
    const translator = this.#built.get(key) ?? new Translator(host, client, brackets);
    this.#built.set(key, translator);
    return translator;
  }

  readonly #outbound: TextMapping;
  readonly #inbound: TextMapping;
  /** Between equal pages, only a record that holds one of these bytes needs any work. */
  readonly #specialBytes: readonly number[] | undefined;

  private constructor(host: CodePage, client: CodePage, brackets: boolean) {
    const toHost = translationTable(client, host);
    const toGraphic = new Map<number, number>();
    const fromGraphic = new Map<number, number>();
    for (const [character, graphic] of brackets ? Object.entries(BRACKETS) : []) {
      const [hostByte] = host.encode(character);
      toGraphic.set(hostByte, graphic);
      fromGraphic.set(graphic, hostByte);
      toHost[graphic] = hostByte;
    }
    this.#outbound = { table: translationTable(host, client), toGraphic: brackets ? toGraphic : undefined };
    this.#inbound = { table: toHost, fromGraphic };
    this.#specialBytes = host.id === client.id ? [...toGraphic].flat() : undefined;
  }

  toClient(record: Uint8Array): Uint8Array {
    const hasText = this.#affects(record) && isWriteCommand(commandOf(record[0]));
    return hasText ? translateOrders(record, WRITE_HEADER_LENGTH, this.#outbound) : record;
  }

  toHost(record: Uint8Array): Uint8Array {
    const hasText = this.#affects(record) && record[0] !== STRUCTURED_FIELD_REPLY;
    // A copy, since the host keeps an input for as long as its user thinks.
    return hasText ? translateOrders(record, INPUT_HEADER_LENGTH, this.#inbound).slice() : record;
  }

  scsToClient(data: Uint8Array): Uint8Array {
    return this.#affects(data) ? translateScs(data, this.#outbound.table) : data;
  }

  #affects(record: Uint8Array): boolean {
    const special = this.#specialBytes;
    return special === undefined || (special.length > 0 && special.some((byte) => record.includes(byte)));
  }
}
