import type { Message } from './generated/message-types.js';
import { fillText } from './wording-text.js';

export type { Message, Operand } from './generated/message-types.js';

/** The language of the built-in texts, and the one that every other falls back to. */
export const DEFAULT_LANGUAGE: number = 1;

const PRODUCT_CODE: string = 'COM';
const DEFAULT_SYSTEM_ID: string = '*';
const CONTROL_CHARACTER: RegExp = /[\p{Cc}\p{Zl}\p{Zp}]/gu;

/** A site's own texts, by language and then by message id: `{ 2: { TAM0003: '{program} fehlt' } }`. */
export type Translations = Readonly<Record<number, Readonly<Record<string, string>> | undefined>>;

export interface FormatOptions {
  /** The patch character or installation id; `*` unless given. An empty one is left out, with its hyphen. */
  readonly systemId?: string;
  /** As under applymod 93. */
  readonly upperCase?: boolean;
  /** A text that this language lacks comes from the site's language 1, or else is the built-in one. */
  readonly language?: number;
  readonly translations?: Translations;
}

/** `COMTAM0003-* text`. Control characters become blanks, so that no operand can forge a second line. */
export function formatMessage(message: Message, options: FormatOptions = {}): string {
  const { systemId = DEFAULT_SYSTEM_ID, upperCase = false } = options;
  const heading = `${PRODUCT_CODE}${message.id}${systemId === '' ? '' : `-${systemId}`}`;
  const text = textOf(message, options);
  return `${heading} ${upperCase ? text.toUpperCase() : text}`.replace(CONTROL_CHARACTER, ' ');
}

function textOf(message: Message, { language = DEFAULT_LANGUAGE, translations }: FormatOptions): string {
  const inLanguage = (wanted: number): string | undefined => {
    const text = translations?.[wanted]?.[message.id];
    return text === undefined ? undefined : fillText(text, message.operands);
  };
  return inLanguage(language) ?? inLanguage(DEFAULT_LANGUAGE) ?? message.text;
}
