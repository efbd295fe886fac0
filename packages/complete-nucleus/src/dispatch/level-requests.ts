import type { Input } from '@complete370/tn3270';
import type { Typing } from '../terminals/level-view.js';
import type { ComPassKeys } from './com-pass-keys.js';

/** What a user asks of COM-PASS from within a program. */
export type LevelRequest =
  | { readonly kind: 'suspend' | 'jump' }
  /** Without a name, it is the level that was suspended last. */
  | { readonly kind: 'recall'; readonly name?: string; readonly line?: string }
  | { readonly kind: 'start'; readonly line: string };

/** A program's name and its data, with or without the asterisk. */
const CALL: RegExp = /^\*?([A-Z][A-Z\d]{0,7})((?:[ ,/].*)?)$/is;
/** A level's number, or a name that the user can have given it. */
const LEVEL_NAME: RegExp = /^(?:[1-9]|[A-Z@#$][\w@#$]{0,7})$/i;
const SHORT_COMMAND: number = 2;

export function requestByKey({ key }: Input, keys: ComPassKeys): LevelRequest | undefined {
  if (key === keys.suspendKey) {
    return { kind: 'suspend' };
  }
  return key === keys.jumpKey ? { kind: 'jump' } : undefined;
}

/** Text that only starts like a command, such as `<100` or `=A+B`, is the program's. */
export function requestByTyping({ text, before }: Typing, keys: ComPassKeys): LevelRequest | undefined {
  // A short command may have been typed over the start of a longer value.
  const isTypedOver = text.slice(SHORT_COMMAND) === before.slice(SHORT_COMMAND);
  return parse(text, keys) ?? (isTypedOver ? parse(text.slice(0, SHORT_COMMAND), keys, true) : undefined);
}

function parse(text: string, keys: ComPassKeys, isShort: boolean = false): LevelRequest | undefined {
  const [sign, rest] = [text[0], text.slice(1)];
  const call = isShort ? null : CALL.exec(rest);
  const line = call === null ? undefined : `*${call[1].toUpperCase()}${call[2]}`;
  if (sign === keys.suspendCharacter) {
    return rest === sign ? { kind: 'suspend' } : line === undefined ? undefined : { kind: 'start', line };
  }
  if (sign !== keys.recallCharacter) {
    return text === keys.jumpCharacter ? { kind: 'jump' } : undefined;
  }
  if (rest === '' || rest === sign) {
    return { kind: 'recall' };
  }
  const isName = isShort ? /^[1-9]$/.test(rest) : LEVEL_NAME.test(rest);
  const name = isName ? rest : call?.[1];
  return name === undefined ? undefined : { kind: 'recall', name: name.toUpperCase(), line };
}
