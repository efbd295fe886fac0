/** Breaks a text between words, and inside one only if it is longer than a line. */
export function wrap(text: string, width: number): string[] {
  const line = new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, 'g');
  return [...(text.replace(/\s+/g, ' ').trim().match(line) ?? [])];
}

/** Wraps each paragraph. A line that starts with two blanks stays as it is. */
export function flow(text: string, width: number): string[] {
  const blocks = text.replace(/^\n+|\s+$/g, '').match(/^ {2}.*|(?:^(?! {2}).+\n?)+|^$/gm) ?? [];
  return blocks.flatMap((block) => (block === '' || block.startsWith('  ') ? [block] : wrap(block, width)));
}

/** For a column: a text that does not fit ends in three full stops. */
export function shortened(text: string, width: number): string {
  return text.length > width ? `${text.slice(0, width - 3)}...` : text;
}
