import type { Api } from '@complete370/complete-nucleus';
import type * as Catalogue from '@complete370/messages';
import { DEFAULT_LANGUAGE } from '@complete370/messages/format';
import { MSM } from '@complete370/messages/groups/msm';
import { Problem, problem, type MenuInputs } from '../../toolkit/index.js';
import { HIGHEST_LANGUAGE } from '../common.js';
import type { MessageLine } from './screens.js';

/** What the menu's fields ask for. */
export interface Selection {
  readonly group: string;
  readonly first: number;
  readonly last: number;
  readonly language: number;
  /** The language to translate from. */
  readonly from: number;
}

const HIGHEST_NUMBER: number = 9999;
const GROUP_LENGTH: number = 3;

/** The whole catalogue is large, and seldom needed. */
export function catalogue(): Promise<typeof Catalogue> {
  return import('@complete370/messages');
}

/** The group may be a whole message id. */
export async function selectionOf(inputs: MenuInputs): Promise<Selection | Problem> {
  const [, group = inputs.group, number] = /^(?:COM)?(\w{3})(\d{4})$/.exec(inputs.group) ?? [];
  const typed: MenuInputs = number ? { ...inputs, first: number, last: '' } : inputs;
  if (!(await catalogue()).MESSAGE_GROUPS.some((each) => each.group === group)) {
    return problem(MSM.MSM0054(), { field: 'group' });
  }
  const languages = languagesOf(typed);
  const field = ['first', 'last'].find((name) => /\D/.test(typed[name]));
  if (languages instanceof Problem || field !== undefined) {
    return field === undefined ? (languages as Problem) : problem(MSM.MSM0051(), { field });
  }
  return {
    ...languages,
    group,
    first: Number(typed.first),
    last: Number(typed.last || typed.first || HIGHEST_NUMBER),
  };
}

export function languagesOf(inputs: MenuInputs): Pick<Selection, 'language' | 'from'> | Problem {
  const numberIn = (name: string): number => Number(inputs[name] || DEFAULT_LANGUAGE);
  for (const field of ['language', 'from']) {
    if (/\D/.test(inputs[field])) {
      return problem(MSM.MSM0051(), { field });
    }
    if (numberIn(field) < 1 || numberIn(field) > HIGHEST_LANGUAGE) {
      return problem(MSM.MSM0055(), { field });
    }
  }
  return { language: numberIn('language'), from: numberIn('from') };
}

export async function linesOf(
  { messages }: Api,
  { group, first, last, language, from }: Selection,
): Promise<MessageLine[]> {
  const translations = await messages.translations();
  return (await catalogue()).MESSAGES.flatMap((entry) => {
    const number = Number(entry.id.slice(GROUP_LENGTH));
    const textIn = (wanted: number): string | undefined => translations[wanted]?.[entry.id];
    const original = textIn(from) ?? textIn(DEFAULT_LANGUAGE) ?? entry.text;
    return entry.group === group && number >= first && number <= last
      ? { entry, original, own: textIn(language) }
      : [];
  });
}
