import { readFileSync } from 'node:fs';

export interface Block {
  language: string;
  /** What it is to be saved as. */
  file?: string;
  text: string;
}

const page = readFileSync(new URL('../../docs/tutorial.md', import.meta.url), 'utf8');

export const BLOCKS: Block[] = Array.from(
  page.matchAll(/^```(\w+)(?: file=(\S+))?\n([^]*?)^```$/gm),
  ([, language, file, text]) => ({ language, file, text }),
);
