import { findApplymod } from '@complete370/messages/applymods';
import { section } from './layout.js';

export const APPLYMOD_PREFIX: RegExp = /^applymods?[ =#-]*/i;

/** A number needs the word "applymod" before it; a name does not. */
export function explainApplymod(query: string): string[] {
  const applymod = /^[a-z]/i.test(query) ? findApplymod(query.replace(APPLYMOD_PREFIX, '')) : undefined;
  if (applymod === undefined) {
    return [];
  }
  const { number, name, effect, online, status, reason } = applymod;
  if (status === 'unassigned') {
    return [section(`Applymod ${number}  unassigned`, ['No function belongs to this number.'])];
  }
  return [
    section(`Applymod ${number}  ${name}`, [
      effect,
      online ? 'It can be changed online.' : 'It cannot be changed online.',
      reason && `It has no meaning here. ${reason}`,
    ]),
  ];
}
