import { findAbendCodes, type AbendCode } from '@complete370/messages/abend-codes';
import { section } from './layout.js';

const SYSTEM_CODE: RegExp = /^(?:ABEND[ =]*)?S?[- ]?([0-9A-F]{3}|FNN)$/;
const USER_CODE: RegExp = /^(?:ABEND[ =]*)?(?:USER ABEND|USER|U)[- ]?(\d{1,4})$/;
/** A job log shows U0000 beside a system code, to say that there is no user code. */
const CODE_IN_LINE: RegExp = /\b(?:S[0-9A-F]{3}|U(?!0000)\d{4})\b/g;
const USER_CODE_DIGITS: number = 4;

export const OWN_CODE_NOTE: string =
  'An application can end itself with any user code; its own documentation then gives the meaning.';

/** `0c7` gives `S0C7`, and `user abend 21` gives `U0021`. */
export function abendCodeOf(query: string): string | undefined {
  const system = SYSTEM_CODE.exec(query.toUpperCase())?.[1];
  const user = USER_CODE.exec(query.toUpperCase())?.[1];
  return system ? `S${system}` : user && `U${user.padStart(USER_CODE_DIGITS, '0')}`;
}

export function abendCodesIn(line: string): string[] {
  return [...new Set(line.toUpperCase().match(CODE_IN_LINE))];
}

export function explainAbend(code: string): string[] {
  const meanings = findAbendCodes(code);
  const sections = meanings.map((meaning) => describe(code, meaning));
  return meanings.some(({ kind }) => kind === 'user')
    ? [...sections, section('Note', [OWN_CODE_NOTE])]
    : sections;
}

function describe(code: string, { title, explanation, component, module }: AbendCode): string {
  return section(`${code}  ${title}`, [
    explanation,
    component && `Raised by: ${component}${module ? ` (${module})` : ''}`,
  ]);
}
