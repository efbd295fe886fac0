import { findMessage, parseMessage, type MessageEntry, type Translations } from '@complete370/messages';
import { abendCodeOf, abendCodesIn, explainAbend } from './abend.js';
import { section } from './layout.js';

/** A text shows an abend code as `S{code}` or `U{code}`, or names the operand for its kind. */
const ABEND_OPERAND: RegExp = /\b([SU])\{(\w+)\}|\{((?:system|user)Code)\}/g;

/** An id, or a line that holds a message. An abend code in the line is explained too. */
export function explainMessage(line: string, translations?: Translations): string[] {
  const parsed = parseMessage(line, { translations });
  const entry = parsed && findMessage(parsed.id);
  if (parsed === undefined || entry === undefined) {
    return [];
  }
  // A text that is one bare operand also fits an id with nothing after it.
  const operands = parsed.text === '' ? {} : parsed.operands;
  const codes = parsed.recognized ? abendCodesAmong(entry, operands) : abendCodesIn(parsed.text);
  return [describe(entry, operands), ...codes.flatMap(explainAbend)];
}

function describe(entry: MessageEntry, operands: Readonly<Record<string, string>>): string {
  return section(`${entry.id}  ${entry.text}`, [
    ...Object.entries(operands).map(([name, value]) => `${name} = ${value}`),
    entry.explanation,
    !entry.issued && "Only the vendor's product issues this message.",
  ]);
}

function abendCodesAmong({ text }: MessageEntry, operands: Readonly<Record<string, string>>): string[] {
  const byKind = [...text.matchAll(ABEND_OPERAND)].map(([, letter, lettered, named]) =>
    letter ? letter + operands[lettered] : named[0] + operands[named],
  );
  // A message that gives both kinds of code shows zeros for the one that does not apply.
  const given = byKind.length > 1 ? byKind.filter((code) => !/^.0+$/.test(code)) : byKind;
  const withinOperands = abendCodesIn(Object.values(operands).join(' '));
  return [...new Set([...given.flatMap((code) => abendCodeOf(code) ?? []), ...withinOperands])];
}
