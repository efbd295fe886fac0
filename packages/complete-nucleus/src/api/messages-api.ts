import { DEFAULT_LANGUAGE, type Translations } from '@complete370/messages/format';
import { MSM } from '@complete370/messages/groups/msm';
import type { Authority } from '../security/authority.js';
import { Refusal } from '../security/refusal.js';
import { isLanguage } from '../site/language-key.js';
import type { MessageTexts } from '../site/message-texts.js';

const LONGEST_TEXT: number = 240;

/** The site's message texts. Changes are the administrator's, count at once, and reject with a `Refusal`. */
export class MessagesApi {
  readonly #authority: Pick<Authority, 'demand'>;
  readonly #texts: MessageTexts;

  constructor(authority: Pick<Authority, 'demand'>, texts: MessageTexts) {
    this.#authority = authority;
    this.#texts = texts;
  }

  /** It also takes up what other nuclei have changed. */
  async translations(): Promise<Translations> {
    await this.#texts.load();
    return this.#texts.translations;
  }

  /** The text names operands in braces, as the built-in one does. */
  async save(language: number, id: string, text: string): Promise<void> {
    await this.#demand(language);
    // The whole catalogue is large, and seldom needed.
    const { findMessage } = await import('@complete370/messages');
    const entry = findMessage(id);
    if (entry === undefined) {
      throw new Refusal(MSM.MSM0002(), 'id');
    }
    const fault = faultIn(text, entry.operands);
    if (fault !== undefined) {
      throw new Refusal(MSM.MSM0010({ text: fault }), 'text');
    }
    await this.#texts.save(language, entry.id, text);
  }

  /** A text of the wording files, or else that of language 1, then counts again. */
  async delete(language: number, id: string): Promise<void> {
    await this.#demand(language);
    if (!(await this.#texts.delete(language, id))) {
      throw new Refusal(MSM.MSM0006(), 'id');
    }
  }

  async #demand(language: number): Promise<void> {
    await this.#authority.demand('the message texts');
    if (!isLanguage(language) || language === DEFAULT_LANGUAGE) {
      throw new Refusal(isLanguage(language) ? MSM.MSM0014() : MSM.MSM0055(), 'language');
    }
  }
}

function faultIn(text: string, operands: readonly string[]): string | undefined {
  if (text.trim() === '' || text.length > LONGEST_TEXT) {
    return `A text has 1 to ${LONGEST_TEXT} characters`;
  }
  const known = operands.map((name) => `{${name}}`);
  const stray = text.match(/\{\{|\}\}|\{\w*\}|[{}]/g)?.find((each) => !['{{', '}}', ...known].includes(each));
  return stray && `${stray} is no operand of this message, which has ${known.join(' ') || 'none'}`;
}
