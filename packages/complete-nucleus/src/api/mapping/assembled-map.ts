import type { LoadModule } from '@complete370/asm370';
import type { CodePage } from '@complete370/ebcdic';
import { MAP } from '@complete370/messages/groups/map';
import { MODELS, type Model } from '@complete370/tn3270';
import { MapFieldEntry, MapHeader } from '../../generated/control-blocks.js';
import { fail } from '../../programs/abend.js';
import { bufferStorage, type Storage } from '../../programs/area.js';
import { isDisplayable } from '../../terminals/text-lines.js';
import { isDataType, type DataFormat } from './field-data.js';
import { styleOf, type DescribedStyle } from './map-codes.js';
import { MapLayout, uniform } from './map-layout.js';
import type { MapField, ScreenMap } from './screen-map.js';

export interface VariableField extends MapField, DescribedStyle, DataFormat {
  /** Unique in the map, unlike the label. */
  readonly name: string;
  /** What MAPF was labelled with, if anything. */
  readonly label: string;
  /** In the map's fields. */
  readonly index: number;
  readonly length: number;
  readonly offset: number;
}

/** What MAPSTART, MAPF and MAPEND made. */
export interface AssembledMap extends ScreenMap {
  readonly name: string;
  readonly terminalControls: string;
  readonly variables: readonly VariableField[];
}

const FORMAT: number = 1;
const CONSTANT: string = 'T';

const decoded: WeakMap<LoadModule, AssembledMap> = new WeakMap();

export function mapIn(module: LoadModule, name: string, codePage: CodePage): AssembledMap {
  let map = decoded.get(module);
  if (map === undefined) {
    map = decodeMap(bufferStorage(module.text), name, codePage);
    decoded.set(module, map);
  }
  return map;
}

export function isMap({ text }: LoadModule, name: string, codePage: CodePage): boolean {
  const header = new MapHeader(bufferStorage(text), 0, codePage);
  return text.length >= MapHeader.SIZE && header.mapName === name && header.format === FORMAT;
}

export function decodeMap(source: Pick<Storage, 'read'>, name: string, codePage: CodePage): AssembledMap {
  const storage: Storage = {
    read: (address, length) => source.read(address, length),
    readByte: (address) => source.read(address, 1)[0] ?? 0,
    write: () => {},
  };
  const header = new MapHeader(storage, 0, codePage);
  if (header.mapName !== name || header.format !== FORMAT) {
    fail(MAP.MAP0005({ map: name }), 'The module of that name is not that map.');
  }
  if (header.version !== 'B') {
    fail(MAP.MAP0008, `Map ${name} lacks its MAPEND.`);
  }
  const fields: MapField[] = [];
  const variables: VariableField[] = [];
  for (let address = MapHeader.SIZE; fields.length < header.fieldCount;) {
    const entry = new MapFieldEntry(storage, address, codePage);
    address += MapFieldEntry.SIZE;
    if (entry.type === CONSTANT) {
      fields.push(constantField(name, header, entry, storage.read(address, entry.length)));
      address += entry.length;
    } else {
      const variable = variableField(name, header, entry, variables, fields.length);
      variables.push(variable);
      fields.push(variable);
    }
  }
  const size = MODELS[Number(name.at(-1)) as Model];
  const map = { name, size, fields, variables, terminalControls: header.terminalControls };
  // Checked now, so that a fault is reported under the map's name.
  MapLayout.of(map, name);
  return map;
}

function placedStyle(map: string, header: MapHeader, entry: MapFieldEntry): MapField & DescribedStyle {
  const { row, column, fieldName } = entry;
  const style = styleOf(header.descriptors + entry.descriptors, entry.color);
  return { row, column, ...(style ?? fail(MAP.MAP0020({ map, field: fieldName || `(${row},${column})` }))) };
}

function constantField(map: string, header: MapHeader, entry: MapFieldEntry, text: Uint8Array): MapField {
  if (!text.every(isDisplayable)) {
    fail(MAP.MAP0018({ map }));
  }
  const style = placedStyle(map, header, entry);
  return { ...style, text, modified: false, access: style.access === 'protected' ? 'protected' : 'skip' };
}

function variableField(
  map: string,
  header: MapHeader,
  entry: MapFieldEntry,
  earlier: VariableField[],
  index: number,
): VariableField {
  const { fieldName: label, type, length, offset, decimals, packedLength } = entry;
  if (!isDataType(type)) {
    fail(MAP.MAP0005({ map }), 'The map is damaged.');
  }
  const isUnique = label !== '' && !earlier.some((field) => field.label === label);
  const name = isUnique ? label : `(${entry.row},${entry.column})`;
  const style = placedStyle(map, header, entry);
  const field = uniform({ access: 'input', ...style });
  return {
    ...field,
    required: style.required,
    name,
    label,
    index,
    type,
    length,
    offset,
    decimals,
    packedLength,
  };
}
