import { closest, distance } from 'fastest-levenshtein';

const MOST_SLIPS: number = 3;

/** The end of a sentence that refuses `name`: the one that was probably meant, or else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  const nearest = closest(name.toLowerCase(), known);
  return distance(name.toLowerCase(), nearest) <= MOST_SLIPS
    ? `did you mean ${nearest}?`
    : `expected one of ${known.join(', ')}`;
}
