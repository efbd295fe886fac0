import type { Message } from '@complete370/messages/format';
import { ULM } from '@complete370/messages/groups/ulm';
import { isMemberName } from '../programs/program-library.js';
import { Refusal } from './refusal.js';
import { isUserId, type MenuProgram, type UserSettings } from './users.js';

/** Says what is wrong with a value, if anything. */
type Check = (value: unknown, field: string) => Message | undefined;

const LONGEST_LINE: number = 80;
const LONGEST_TEXT: number = 40;
const LONGEST_LIBRARY_NAME: number = 44;
const PF_KEYS: number = 24;
const MESSAGE_CLASSES: number = 8;
const MENU_PAGES: number = 3;

function isText(value: unknown, longest: number): value is string {
  return typeof value === 'string' && value.length <= longest && !/\p{Cc}/u.test(value);
}

function isInRange(value: unknown, least: number, most: number): boolean {
  return typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most;
}

function must(expected: string, isValid: (value: unknown) => boolean): Check {
  return (value, field) =>
    isValid(value) ? undefined : ULM.ULM0010({ accessError: `The ${field} must be ${expected}` });
}

function text(longest: number): Check {
  return must(`a text of up to ${longest} characters`, (value) => isText(value, longest));
}

const flag: Check = must('true or false', (value) => typeof value === 'boolean');

const classes: Check = must(
  `numbers from 1 to ${MESSAGE_CLASSES}`,
  (value) => Array.isArray(value) && value.every((each) => isInRange(each, 1, MESSAGE_CLASSES)),
);

const pfKeys: Check = must(
  `lines of up to ${LONGEST_LINE} characters for the keys 1 to ${PF_KEYS}`,
  (value) =>
    value instanceof Object &&
    Object.entries(value).every(
      ([key, line]) => isInRange(Number(key), 1, PF_KEYS) && isText(line, LONGEST_LINE),
    ),
);

function tableOf(expected: string, isValid: (key: string, value: unknown) => boolean): Check {
  return must(
    expected,
    (table) => table instanceof Object && Object.entries(table).every(([key, value]) => isValid(key, value)),
  );
}

const programKeys: Check = tableOf(
  'PF keys by program name',
  (program, keys) => isMemberName(program) && pfKeys(keys, program) === undefined,
);

const libraryIds: Check = tableOf(
  'library names by ids of two characters',
  (id, library) => /^[A-Z\d@#$]{2}$/.test(id) && isText(library, LONGEST_LIBRARY_NAME),
);

const menuPrograms: Check = must(
  `a list of program names with texts of up to ${LONGEST_TEXT} characters`,
  (value) =>
    Array.isArray(value) &&
    value.every(
      (entry?: MenuProgram) => isMemberName(entry?.program ?? '') && isText(entry?.text, LONGEST_TEXT),
    ),
);

/** Three pages of nine letters make 27 programs at most. */
function menuPlaces(menu: readonly MenuProgram[]): Message | undefined {
  if (!menu.every(({ page }) => isInRange(page, 1, MENU_PAGES))) {
    return ULM.ULM0068();
  }
  if (!menu.every(({ letter }) => /^[A-I]$/.test(letter))) {
    return ULM.ULM0067();
  }
  const places = new Set(menu.map(({ page, letter }) => `${page}${letter}`));
  return places.size < menu.length ? ULM.ULM0069() : undefined;
}

const CHECKS: Readonly<Record<keyof UserSettings, Check>> = {
  name: text(LONGEST_TEXT),
  account: text(12),
  authorization: must('a number from 0 to 32767', (value) => isInRange(value, 0, 0x7fff)),
  control: flag,
  model: must('a user id', (value) => typeof value === 'string' && (value === '' || isUserId(value))),
  startUp: text(LONGEST_LINE),
  menu: (value, field) => menuPrograms(value, field) ?? menuPlaces(value as MenuProgram[]),
  restrictedToMenu: flag,
  pfKeys,
  programKeys,
  libraryIds,
  language: (value) => (isInRange(value, 1, 255) ? undefined : ULM.ULM0053()),
  mode: must('standard, expert or tpf', (value) => ['standard', 'expert', 'tpf'].includes(value as string)),
  sendClasses: classes,
  receiveClasses: classes,
  multipleLogons: flag,
};

/** Throws a `Refusal` for the first that is wrong. An undefined value is left to the model or the default. */
export function checkSettings(settings: Partial<UserSettings>): void {
  for (const [field, value] of Object.entries<unknown>(settings)) {
    if (!Object.hasOwn(CHECKS, field)) {
      throw new Refusal(ULM.ULM0010({ accessError: `A user has no setting ${field}` }), field);
    }
    const fault = value === undefined ? undefined : CHECKS[field as keyof UserSettings](value, field);
    if (fault !== undefined) {
      throw new Refusal(fault, field);
    }
  }
}
