import { decodeTextLines } from '@complete370/ebcdic';

const LINE_FEED: number = 0x0a;

/** Shares one stream between replies, which take a line each, and a file, which takes the rest. */
export class StandardInput {
  readonly #source: AsyncIterable<Uint8Array> | undefined;
  #chunks: AsyncIterator<Uint8Array> | undefined;
  #unread: Buffer = Buffer.alloc(0);
  #lastRequest: Promise<unknown> = Promise.resolve();

  constructor(source: AsyncIterable<Uint8Array> | undefined) {
    this.#source = source;
  }

  readLine(): Promise<string | undefined> {
    return this.#inTurn(async () => {
      let chunk;
      while (!this.#unread.includes(LINE_FEED) && (chunk = await this.#nextChunk())) {
        this.#unread = Buffer.concat([this.#unread, chunk]);
      }
      const line = this.#unread.subarray(0, this.#unread.indexOf(LINE_FEED) + 1 || undefined);
      this.#unread = this.#unread.subarray(line.length);
      return decodeTextLines(line).at(0);
    });
  }

  readRest(): Promise<Uint8Array> {
    return this.#inTurn(async () => {
      const chunks: Uint8Array[] = [this.#unread];
      this.#unread = Buffer.alloc(0);
      for (let chunk; (chunk = await this.#nextChunk());) {
        chunks.push(chunk);
      }
      return Buffer.concat(chunks);
    });
  }

  #inTurn<Value>(request: () => Promise<Value>): Promise<Value> {
    const result = this.#lastRequest.then(request);
    this.#lastRequest = result;
    return result;
  }

  async #nextChunk(): Promise<Uint8Array | undefined> {
    this.#chunks ??= this.#source?.[Symbol.asyncIterator]();
    const next = await this.#chunks?.next();
    return next?.done === false ? next.value : undefined;
  }
}
