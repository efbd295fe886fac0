import { Acb, AcbIdentifier, ExitList, ExitListIdentifier, Rpl } from '../../generated/control-blocks.js';
import { KEYWORDS, OPTIONS } from '../../generated/vsam-macros.js';
import { WORD } from '../../os/operands.js';
import type { OsContext } from '../../os/service.js';
import { bufferStorage } from '../../programs/area.js';
import type { Thread } from '../../programs/thread.js';
import {
  acbFields,
  exitListFields,
  LENGTH_FIELDS,
  rplFields,
  type Field,
  type Fields,
} from './block-fields.js';
import { badAddress, findAcb, findExitList, findRpl, VSAM_SUBTYPE } from './blocks.js';
import { dataSetFields } from './data-set-fields.js';
import { OpenAcbs } from './open-acbs.js';
import type { Operands } from './operands.js';
import {
  Form,
  keywordOf,
  maskOf,
  refuse,
  valueOf,
  wordsOf,
  type Item,
  type Keyword,
} from './parameter-list.js';

const ACB_ORGANIZATION: number = 0x0008;
const ConditionCode = { equal: 0, low: 1, high: 2 } as const;

/** GENCB: leaves the blocks' address in R1 and their length in R0. */
export function generate({ thread }: OsContext, operands: Operands): void {
  const copies = operands.take('COPIES') ?? 1;
  const [given, room = 0, location] = (['WAREA', 'LENGTH', 'LOC'] as const).map((key) => operands.take(key));
  const [model, fields] = newBlock(thread, operands.take('BLK'));
  change(thread, fields, operands.rest);
  const length = copies > 0 ? copies * model.length : refuse('conflict');
  const address =
    given === undefined
      ? (thread.region.obtain(length, length, location ? 'any' : 'below')?.address ?? refuse('noStorage'))
      : workArea(thread, given, room, length);
  for (let copy = 0; copy < copies; copy++) {
    thread.cpu.write(address + copy * model.length, model);
  }
  thread.cpu.gpr[0] = length;
  thread.cpu.gpr[1] = address;
}

/** MODCB */
export function modify(context: OsContext, operands: Operands): void {
  change(context.thread, fieldsOf(context, operands, true), operands.rest);
}

/** SHOWCB */
export async function show(context: OsContext, operands: Operands): Promise<void> {
  const { thread } = context;
  const [area = 0, room = 0] = [operands.take('AREA'), operands.take('LENGTH')];
  const fields = fieldsOf(context, operands, false);
  const parts: Uint8Array[] = [];
  for (const keyword of operands.fields) {
    const value = await fieldFor(fields, keyword).get();
    parts.push(typeof value === 'number' ? wordsOf(value) : value);
  }
  const bytes = Buffer.concat(parts);
  thread.cpu.write(workArea(thread, area, room, bytes.length), bytes);
}

/** TESTCB: sets the condition code, as if the field were compared with the operand. */
export async function test(context: OsContext, operands: Operands): Promise<void> {
  const fields = fieldsOf(context, operands, false);
  let order = new Set(operands.rest.map(keywordOf)).size === 1 ? 0 : refuse('conflict');
  for (const item of operands.rest) {
    const value = await fieldOfItem(fields, item).get();
    order ||= compare(context.thread, value, item);
  }
  context.thread.cpu.psw.cc =
    order === 0 ? ConditionCode.equal : order < 0 ? ConditionCode.low : ConditionCode.high;
}

function compare(thread: Thread, value: number | Uint8Array, item: Item): number {
  if (typeof value !== 'number') {
    return Buffer.compare(value, item.bytes);
  }
  return item.form === Form.bits
    ? Number((value & maskOf(item)) !== valueOf(item))
    : (value >>> 0) - operandOf(thread, item);
}

