// Read Partition Query: the host asks a terminal what it can do.
import { codePage } from '@complete370/ebcdic';
import { COLORS, HIGHLIGHTS } from '../generated/terminals.js';
import { MAX_BUFFER_SIZE } from './address.js';
import { COMMAND_CODES, DEFAULT_SIZE, GRAPHIC_CHARACTER_SET, STRUCTURED_FIELD_REPLY } from './codes.js';
import { encodeStructuredFields, parseStructuredFields } from './structured-fields.js';
import type { ScreenSize, StructuredField } from './types.js';

const READ_PARTITION: number = 0x01;
const QUERY_PARTITION: number = 0xff;
const QUERY: number = 0x02;
const QUERY_LIST: number = 0x03;
const QUERY_REPLY: number = 0x81;

enum Reply {
  Summary = 0x80,
  UsableArea = 0x81,
  CharacterSets = 0x85,
  Color = 0x86,
  Highlighting = 0x87,
  ProductNames = 0xa1,
  ImplicitPartition = 0xa6,
}

/** In the flags of the Character Sets reply. */
const HAS_GRAPHIC_ESCAPE: number = 0x80;
const HAS_CODE_PAGE_IDS: number = 0x02;
/** In its second byte of flags. */
const HAS_CCSIDS: number = 0x10;
/** Where that reply gives the length of its descriptors, which follow. The first is the keyboard's. */
const DESCRIPTOR_LENGTH_OFFSET: number = 8;
const WIDTH_OFFSET: number = 2;
const ALTERNATE_WIDTH_OFFSET: number = 9;
const COLOR_PAIRS_OFFSET: number = 2;

export interface Capabilities {
  readonly size?: ScreenSize;
  readonly color?: boolean;
  readonly codePage?: number;
  /** Whether it is x3270, c3270, s3270 or another of that family. */
  readonly x3270?: boolean;
}

export const QUERY_RECORD: Uint8Array = encodeStructuredFields(COMMAND_CODES.writeStructuredField[0], [
  { id: READ_PARTITION, data: Uint8Array.of(QUERY_PARTITION, QUERY) },
]);

export function isQuery({ id, data }: StructuredField): boolean {
  return id === READ_PARTITION && data[0] === QUERY_PARTITION && [QUERY, QUERY_LIST].includes(data[1]);
}

/** What is missing or makes no sense is left out. A record that cannot be taken apart throws. */
export function parseQueryReply(record: Uint8Array): Capabilities {
  const replies = new Map<Reply, Uint8Array>();
  for (const { id, data } of parseStructuredFields(record)) {
    if (id === QUERY_REPLY) {
      replies.set(data[0], data.subarray(1));
    }
  }
  const names = replies.get(Reply.ProductNames);
  return {
    size:
      sizeAt(replies.get(Reply.ImplicitPartition), ALTERNATE_WIDTH_OFFSET) ??
      sizeAt(replies.get(Reply.UsableArea), WIDTH_OFFSET),
    color: showsColor(replies.get(Reply.Color)),
    codePage: codePageIn(replies.get(Reply.CharacterSets)),
    x3270: names !== undefined && codePage(37).decode(names).includes('x3270'),
  };
}

function halfwordAt(data: Uint8Array, offset: number): number {
  return offset + 1 < data.length ? (data[offset] << 8) | data[offset + 1] : 0;
}

function sizeAt(data: Uint8Array | undefined, offset: number): ScreenSize | undefined {
  if (data === undefined) {
    return undefined;
  }
  const columns = halfwordAt(data, offset);
  const rows = halfwordAt(data, offset + 2);
  const largeEnough = rows >= DEFAULT_SIZE.rows && columns >= DEFAULT_SIZE.columns;
  return largeEnough && rows * columns <= MAX_BUFFER_SIZE ? { rows, columns } : undefined;
}

/** The reply pairs each colour with the one that is shown for it. */
function showsColor(data: Uint8Array | undefined): boolean {
  for (let offset = COLOR_PAIRS_OFFSET; data !== undefined && offset < data.length; offset += 2) {
    if (data[offset] === COLORS.red) {
      return data[offset + 1] === COLORS.red;
    }
  }
  return false;
}

function codePageIn(data: Uint8Array | undefined): number | undefined {
  if (data === undefined || (data[0] & HAS_CODE_PAGE_IDS) === 0) {
    return undefined;
  }
  // A descriptor has optional parts. Unless it has a CCSID, the code page is the last of them.
  const hasCcsid = (data[1] & HAS_CCSIDS) !== 0;
  const descriptorEnd = DESCRIPTOR_LENGTH_OFFSET + 1 + data[DESCRIPTOR_LENGTH_OFFSET];
  return halfwordAt(data, descriptorEnd - (hasCcsid ? 4 : 2)) || undefined;
}

function halfwords(...values: number[]): number[] {
  return values.flatMap((value) => [value >> 8, value & 0xff]);
}

function sizeBytes({ rows, columns }: ScreenSize): number[] {
  return halfwords(columns, rows);
}

/** Each value is shown as itself. */
function pairs(table: Readonly<Record<string, number>>, shownByDefault: number): number[] {
  const codes = Object.values(table);
  return [codes.length, ...codes.flatMap((code) => [code, code === 0 ? shownByDefault : code])];
}

/** The answer of a colour display. */
export function encodeQueryReply(size: ScreenSize, codePageId: number): Uint8Array {
  const bothAddressForms = [0x01, 0x00];
  const cell = [9, 16];
  const quarterMillimetrePoints = [0x01, ...halfwords(1, 4, 1, 4)];
  const latinSet = [0x00, 0x10, 0x00, ...halfwords(697, codePageId)];
  const graphicSet = [0x01, 0x00, GRAPHIC_CHARACTER_SET, ...halfwords(963, 310)];
  const setFlags = [HAS_GRAPHIC_ESCAPE | HAS_CODE_PAGE_IDS, 0x00];
  const noLoadableSets = [0, 0, 0, 0];
  const sizesHeader = [0x00, 0x00, 0x0b, 0x01, 0x00];
  const area = [
    ...sizeBytes(size),
    ...quarterMillimetrePoints,
    ...cell,
    ...halfwords(size.rows * size.columns),
  ];
  const replies = [
    [Reply.UsableArea, ...bothAddressForms, ...area],
    [
      Reply.CharacterSets,
      ...setFlags,
      ...cell,
      ...noLoadableSets,
      latinSet.length,
      ...latinSet,
      ...graphicSet,
    ],
    [Reply.Color, 0x00, ...pairs(COLORS, COLORS.green)],
    [Reply.Highlighting, ...pairs(HIGHLIGHTS, HIGHLIGHTS.normal)],
    [Reply.ImplicitPartition, ...sizesHeader, ...sizeBytes(DEFAULT_SIZE), ...sizeBytes(size)],
  ];
  const summary = [Reply.Summary, Reply.Summary, ...replies.map(([code]) => code)];
  const fields = [summary, ...replies].map((bytes) => ({ id: QUERY_REPLY, data: Uint8Array.from(bytes) }));
  return encodeStructuredFields(STRUCTURED_FIELD_REPLY, fields);
}
