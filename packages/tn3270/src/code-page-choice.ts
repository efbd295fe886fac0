import { codePage, type CodePage } from '@complete370/ebcdic';

/** A code page, its number, or a usual spelling such as `cp037`. */
export type CodePageChoice = CodePage | number | string;

const USA: number = 37;

export function chosenCodePage(choice: CodePageChoice = USA): CodePage {
  return typeof choice === 'object' ? choice : codePage(choice);
}