function change(thread: Thread, fields: Fields, items: readonly Item[]): void {
  const changes = items.map((item) => ({ item, field: fieldOfItem(fields, item) }));
  for (const { item, field } of changes) {
    if (item.form === Form.name) {
      field.setName?.(item.bytes);
    } else if (item.form === Form.bits) {
      field.set?.(((field.get() as number) & ~maskOf(item)) | valueOf(item));
    } else {
      (field.set ?? refuse('wrongKeyword'))(operandOf(thread, item));
    }
  }
}

/** A register that holds an address may have other bits on as well. */
function operandOf(thread: Thread, item: Item): number {
  const isNumber = KEYWORDS.some(({ code, kind }) => code === item.code && kind === 'number');
  return isNumber ? valueOf(item) : thread.addressIn(valueOf(item));
}

function fieldFor(fields: Fields, keyword: Keyword): Field {
  return fields[keyword] ?? LENGTH_FIELDS[keyword] ?? refuse('wrongKeyword');
}

function fieldOfItem(fields: Fields, item: Item): Field {
  const field = fieldFor(fields, keywordOf(item));
  return item.form === Form.bits ? (field.flags ?? field) : field;
}

/** Beside RPL, ACB is one of its fields; and so is EXLST beside ACB. */
function fieldsOf(context: OsContext, operands: Operands, isChanging: boolean): Fields {
  const { thread } = context;
  const ofIndex = operands.take('OBJECT') === OPTIONS.OBJECT.INDEX;
  let address = operands.take('RPL');
  if (address !== undefined) {
    const rpl = findRpl(thread, address) ?? refuse('wrongBlock');
    return isChanging && rpl.active !== 0 ? refuse('activeRpl') : rplFields(rpl);
  }
  address = operands.take('ACB');
  if (address !== undefined) {
    const acb = findAcb(thread, address) ?? refuse('wrongBlock');
    const opened = context.state(OpenAcbs).byAddress.get(acb.address);
    return isChanging && opened !== undefined
      ? refuse('openAcb')
      : { ...acbFields(acb, thread.codePage), ...dataSetFields(opened, ofIndex) };
  }
  address = operands.take('EXLST');
  if (address !== undefined) {
    return exitListFields(
      findExitList(thread, address, isChanging ? 'write' : 'read') ?? refuse('wrongBlock'),
    );
  }
  return isChanging ? refuse('noBlockType') : {};
}

/** A block as its own macro builds it without operands. */
function newBlock({ codePage }: Thread, type: number = 0): [Uint8Array, Fields] {
  const kinds = { [OPTIONS.BLK.ACB]: Acb, [OPTIONS.BLK.EXLST]: ExitList, [OPTIONS.BLK.RPL]: Rpl };
  const kind = type in kinds ? kinds[type as keyof typeof kinds] : refuse('noBlockType');
  const bytes = new Uint8Array(kind.SIZE);
  const block = new kind(bufferStorage(bytes), 0, codePage);
  block.subtype = VSAM_SUBTYPE;
  block.length = bytes.length;
  if (block instanceof ExitList) {
    block.identifier = ExitListIdentifier.exitList;
    return [bytes, exitListFields(block)];
  }
  if (block instanceof Rpl) {
    const fields = rplFields(block);
    fields.OPTCD?.set?.(OPTIONS.OPTCD.default);
    return [bytes, fields];
  }
  Object.assign(block, {
    identifier: AcbIdentifier.acb,
    organization: ACB_ORGANIZATION,
    strings: 1,
    ddName: '',
  });
  const fields = acbFields(block, codePage);
  fields.MACRF?.set?.(OPTIONS.MACRF.default);
  return [bytes, fields];
}

function workArea(thread: Thread, word: number, room: number, length: number): number {
  const address = thread.addressIn(word);
  if (address % WORD !== 0) {
    refuse('misaligned');
  }
  if (room < length) {
    refuse('areaTooSmall');
  }
  return thread.allows(address, length, 'write') ? address : badAddress('the work area', word);
}
