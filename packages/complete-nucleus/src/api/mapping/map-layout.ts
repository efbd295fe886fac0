import type { CodePage } from '@complete370/ebcdic';
import { MAP } from '@complete370/messages/groups/map';
import type { FieldAttributes, ScreenSize } from '@complete370/tn3270';
import { fail } from '../../programs/abend.js';
import { DEFAULT_SIZE } from '../../terminals/terminal.js';
import type { FieldStyle, MapField, ScreenMap, ScreenPosition } from './screen-map.js';

export interface PlacedField {
  readonly field: MapField;
  /** Empty for a constant. */
  readonly name: string;
  /** In the map's fields. */
  readonly index: number;
  /** Of its first character. */
  readonly address: number;
  readonly length: number;
  readonly attributes: FieldAttributes;
  /** The next field's attribute comes straight after it. */
  readonly isFollowed: boolean;
}

export interface EncodedConstants {
  readonly codePage: CodePage;
  /** For each of the four ways to write them: to an erased screen or not, with the extended data stream or not. */
  readonly records: (Uint8Array | undefined)[];
}

/** With all its properties in one order, since reading objects of many shapes is slow. */
export function uniform(field: MapField): MapField {
  const { row, column, name, text, length, access, display, highlight, color, modified, open, padded } =
    field;
  return { row, column, name, text, length, access, display, highlight, color, modified, open, padded };
}

export function attributesOf({
  access = 'skip',
  display,
  highlight,
  color,
  modified,
}: FieldStyle): FieldAttributes {
  return {
    protected: access !== 'input',
    numeric: access === 'skip',
    display,
    highlight: highlight === 'none' ? undefined : highlight,
    color,
    modified,
  };
}

/** A map's fields by screen address, worked out and checked once. */
export class MapLayout {
  readonly size: ScreenSize;
  readonly fields: readonly PlacedField[];
  readonly named: readonly PlacedField[];
  /** The others, as they were last encoded. */
  constants: EncodedConstants | undefined;
  readonly #byAddress: Map<number, PlacedField>;

  private constructor(map: ScreenMap, mapName: string) {
    this.size = map.size ?? DEFAULT_SIZE;
    const starts = new Set(map.fields.map((field) => this.addressOf(field)));
    this.fields = map.fields
      .map((field, index) => {
        const address = this.addressOf(field);
        const length = field.length ?? field.text?.length ?? 0;
        const isFollowed = starts.has(this.wrapped(address + length + 1));
        return {
          field: uniform(field),
          name: field.name ?? '',
          index,
          address,
          length,
          attributes: attributesOf(field),
          isFollowed,
        };
      })
      .sort((one, other) => one.address - other.address);
    this.named = this.fields.filter(({ field }) => field.name !== undefined);
    this.#byAddress = new Map(this.fields.map((placed) => [placed.address, placed]));
    this.fields.forEach((placed, index) => {
      const fault = this.#faultOf(placed, index);
      if (fault !== undefined) {
        const { name, row, column } = placed.field;
        fail(MAP.MAP0023({ map: mapName, field: name ?? `(${row},${column})` }), fault);
      }
    });
  }

  static readonly #layouts: WeakMap<ScreenMap, MapLayout> = new WeakMap();

  static of(map: ScreenMap, mapName: string): MapLayout {
    let layout = this.#layouts.get(map);
    if (layout === undefined) {
      layout = new MapLayout(map, mapName);
      this.#layouts.set(map, layout);
    }
    return layout;
  }

  restyled(
    { field: plain, name, index, address, length, isFollowed }: PlacedField,
    change: FieldStyle,
  ): PlacedField {
    const field = uniform({ ...plain, ...change });
    return { field, name, index, address, length, attributes: attributesOf(field), isFollowed };
  }

  /** Addresses wrap round: the attribute of the first position is the last. */
  wrapped(address: number): number {
    const positions = this.size.rows * this.size.columns;
    return address >= 0 && address < positions ? address : (address + positions) % positions;
  }

  addressOf({ row, column }: ScreenPosition): number {
    return (row - 1) * this.size.columns + column - 1;
  }

  positionOf(address: number): ScreenPosition {
    return { row: Math.floor(address / this.size.columns) + 1, column: (address % this.size.columns) + 1 };
  }

  fieldStartingAt(address: number): PlacedField | undefined {
    return this.#byAddress.get(this.wrapped(address));
  }

  fieldAround(address: number): PlacedField | undefined {
    return this.fields.find(
      (placed) => address >= placed.address && address < placed.address + placed.length,
    );
  }

  #faultOf({ field, address, length }: PlacedField, index: number): string | undefined {
    const { rows, columns } = this.size;
    if (field.row < 1 || field.column < 1 || field.column > columns || address + length > rows * columns) {
      return `It does not fit on a screen of ${rows} rows and ${columns} columns.`;
    }
    if (length < 1) {
      return 'It is empty.';
    }
    const next = this.fields.at(index + 1)?.address ?? this.fields[0].address + rows * columns;
    return address + length < next ? undefined : 'It leaves no position for the attribute of the next field.';
  }
}
