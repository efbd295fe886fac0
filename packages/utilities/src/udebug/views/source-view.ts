import { hex } from '../../storage-view/hex.js';
import { STYLES } from '../../toolkit/index.js';
import type { OpenSource, Workbench } from '../workbench.js';
import { drawMark, MARKS_HELP } from './breakpoint-marks.js';
import { CURRENT, turned, type Page, type View } from './page.js';

const TEXT_COLUMN: number = 10;
/** The assembler's statement ends there. */
const TEXT_WIDTH: number = 71;
const COMMENT: RegExp = /^\.?\*/;

export const SOURCE_VIEW: View = {
  id: 'UDB7',
  title: 'Source',
  help: `Shows the source as it was assembled, with the offset of each statement in its module. An arrow
marks the statement at which the program is stopped, and the screen follows it. Here STEP runs a whole
statement, even a macro call.

${MARKS_HELP}`,

  draw(bench: Workbench, page: Page): void {
    const { source } = bench;
    if (source === undefined) {
      return;
    }
    const { module, text } = source;
    const rows = page.rowsBelow(0);
    const top = placeWindow(source, rows.length);
    const current = currentOffset(bench, source);
    page.context = `${text.file} ${top + 1}/${text.lines.length}`;
    page.turn = (direction) => (source.top = turned(top, direction, rows.length, text.lines.length));
    text.lines.slice(top, top + rows.length).forEach(({ text: line, offset }, index) => {
      const row = rows[index];
      const isCurrent = offset !== undefined && offset === current;
      const usual = COMMENT.test(line) ? STYLES.label : STYLES.value;
      if (offset !== undefined) {
        drawMark(bench, page, row, { module, offset });
        page.value(
          row,
          4,
          isCurrent ? '====>' : hex(offset, 5).slice(-5),
          isCurrent ? CURRENT : STYLES.label,
        );
      }
      page.value(row, TEXT_COLUMN, line.slice(0, TEXT_WIDTH).trimEnd(), isCurrent ? CURRENT : usual);
      page.picks.set(row, () => (source.top = top + index));
    });
  },
};

/** The window stands still for as long as the line that is sought lies within it. */
function placeWindow(source: OpenSource, height: number): number {
  const { top = -Infinity, isSought, text } = source;
  const isInView = text.index >= top && text.index < top + height - 1;
  source.isSought = false;
  return (source.top = isSought && !isInView ? Math.max(0, text.index - Math.floor(height / 3)) : top);
}

function currentOffset(bench: Workbench, { module }: OpenSource): number | undefined {
  const place = bench.placeOf(bench.stopped?.halt?.address ?? -1);
  return place?.module.name === module.name ? place.module.statementAt(place.offset)?.offset : undefined;
}
