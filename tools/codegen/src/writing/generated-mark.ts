const LINES_SEARCHED: number = 8;

/** The sentence near the top of each output. The source is a file or folder in the specs folder. */
export function generatedMark(source: string): string {
  // A file name must not be able to end the comment that holds it.
  return `Generated from ${source.replace(/[^\w ./*-]|\*(?=\/)/g, '_')}. Do not edit.`;
}

/** Whether a file's mark names the catalogue, as in "control-blocks/..." or "the control block specs". */
export function isMarkedAs(text: string, catalogue: string): boolean {
  const inWords = catalogue.replaceAll('-', ' ').replace(/s$/, '');
  const mark = `Generated from (?:(?:specs/)?${catalogue}[/.]|the ${inWords} specs).*Do not edit`;
  return new RegExp(mark, 'i').test(text.split('\n', LINES_SEARCHED).join('\n'));
}
