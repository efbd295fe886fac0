import { explain } from './explain.js';

/** It needs no home, so it creates none. The words may come as one argument or as several. */
export default function printExplanation(words: string[]): Promise<number> {
  const { found, text } = explain(words.join(' '));
  (found ? console.log : console.error)(text);
  return Promise.resolve(found ? 0 : 1);
}
