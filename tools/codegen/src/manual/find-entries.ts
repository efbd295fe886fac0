export interface ManualEntry {
  readonly id: string;
  /** With the vendor's `$1`, `$2` and so on. */
  readonly text: string;
  readonly explanation: string;
}

interface Heading {
  readonly id: string;
  readonly start: number;
  readonly end: number;
}

/**
 * A group's heading (`ABS....`) or a message's. Either starts a line; conversion from print also leaves a
 * message's heading in bold at the end of whatever came before it.
 */
const HEADING: RegExp =
  /^[ \t#|*]{0,20}([A-Z][A-Z0-9]{2})(?:\.{3,}|…\.?)|(?:^[ \t#|*]{0,20}|\*\*)([A-Z][A-Z0-9]{2}\d{4})(?=\s|\*\*|$)/gm;
const LABEL: RegExp = /(?:^ *- )?\*{0,2}(?:Explanation|Action)\*{0,2}:/m;
const EXPLANATION_LABEL: RegExp = /^[\s*-]*Explanation\*{0,2}:/;
const BLANK_LINE: RegExp = /\n[ \t]*\n/;
const BOLD: string = '**';

export function findEntries(manual: string): ManualEntry[] {
  const text = manual.replace(/[\u00a0\f]/g, ' ');
  const headings = withoutMentions(findHeadings(text), text);
  return headings.flatMap(({ id, start, end }, index) => {
    const startsInBold = text.slice(start, end).includes(BOLD);
    const rest = text.slice(end, headings[index + 1]?.start);
    return isMessage(id) ? [{ id, ...splitEntry(startsInBold ? BOLD + rest.trimStart() : rest) }] : [];
  });
}

function isMessage(id: string): boolean {
  return /\d{4}$/.test(id);
}

function findHeadings(text: string): Heading[] {
  return [...text.matchAll(HEADING)].map(({ 0: whole, 1: group, 2: id, index }) => ({
    id: id ?? group,
    start: index,
    end: index + whole.length,
  }));
}

/**
 * An explanation may name another message at the start of a line. Of several places that could be an id's
 * heading, the real one is followed by its explanation; or else it lies in its own group, and stands apart.
 */
function withoutMentions(headings: readonly Heading[], text: string): Heading[] {
  const best = new Map<string, { heading: Heading; score: number }>();
  let group: string | undefined;
  headings.forEach((heading, index) => {
    if (!isMessage(heading.id)) {
      group = heading.id;
      return;
    }
    const [line, following] = splitOffText(text.slice(heading.end, headings[index + 1]?.start));
    const isInGroup = group === undefined || heading.id.startsWith(group);
    const signs = [EXPLANATION_LABEL.test(following), isInGroup, isInGroup && standsApart(heading, text)];
    const score = signs.reduce((sum, sign) => 2 * sum + Number(sign), 0);
    if (line.trim() !== '' && score > (best.get(heading.id)?.score ?? 0)) {
      best.set(heading.id, { heading, score });
    }
  });
  return headings.filter((heading) => !isMessage(heading.id) || best.get(heading.id)?.heading === heading);
}

function standsApart({ start, end }: Heading, text: string): boolean {
  const previousLine = (): string => text.slice(text.lastIndexOf('\n', start - 2) + 1, start);
  return text.slice(start, end).includes(BOLD) || previousLine().trim() === '';
}

/** The text is the entry's first paragraph, up to any label. Bold type holds it together across a gap. */
function splitOffText(entry: string): [line: string, following: string] {
  const trimmed = entry.trimStart();
  const [beforeLabel] = trimmed.split(LABEL, 1);
  const [bold] = /^\*\*[^*]+\*\*/.exec(beforeLabel) ?? [''];
  const line = bold + beforeLabel.slice(bold.length).split(BLANK_LINE, 1)[0];
  return [line, trimmed.slice(line.length)];
}

function splitEntry(entry: string): Omit<ManualEntry, 'id'> {
  const [line, following] = splitOffText(entry.replace(/^\*{4}/, ''));
  const explanation = following.replace(EXPLANATION_LABEL, '').replaceAll(BOLD, ' ');
  return { text: plain(withoutBold(line.trim())), explanation: plain(explanation) };
}

/** Asterisks within a text are its own, as in `*CANCEL`; only bold around the line or words is markup. */
function withoutBold(line: string): string {
  return line.replace(/^\*\*(.*)\*\*/s, '$1').replace(/\*\*(\w[\w ]*\w)\*\*/g, '$1');
}

function plain(text: string): string {
  return text
    .replace(/\\([$*_])/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
}
