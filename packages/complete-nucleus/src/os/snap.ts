import { fitted } from '../programs/area.js';
import { BLANK } from '../programs/bytes.js';
import { SAVE_AREA_BYTES, type Thread } from '../programs/thread.js';
import { headingLine, registerDump, storageDump } from './dump-lines.js';
import { OpenDcbs } from './files/open-dcbs.js';
import { OutputDcb } from './files/open-file.js';
import { fileFailure } from './files/open-records.js';
import { printable } from './files/record-encoding.js';
import { operand, WORD, wordAt } from './operands.js';
import type { OsContext } from './service.js';

const Offset = { Id: 0, Options: 1, ProgramData: 6, Dcb: 8, Ranges: 16, Headers: 20 } as const;
const HAS_HEADERS: number = 0x01;
const ProgramData = { SaveAreas: 0x80, Registers: 0x20, Modules: 0x08, Subpools: 0x02 } as const;
const NOT_OPEN: number = 4;
const LIST: string = 'The parameter list of SNAP';

/** SVC 51: writes a dump to a DCB that is open for output. */
export function serveSnap(context: OsContext): void {
  const { thread } = context;
  const { gpr } = thread.cpu;
  const list = thread.addressIn(gpr[1]);
  const file = context.state(OpenDcbs).find(thread.addressIn(wordAt(thread, list + Offset.Dcb, LIST)));
  if (!(file instanceof OutputDcb)) {
    gpr[15] = NOT_OPEN;
    return;
  }
  const { kind, length, hasControl, codePage } = file.parts.layout;
  try {
    for (const line of snapLines(thread, list)) {
      const record = codePage.encode(hasControl ? ` ${line}` : line, '.').subarray(0, length);
      file.write(kind === 'fixed' ? fitted(record, length, BLANK) : record);
    }
  } catch (error) {
    throw fileFailure(file.parts.dcb.ddName, error);
  }
  gpr[15] = 0;
}

function* snapLines(thread: Thread, list: number): Iterable<string> {
  const bytes = operand(thread, list, Offset.Dcb, 'read', LIST).read();
  const wanted = bytes[Offset.ProgramData];
  yield headingLine(thread, `SNAP ID=${bytes[Offset.Id]}`);
  if (wanted & ProgramData.Registers) {
    yield* registerDump(thread);
  }
  const saveArea = thread.addressIn(thread.cpu.gpr[13]);
  if (wanted & ProgramData.SaveAreas && thread.allows(saveArea, SAVE_AREA_BYTES, 'read')) {
    yield 'SAVE AREA';
    yield* storageDump(thread, saveArea, SAVE_AREA_BYTES);
  }
  for (const { module, address, length } of wanted & ProgramData.Modules ? thread.modules : []) {
    yield `MODULE ${module.name}`;
    yield* storageDump(thread, address, length);
  }
  for (const { address, length } of wanted & ProgramData.Subpools ? thread.region.obtained : []) {
    yield 'OBTAINED STORAGE';
    yield* storageDump(thread, address, length);
  }
  const headers = bytes[Offset.Options] & HAS_HEADERS ? wordsAt(thread, list + Offset.Headers) : [];
  const bounds = wordsAt(thread, list + Offset.Ranges);
  for (let index = 0; 2 * index + 1 < bounds.length; index++) {
    const [first, last] = bounds.slice(2 * index).map((word) => thread.addressIn(word));
    yield headerAt(thread, headers.at(index) ?? 0) || 'STORAGE';
    // The end is often given as the label after the area, which may be the first byte outside the region.
    const extra = thread.allows(last, 1, 'read') ? 1 : 0;
    yield* storageDump(thread, first, Math.max(0, last - first + extra));
  }
}

/** The list that a word points to. Its last entry has the first bit on. */
function wordsAt(thread: Thread, pointer: number): number[] {
  const list = wordAt(thread, pointer, LIST);
  const words: number[] = [];
  while (list !== 0 && (words.at(-1) ?? 0) >= 0) {
    words.push(wordAt(thread, list + WORD * words.length, LIST));
  }
  return words;
}

/** A byte of length, and the text. */
function headerAt(thread: Thread, word: number): string {
  if (thread.addressIn(word) === 0) {
    return '';
  }
  const [length] = operand(thread, word, 1, 'read', 'A header of SNAP').read();
  return printable(operand(thread, word + 1, length, 'read', 'A header of SNAP').read(), thread.codePage);
}
