import type { CodePage } from '@complete370/ebcdic';
import type { FieldAttributes, WriteEncoder } from '@complete370/tn3270';
import { BLANK, unpaddedLength } from '../../programs/bytes.js';
import { EncodedWrite } from '../../terminals/encoded-write.js';
import { eraseCommandFor, type Terminal } from '../../terminals/terminal.js';
import { displayBytes } from '../../terminals/text-lines.js';
import { attributesOf, type MapLayout, type PlacedField } from './map-layout.js';
import type { FieldText, MapOutput } from './screen-map.js';

const SKIP: FieldAttributes = attributesOf({});

type Screen = Pick<Terminal, 'codePage' | 'connection'>;

export function mapWrite(
  layout: MapLayout,
  output: MapOutput,
  withConstants: boolean,
  screen: Screen,
): EncodedWrite {
  const { values, valuesByIndex, styles, erase = true, eraseInput = true, resetModified = true } = output;
  const { alarm, restoreKeyboard, startPrinter } = output;
  const erases = withConstants && erase;
  const command = erases ? eraseCommandFor(layout.size) : 'write';
  const control = { alarm, restoreKeyboard, startPrinter, resetModified };
  const constants = withConstants ? encodedConstants(layout, erases, screen) : undefined;
  let isFullUpdate = !withConstants && eraseInput && resetModified;
  const write = EncodedWrite.build(command, control, screen.connection.device, (encoder) => {
    if (!erases && eraseInput) {
      encoder.setAddress(0).order({ kind: 'eraseUnprotected', stop: 0 });
    }
    if (constants !== undefined) {
      encoder.ordersOf(constants);
    }
    for (const plain of layout.named) {
      const value = valuesByIndex?.[plain.index] ?? values?.[plain.name];
      isFullUpdate &&= value !== undefined;
      if (withConstants || value !== undefined) {
        const change = styles?.[plain.name];
        const placed = change === undefined ? plain : layout.restyled(plain, change);
        isFullUpdate &&= !placed.field.open;
        addField(encoder, layout, placed, bytesOf(value ?? placed.field.text, screen.codePage), erases);
      }
    }
    encoder.setAddress(cursorAddress(layout, output)).order({ kind: 'insertCursor' });
  });
  write.fullUpdateOf = isFullUpdate ? layout : undefined;
  return write;
}

function encodedConstants(
  layout: MapLayout,
  isErased: boolean,
  { codePage, connection }: Screen,
): Uint8Array {
  const { device } = connection;
  if (layout.constants?.codePage !== codePage) {
    layout.constants = { codePage, records: [] };
  }
  const addConstants = (encoder: WriteEncoder): void =>
    layout.fields
      .filter(({ field }) => field.name === undefined)
      .forEach((placed) => addField(encoder, layout, placed, bytesOf(placed.field.text, codePage), isErased));
  const way = 2 * Number(isErased) + Number(device.extended);
  return (layout.constants.records[way] ??= EncodedWrite.build('write', {}, device, addConstants)
    .record()
    .slice());
}

function bytesOf(text: FieldText = '', codePage: CodePage): Uint8Array {
  return typeof text === 'string' ? displayBytes(text, codePage) : text;
}

/** Trailing blanks become nulls, which leaves the user room to insert. */
function addField(
  encoder: WriteEncoder,
  layout: MapLayout,
  { field, address, length, attributes, isFollowed }: PlacedField,
  text: Uint8Array,
  isErased: boolean,
): void {
  const end = layout.wrapped(address + length);
  const textLength = unpaddedLength(text, length);
  encoder
    .setAddress(layout.wrapped(address - 1))
    .startField(attributes)
    .text(text, textLength);
  if ((field.padded || !isErased) && textLength < length) {
    encoder.order({ kind: 'repeat', stop: end, byte: field.padded ? BLANK : 0 });
  }
  if (!field.open && !isFollowed) {
    encoder.setAddress(end).startField(SKIP);
  }
}

function cursorAddress(layout: MapLayout, { cursor, styles }: MapOutput): number {
  if (typeof cursor === 'object') {
    return layout.wrapped(layout.addressOf(cursor));
  }
  const takesInput = ({ field }: PlacedField): boolean => {
    const change = field.name === undefined ? undefined : styles?.[field.name];
    return (change === undefined ? field : { ...field, ...change }).access === 'input';
  };
  const named = cursor === undefined ? undefined : layout.named.find(({ name }) => name === cursor);
  return (named ?? layout.fields.find(takesInput))?.address ?? 0;
}
