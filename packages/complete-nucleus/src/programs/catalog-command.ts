import type { Message } from '@complete370/messages/format';
import { PGM } from '@complete370/messages/groups/pgm';
import type { ProgramEntry } from './program-catalog.js';

export interface CatalogCommand {
  readonly action: 'CATALOG' | 'DELETE' | 'REFRESH';
  readonly name: string;
  readonly entry: ProgramEntry;
}

/** How a request to the catalog went. */
export interface CatalogResult {
  readonly isDone: boolean;
  readonly message: Message;
  /** The attribute that was refused, for placing the cursor. */
  readonly attribute?: keyof ProgramEntry;
  /** What the message alone does not tell. */
  readonly detail?: string;
}

const ACTIONS: readonly CatalogCommand['action'][] = ['CATALOG', 'DELETE', 'REFRESH'];
const SHORTEST_ACTION: number = 3;

const PARAMETERS: readonly [pattern: RegExp, attribute: (value: string) => ProgramEntry][] = [
  [/^RG=(\d+)K?$/, (value) => ({ regionKilobytes: Number(value) })],
  [/^TG=(.+)$/, (threadGroup) => ({ threadGroup })],
  [/^PG=(.+)$/, (taskGroup) => ({ taskGroup })],
  [/^PV$/, () => ({ privileged: true })],
  [/^UR$/, () => ({ unrestricted: true })],
  [/^BL$/, () => ({ beforeLogon: true })],
  [/^AF$/, () => ({ taskAffinity: true })],
];

/** A remark may follow after a blank, unless it reads like a parameter whose comma was forgotten. */
const COMMAND: RegExp = /^(\w*)[ ,]?(\S*)(?: (?!\w\w=|(?:PV|UR|BL|AF)(?:,|$)).*)?$/;

export function refusal(message: Message, detail?: string, attribute?: keyof ProgramEntry): CatalogResult {
  return { isDone: false, message, detail, attribute };
}

/** Reads `CAT,name,RG=16K,BL`, `DEL,name` or `REF,name`. The values are checked when it is carried out. */
export function parseCatalogCommand(line: string): CatalogCommand | CatalogResult {
  const text = line
    .trim()
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/ ?([,=]) ?/g, '$1');
  const parts = COMMAND.exec(text);
  if (parts === null) {
    return refusal(PGM.PGM0007(), 'Commas must separate the parameters.');
  }
  const [, verb, operands] = parts;
  const action = ACTIONS.find((each) => verb.length >= SHORTEST_ACTION && each.startsWith(verb));
  if (action === undefined) {
    return refusal(PGM.PGM0001(), 'Expected CAT, DEL or REF.');
  }
  const [name, ...parameters] = operands.split(',');
  let entry: ProgramEntry = {};
  for (const parameter of parameters.filter((each) => each !== '')) {
    const attribute = action === 'CATALOG' ? attributeOf(parameter) : undefined;
    if (attribute === undefined) {
      const expected = action === 'CATALOG' ? 'RG=nK, TG=, PG=, PV, UR or BL' : 'only the name';
      return refusal(PGM.PGM0007(), `Expected ${expected}, not ${parameter}.`);
    }
    entry = { ...entry, ...attribute };
  }
  return { action, name, entry };
}

function attributeOf(parameter: string): ProgramEntry | undefined {
  const known = PARAMETERS.find(([pattern]) => pattern.test(parameter));
  return known?.[1](known[0].exec(parameter)?.[1] ?? '');
}
