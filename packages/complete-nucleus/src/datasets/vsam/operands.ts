import { Form, keywordOf, valueOf, type Item, type Keyword } from './parameter-list.js';

/** The items of a request. Those that steer it are taken out, and the rest are about the block. */
export class Operands {
  /** SHOWCB's FIELDS. */
  readonly fields: readonly Keyword[];
  #items: Item[];

  constructor(items: readonly Item[]) {
    this.#items = items.filter(({ form }) => form !== Form.field);
    this.fields = items.filter(({ form }) => form === Form.field).map(keywordOf);
  }

  get rest(): readonly Item[] {
    return this.#items;
  }

  take(keyword: Keyword): number | undefined {
    const item = this.#items.find((each) => keywordOf(each) === keyword);
    this.#items = this.#items.filter((each) => each !== item);
    return item && valueOf(item);
  }
}
