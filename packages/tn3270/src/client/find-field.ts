import { PROTECTED } from '../data-stream/attributes.js';
import { isFieldStart } from '../screen/cell.js';
import type { Extent, Grid } from '../screen/grid.js';

const WORD_CHARACTER: RegExp = /[\p{L}\p{N}]/u;
/** What leads from a label to its field: `Name . . . :` or `Command ===>`. */
const LEADER: RegExp = /^[ .:=>]*$/;
const ARROW_LEADER: RegExp = /^[ .:=-]*>?[ ]*$/;
const ENDS_AS_LABEL: RegExp = /(?:[:>]|\. ?\.) *$/;
/** A label and its value in one field: `Date: 12/24`. */
const INLINE_VALUE: RegExp = /^(?:[ .]*:|(?: ?\.){2,}) +(?=\S)/;

function isLeader(text: string): boolean {
  return LEADER.test(text) || (text.includes('>') && ARROW_LEADER.test(text));
}

interface Candidate extends Extent {
  /** Whether the label stands alone, rather than at the end of a longer one. */
  readonly exact: boolean;
}

/**
 * The field that follows a label. `text` is the whole screen as one line. Of several matches, one that is the
 * whole label wins over the end of a longer one, and then the first.
 */
export function findField(
  grid: Grid,
  text: string,
  label: string,
  wanted: 'input' | 'any',
): Extent | undefined {
  const candidates: Candidate[] = [];
  for (let start = text.indexOf(label); start >= 0 && label !== ''; start = text.indexOf(label, start + 1)) {
    const end = start + label.length;
    const rowStart = start - (start % grid.columns);
    const before = text.slice(Math.max(rowStart, start - 2), start);
    const withinWord = WORD_CHARACTER.test(before.slice(-1)) && WORD_CHARACTER.test(label[0]);
    const extent = withinWord ? undefined : fieldAfter(grid, text, end, wanted);
    if (extent !== undefined) {
      const exact = isFieldStart(grid.cells[grid.wrap(start - 1)]) || !WORD_CHARACTER.test(before);
      candidates.push({ ...extent, exact });
    }
  }
  const inline = wanted === 'any' ? inlineValue(grid, text, label) : undefined;
  return candidates.find(({ exact }) => exact) ?? inline ?? candidates[0];
}

/** Passes over leaders, even those that are fields of their own, as far as the end of the row. */
function fieldAfter(grid: Grid, text: string, labelEnd: number, wanted: 'input' | 'any'): Extent | undefined {
  const rowEnd = Math.ceil(labelEnd / grid.columns) * grid.columns;
  const rest = grid.restOfField(grid.wrap(labelEnd));
  if (!isLeader(text.slice(labelEnd, Math.min(rowEnd, labelEnd + rest.length)))) {
    return undefined;
  }
  let emptyOutput: Extent | undefined;
  for (let attribute = labelEnd + rest.length; attribute < rowEnd;) {
    const extent = grid.restOfField(grid.next(attribute));
    const end = attribute + 1 + extent.length;
    const content = text.slice(attribute + 1, Math.min(rowEnd, end));
    if ((grid.cells[attribute] & PROTECTED) === 0 && extent.length > 0) {
      return extent;
    }
    const withinRow = { address: extent.address, length: content.length };
    if (!isLeader(content)) {
      // A blank field before it is only a gap, unless this is the next label.
      const value = ENDS_AS_LABEL.test(content) ? (emptyOutput ?? withinRow) : withinRow;
      return wanted === 'any' ? value : undefined;
    }
    if (content.length > 0 && content.trim() === '') {
      emptyOutput ??= withinRow;
    }
    attribute = end;
  }
  return wanted === 'any' ? emptyOutput : undefined;
}

/** It ends with its field or row, or at a gap of two blanks. */
function inlineValue(grid: Grid, text: string, label: string): Extent | undefined {
  for (let start = text.indexOf(label); start >= 0 && label !== ''; start = text.indexOf(label, start + 1)) {
    const end = start + label.length;
    const rowEnd = Math.ceil(end / grid.columns) * grid.columns;
    const rest = text.slice(end, Math.min(rowEnd, end + grid.restOfField(grid.wrap(end)).length));
    const leader = INLINE_VALUE.exec(rest)?.[0];
    const withinWord = start % grid.columns > 0 && WORD_CHARACTER.test(text[start - 1]);
    if (leader !== undefined && !withinWord && !isLeader(rest)) {
      return { address: end + leader.length, length: rest.slice(leader.length).split('  ')[0].length };
    }
  }
  return undefined;
}
