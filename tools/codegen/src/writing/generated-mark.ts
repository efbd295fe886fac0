const MARK: RegExp = /Generated from `?(?:specs\/)?([a-z][a-z0-9-]*)[^\n]*Do not edit/i;
const LINES_SEARCHED: number = 8;

/** The sentence near the top of each output. The source is a file or folder in the specs folder. */
export function generatedMark(source: string): string {
  // A file name must not be able to end the comment that holds it.
  return `Generated from ${source.replace(/[^\w ./-]/g, '_')}. Do not edit.`;
}

/** The catalogue that a file came from, if it carries the mark. */
export function markedCatalogue(text: string): string | undefined {
  return MARK.exec(text.split('\n', LINES_SEARCHED).join('\n'))?.[1].toLowerCase();
}
