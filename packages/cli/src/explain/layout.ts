const WIDTH: number = 79;
const INDENT: string = '  ';

/** A heading, and indented paragraphs that fit a terminal. Empty paragraphs are left out. */
export function section(heading: string, paragraphs: readonly (string | false | undefined)[]): string {
  const body = paragraphs.filter((paragraph) => !!paragraph).flatMap((text) => wrap(String(text)));
  return [heading, ...body.map((line) => INDENT + line)].join('\n');
}

function wrap(text: string): string[] {
  const lines = [];
  let line = '';
  for (const word of text.split(' ')) {
    if (line !== '' && `${INDENT}${line} ${word}`.length > WIDTH) {
      lines.push(line);
      line = word;
    } else {
      line = line === '' ? word : `${line} ${word}`;
    }
  }
  return [...lines, line];
}
