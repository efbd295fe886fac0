import { UMP } from '@complete370/messages/groups/ump';
import { problem, type Answer, type Outcome, type Problem } from '../toolkit/index.js';
import type { ComPass } from './com-pass.js';
import { keyFor } from './content.js';
import { LEVELS, TRACKED } from './state.js';

const HIGHEST_KEY: number = 24;
const LEVEL_NAME: RegExp = /^(?:[A-Z@#$][\w@#$]*)?$/;

/** The fields of the levels' lines that now differ from what was shown, in upper case. */
export type Changes = ReadonlyMap<string, string>;

export function changesIn(
  { values, typed }: Answer,
  shown: Readonly<Record<string, string | undefined>>,
): Changes {
  const entries = [...typed].map((name): [string, string] => [name, values[name].trim().toUpperCase()]);
  return new Map(entries.filter(([name, value]) => /\d$/.test(name) && value !== (shown[name] ?? '')));
}

/** Nothing is changed while one of the entries is wrong. */
export async function applyChanges(comPass: ComPass, changes: Changes): Promise<Outcome> {
  const { api, state } = comPass;
  const refusal = [...changes].map(([field, value]) => check(field, value)?.at(field)).find(Boolean);
  const keysRefusal = refusal ?? (await assignKeys(comPass, changes));
  if (keysRefusal !== undefined) {
    return keysRefusal;
  }
  let outcome: Outcome = UMP.UMP0014();
  for (const level of LEVELS) {
    const [program, name, letterCase] = ['program', 'name', 'case'].map((column) =>
      changes.get(column + level),
    );
    if (program !== undefined || name?.startsWith('-')) {
      outcome = await comPass.endLevel(level);
    } else {
      api.levels.change(level, {
        name,
        upperCase: letterCase === undefined ? undefined : letterCase === 'U',
      });
    }
    for (const field of Object.keys(TRACKED).map((utility) => utility + level)) {
      state.defaults[field] = (changes.get(field) ?? state.defaults[field]) || undefined;
    }
  }
  return outcome;
}

function check(field: string, value: string): Problem | undefined {
  const column = field.slice(0, -1);
  if (column === 'program' && !value.startsWith('-')) {
    return problem('Only a minus sign, which ends the program, can be typed here.');
  }
  if (column === 'name' && !value.startsWith('-') && !LEVEL_NAME.test(value)) {
    return problem('A name is made of letters and digits, and starts with a letter.');
  }
  if (column === 'case' && value !== 'U' && value !== 'L') {
    return problem(UMP.UMP0011());
  }
  const isKey = /^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= HIGHEST_KEY;
  return column === 'key' && value !== '' && !isKey ? problem(UMP.UMP0006()) : undefined;
}

/** A key recalls a level by standing for its number. The keys are kept in the user's record. */
async function assignKeys({ api }: ComPass, changes: Changes): Promise<Problem | undefined> {
  const changed = LEVELS.filter((level) => changes.has(`key${level}`));
  const freed = changed.map((level) => keyFor(api, String(level)));
  const pfKeys = Object.fromEntries(
    Object.entries(api.session.user?.pfKeys ?? {}).filter(([key]) => !freed.includes(key)),
  );
  for (const level of changed) {
    const key = Number(changes.get(`key${level}`));
    if (key in pfKeys) {
      return problem(UMP.UMP0007(), { field: `key${level}` });
    }
    if (key > 0) {
      pfKeys[key] = String(level);
    }
  }
  const refusal = changed.length > 0 ? await api.profile.savePreferences({ pfKeys }) : undefined;
  if (refusal !== undefined) {
    return problem(refusal, { field: `key${changed[0]}` });
  }
  const kept = Object.entries(api.terminal.assignedKeys).filter(([key]) => !freed.includes(key));
  api.terminal.assignedKeys = { ...Object.fromEntries(kept), ...pfKeys };
  return undefined;
}

/** What Enter does with the cursor on a line. Nothing if it points at no program. */
export function choiceAt(comPass: ComPass, field: string = ''): (() => Promise<Outcome>) | undefined {
  const [column, line] = [field.slice(0, -1), field.slice(-1)];
  const service = comPass.pageOfServices.find(({ letter }) => letter === line);
  if (service !== undefined && ['text', 'service', 'id'].includes(column)) {
    return () => comPass.start(`*${service.program}`);
  }
  if (Object.hasOwn(TRACKED, column) && comPass.state.defaults[field]) {
    return () => comPass.recall(Number(line), column);
  }
  const isSuspended = ['program', 'name', 'level'].includes(column) && comPass.isInUse(Number(line));
  return isSuspended ? () => comPass.recall(Number(line)) : undefined;
}
