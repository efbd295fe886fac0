import type { Operand } from './generated/message-types.js';

/** A doubled brace, a `{placeholder}`, a stray brace, or a run of anything else. */
const TOKEN: RegExp = /\{\{|\}\}|\{([A-Za-z0-9]+)\}|[{}]|[^{}]+/g;

/** A text cut at its placeholders. Like a template literal, it has one more literal than operands. */
export interface CutText {
  readonly literals: readonly string[];
  readonly operands: readonly string[];
}

export function cutText(text: string): CutText {
  const literals = [''];
  const operands: string[] = [];
  for (const [token, operand] of text.matchAll(TOKEN)) {
    if (operand === undefined) {
      literals[operands.length] += token === '{{' || token === '}}' ? token[0] : token;
    } else {
      operands.push(operand);
      literals.push('');
    }
  }
  return { literals, operands };
}

/** Undefined if the text asks for an operand that is not given. */
export function fillText(text: string, values: Readonly<Record<string, Operand>>): string | undefined {
  const { literals, operands } = cutText(text);
  if (!operands.every((name) => Object.hasOwn(values, name))) {
    return undefined;
  }
  return literals[0] + operands.map((name, index) => `${values[name]}${literals[index + 1]}`).join('');
}

export function renameOperands(text: string, rename: (name: string) => string): string {
  return text.replace(TOKEN, (token, operand?: string) => (operand ? `{${rename(operand)}}` : token));
}
