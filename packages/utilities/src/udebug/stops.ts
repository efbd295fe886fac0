import type { Halt } from '@complete370/complete-nucleus';
import { DBG } from '@complete370/messages/groups/dbg';
import { hex } from '../storage-view/hex.js';
import type { Notice } from '../toolkit/index.js';
import type { Place, ViewName, Workbench } from './workbench.js';

/** These stay up at a stop. From any other the breakpoint screen takes over. */
const FOLLOWING_VIEWS: ReadonlySet<ViewName> = new Set(['source', 'disassembly', 'dump', 'symbols']);

/** Brings a new stop onto the screens. False if there is none. */
export function followStop(bench: Workbench): boolean {
  const halt = bench.session.takeNewHalt();
  if (halt === undefined) {
    return false;
  }
  const place = bench.placeOf(halt.address);
  const hasSource = place !== undefined && openSource(bench, place);
  if (bench.view === 'source' && !hasSource) {
    bench.view = 'disassembly';
  } else if (!FOLLOWING_VIEWS.has(bench.view) || halt.kind === 'abend') {
    bench.view = 'breakpoint';
  }
  bench.code.top = halt.address;
  bench.reports.unshift(noticeOf(halt, place));
  return true;
}

/** False if no statement of the module's source made that byte. */
export function openSource(bench: Workbench, { module, offset }: Place): boolean {
  const text = module.sourceAt(offset);
  const before = bench.source;
  if (text !== undefined) {
    const isSameFile = before?.module.name === module.name && before.text.file === text.file;
    bench.source = { module, text, top: isSameFile ? before.top : undefined, isSought: true };
  }
  return text !== undefined;
}

/** Such as `BANK+1A4`. */
export function locationOf(bench: Workbench, address: number): string {
  const place = bench.placeOf(address);
  return place === undefined ? hex(address) : `${place.module.name}+${hex(place.offset, 1)}`;
}

function noticeOf({ id, information, address }: Halt, place: Place | undefined): Notice {
  const breakpointId = `${id} ${information}`.trimEnd();
  return place === undefined
    ? DBG.DBG0083({ location: `${hex(address)}, ${breakpointId}` })
    : DBG.DBG0030({ breakpointId, program: place.module.name, offset: hex(place.offset, 1) });
}
