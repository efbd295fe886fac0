const LANGUAGE_DIGITS: number = 3;
const HIGHEST_LANGUAGE: number = 255;

export function isLanguage(language: number): boolean {
  return Number.isInteger(language) && language >= 1 && language <= HIGHEST_LANGUAGE;
}

/** The id of a record that exists once for each language, such as `002TAM0003`. */
export function languageKey(language: number, name: string): string {
  return String(language).padStart(LANGUAGE_DIGITS, '0') + name;
}

export function splitLanguageKey(key: string): { readonly language: number; readonly name: string } {
  return { language: Number(key.slice(0, LANGUAGE_DIGITS)), name: key.slice(LANGUAGE_DIGITS) };
}
