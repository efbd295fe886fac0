import { INSTRUCTIONS } from '@complete370/cpu370';
import { ABEND_CODES, APPLYMODS, findApplymod, MESSAGES } from '@complete370/messages';
import { distance } from 'fastest-levenshtein';
import { APPLYMOD_PREFIX } from './applymod.js';
import { OPCODE_PREFIX } from './instruction.js';

const MOST_SUGGESTIONS: number = 5;
const LONGEST_NAME: number = 48;
const CHARACTERS_PER_SLIP: number = 3;
const ID_LIKE: RegExp = /\b(?:COM)?([A-Z][A-Z0-9]{2})(\d{1,5})\b/;
const APPLYMOD_LIKE: RegExp = /^(?:am|ap[a-z]{3,8}|mod)?[ =]*(\d+)$/i;
const NUMBER_DIGITS: number = 4;

interface Candidate {
  /** What to type to get it explained. */
  readonly query: string;
  readonly title: string;
}

function candidates(): Candidate[] {
  const abends = ABEND_CODES.map(({ code, title }) => ({ query: code, title }));
  return [
    ...MESSAGES.map(({ id, text }) => ({ query: id, title: text })),
    ...abends.filter(({ query }, index) => abends.findIndex((other) => other.query === query) === index),
    ...APPLYMODS.map(({ name, number }) => ({ query: name, title: `Applymod ${number}` })),
    ...INSTRUCTIONS.map(({ mnemonic, name }) => ({ query: mnemonic, title: name })),
  ];
}

/** What the user may have meant, the likeliest first. */
export function nearMatches(query: string): string[] {
  const applymod = findApplymod(APPLYMOD_LIKE.exec(query)?.[1] ?? '');
  const matches = applymod
    ? [{ query: `applymod ${applymod.number}`, title: applymod.name }]
    : bySpelling(query);
  return matches.slice(0, MOST_SUGGESTIONS).map((match) => `${match.query}  ${match.title}`);
}

function bySpelling(query: string): Candidate[] {
  const name = nameIn(query.replace(APPLYMOD_PREFIX, '').replace(OPCODE_PREFIX, '').toUpperCase());
  if (name.length > LONGEST_NAME || /^\d*$/.test(name)) {
    return [];
  }
  const scored = candidates().map((candidate) => ({ candidate, slips: slips(name, candidate.query) }));
  const fewest = Math.min(Math.ceil(name.length / CHARACTERS_PER_SLIP), ...scored.map((each) => each.slips));
  return scored
    .filter((each) => each.slips === fewest)
    .map(({ candidate }) => candidate)
    .sort((first, second) => sharedStart(name, second.query) - sharedStart(name, first.query));
}

/** The id in a pasted line, with its number at full length; or else the whole query. */
function nameIn(query: string): string {
  const [, group, number] = ID_LIKE.exec(query) ?? [];
  const isCode = query.length <= NUMBER_DIGITS + 1 && /^[SU][O\d]/.test(query);
  return group === undefined || isCode ? query : group + number.padStart(NUMBER_DIGITS, '0');
}

/** The letter O for a zero, the commonest slip of all, costs nothing. Two swapped characters count once. */
function slips(typed: string, name: string): number {
  const [first, second] = [typed, name.toUpperCase()].map((text) => text.replaceAll('O', '0'));
  const edits = distance(first, second);
  const isSwap = edits === 2 && [...first].sort().join() === [...second].sort().join();
  return isSwap ? 1 : edits;
}

/** Among equally near names, those that start the same way come first. */
function sharedStart(typed: string, name: string): number {
  return [...`${typed} `].findIndex((character, index) => character !== name[index]?.toUpperCase());
}
