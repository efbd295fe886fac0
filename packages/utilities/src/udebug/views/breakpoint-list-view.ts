import type { Breakpoint } from '@complete370/complete-nucleus';
import { hex } from '../../storage-view/hex.js';
import type { Workbench } from '../workbench.js';
import { CURRENT, turned, type Page, type View } from './page.js';

const COLUMNS: readonly (readonly [column: number, heading: string, width: number])[] = [
  [2, 'Number', 6],
  [9, 'ID', 8],
  [18, 'Status', 7],
  [26, 'Module', 8],
  [35, 'Program', 8],
  [44, 'Offset', 8],
  [53, "Exec'd", 8],
  [62, 'Maxexec', 10],
  [73, 'Preexec', 8],
];

export const BREAKPOINT_LIST_VIEW: View = {
  id: 'UDB6',
  title: 'Breakpoint List',
  help: `Lists the session's breakpoints. Offset counts from the CSECT under Program, or without one from
the module or the thread. The program passes a breakpoint Preexec times, and is then stopped Maxexec times;
Exec'd is how often it has come there. The counts are decimal.

  Reset    Its module is not loaded yet
  Set      It is in place
  Active   The program is stopped there
  Dormant  It is used up, or lay in storage of a program that has ended;
           AT for the same place revives it
  Deleted  It goes when the program moves on
  Invalid  It lies beyond its module, or in storage that is not allocated`,

  draw(bench: Workbench, page: Page): void {
    const rows = page.rowsBelow(1);
    const lines = [...implicitLines(bench), ...bench.session.breakpoints.map((each) => cellsOf(bench, each))];
    const top = (bench.breakpointsTop = bench.breakpointsTop < lines.length ? bench.breakpointsTop : 0);
    page.turn = (direction) => (bench.breakpointsTop = turned(top, direction, rows.length, lines.length));
    page.headings(page.body.top, COLUMNS);
    page.label(rows[0], 2, lines.length === 0 ? 'No breakpoint is set. AT sets one.' : '');
    lines.slice(top, top + rows.length).forEach((cells, index) => {
      const style = cells.includes('Active') ? CURRENT : undefined;
      cells.forEach((cell, place) => {
        const [column, , width] = COLUMNS[place];
        const text = typeof cell === 'number' ? countText(cell, width) : cell.slice(0, width);
        page.value(rows[index], column, text, style);
      });
    });
  },
};

function countText(count: number, width: number): string {
  return (String(count).length > width ? `${Math.floor(count / 1e6)}M` : String(count)).padStart(width);
}

function implicitLines(bench: Workbench): (string | number)[][] {
  const halt = bench.stopped?.halt;
  if (halt === undefined || halt.kind === 'breakpoint') {
    return [];
  }
  const place = bench.placeOf(halt.address);
  return [[0, halt.id, 'Active', ...placeCells(bench, place?.module.name, place?.offset ?? halt.address)]];
}

function cellsOf(bench: Workbench, breakpoint: Breakpoint): (string | number)[] {
  const { number, id, status, module, offset, hits, mostStops, passes } = breakpoint;
  return [number, id, status, ...placeCells(bench, module, offset), hits, mostStops, passes];
}

function placeCells(bench: Workbench, module: string | undefined, offset: number): string[] {
  const section = bench.symbols.members
    .find(({ member }) => member.name === module)
    ?.member.sections.find(
      (each) => each.kind !== 'DSCT' && offset >= each.offset && offset < each.offset + each.length,
    );
  return [module ?? '$THREAD$', section?.name ?? '', hex(offset - (section?.offset ?? 0))];
}
