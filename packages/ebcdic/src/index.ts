export { codePage, CODE_PAGE_IDS, translationTable, UnmappedCharacterError } from './code-page.js';
export type { CodePage } from './code-page.js';
export { decodePacked, decodeZoned, encodePacked, encodeZoned, InvalidDecimalError } from './decimal.js';
export { decodeTextLines } from './text-file.js';
