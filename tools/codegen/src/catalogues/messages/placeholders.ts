/** A doubled brace, a `{placeholder}`, a stray brace, or a run of anything else. */
const TOKEN: RegExp = /\{\{|\}\}|\{([A-Za-z0-9]+)\}|[{}]|[^{}]+/g;

export type TextPart = { readonly literal: string } | { readonly operand: string };

export function textParts(text: string): TextPart[] {
  return [...text.matchAll(TOKEN)].map(([token, operand]) =>
    operand === undefined ? { literal: token.replace(/^([{}])\1$/, '$1') } : { operand },
  );
}

export function hasStrayBrace(text: string): boolean {
  return [...text.matchAll(TOKEN)].some(([token]) => token === '{' || token === '}');
}

export const STRAY_BRACE: string = 'has a brace that is not part of a {placeholder}; double a literal one';

/** What is wrong between a text and its list of operands. */
export function placeholderFaults(text: string, operands: readonly string[]): string[] {
  const used = new Set(textParts(text).flatMap((part) => ('operand' in part ? [part.operand] : [])));
  const repeated = operands.filter((name, index) => operands.indexOf(name) !== index);
  const unlisted = [...used].filter((name) => !operands.includes(name));
  const unused = operands.filter((name) => !used.has(name));
  return [
    ...(hasStrayBrace(text) ? [STRAY_BRACE] : []),
    ...repeated.map((name) => `lists the operand ${name} twice`),
    ...unlisted.map((name) => `uses {${name}}, which is not among its operands`),
    ...unused.map((name) => `lists the operand ${name}, but its text has no {${name}}`),
  ];
}
