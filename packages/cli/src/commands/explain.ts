import type { Translations } from '@complete370/messages/format';
import { abendCodeOf, abendCodesIn, explainAbend, OWN_CODE_NOTE } from '../explain/abend.js';
import { explainApplymod } from '../explain/applymod.js';
import { explainInstruction } from '../explain/instruction.js';
import { section } from '../explain/layout.js';
import { explainMessage } from '../explain/message.js';
import { nearMatches } from '../explain/near-matches.js';

const LONGEST_ECHO: number = 60;
const USAGE: string =
  'Give a message id or a line of the log, an abend code (S0C7, U0021), ' +
  'an applymod (applymod 61), or an instruction (AR, 1A).';

export interface Explanation {
  readonly found: boolean;
  readonly text: string;
}

/** With a site's `translations`, a line in the site's wording shows its operands too. */
export function explain(query: string, translations?: Translations): Explanation {
  const typed = query.replace(/\p{Cc}/gu, ' ').trim();
  const sections = sectionsFor(typed, translations);
  return sections.length > 0
    ? { found: true, text: sections.join('\n\n') }
    : { found: false, text: notFound(typed) };
}

function sectionsFor(query: string, translations?: Translations): string[] {
  const message = explainMessage(query, translations);
  if (message.length > 0) {
    return message;
  }
  const code = abendCodeOf(query);
  const codes = code === undefined ? abendCodesIn(query) : [code];
  return [...codes.flatMap(explainAbend), ...explainApplymod(query), ...explainInstruction(query)];
}

function notFound(query: string): string {
  const echo = query.length > LONGEST_ECHO ? `${query.slice(0, LONGEST_ECHO)}...` : query;
  const heading = `Nothing is known as "${echo}".`;
  if (abendCodeOf(query)?.startsWith('U')) {
    return section(heading, [OWN_CODE_NOTE]);
  }
  const matches = nearMatches(query);
  return matches.length > 0 ? section(`${heading} Did you mean:`, matches) : section(heading, [USAGE]);
}
