import type { Translations } from '@complete370/messages/format';
import type { RecordView } from '../system-data/record-view.js';
import { languageKey, splitLanguageKey } from './language-key.js';

/** The site's wording of messages: what is stored, over what its folder of wording files holds. */
export class MessageTexts {
  readonly #view: RecordView<{ readonly text: string }>;
  readonly #fromFiles: Translations;
  #translations: Translations;

  constructor(view: RecordView<{ readonly text: string }>, fromFiles: Translations = {}) {
    this.#view = view;
    this.#fromFiles = fromFiles;
    this.#translations = fromFiles;
  }

  /** As of the last `load` or `save`, so that wording a message never waits. */
  get translations(): Translations {
    return this.#translations;
  }

  async load(): Promise<void> {
    const translations = structuredClone(this.#fromFiles) as Record<number, Record<string, string>>;
    for (const [key, { text }] of await this.#view.list()) {
      const { language, name } = splitLanguageKey(key);
      translations[language] ??= {};
      translations[language][name] = text;
    }
    this.#translations = translations;
  }

  async save(language: number, id: string, text: string): Promise<void> {
    await this.#view.put(languageKey(language, id), { text });
    await this.load();
  }

  /** False if none was stored. */
  async delete(language: number, id: string): Promise<boolean> {
    const existed = await this.#view.delete(languageKey(language, id));
    await this.load();
    return existed;
  }
}
