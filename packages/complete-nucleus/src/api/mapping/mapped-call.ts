import { MAP } from '@complete370/messages/groups/map';
import type { ApiArguments } from '../../generated/api.js';
import { FieldControl, type MapRequest } from '../../generated/control-blocks.js';
import { fail } from '../../programs/abend.js';
import type { Access, Thread } from '../../programs/thread.js';
import type { CallContext } from '../bindings/binding.js';
import type { AssembledMap, VariableField } from './assembled-map.js';
import { storedLength } from './field-data.js';
import { BLANK_COUNT, countIn, ProgramMaps } from './program-maps.js';

const ENTRY_BYTES: Readonly<Record<string, number | undefined>> = { '': 6, S: 6, L: 10, E: 13 };
const DESCRIPTORS_END: number = 10;

/** An entry of the field control table. A short one has no flag to set. */
export interface FieldRequest {
  readonly descriptors: string;
  readonly color: string;
  readonly setInputFlag: (flag: string) => void;
}

/** The checked arguments of one WRTM or READM: the map, the field control table and the data area. */
export class MappedCall {
  readonly map: AssembledMap;
  readonly #thread: Thread;
  readonly #data: number | undefined;
  readonly #requests: ReadonlyMap<string, FieldRequest> | undefined;

  constructor(context: CallContext, { request, data, fieldControls }: ApiArguments['WRTM']) {
    if (request.address % 4 !== 0) {
      fail(MAP.MAP0001, 'The MRCB must start on a fullword boundary.');
    }
    if (context.api.terminal.kind !== 'screen') {
      fail(MAP.MAP0006);
    }
    if (request.reserved !== '') {
      fail(MAP.MAP0008, 'MRCBRSV1 must be blank.');
    }
    this.#thread = context.thread;
    this.#data = data;
    this.map = context.os.state(ProgramMaps).find(request, context.api.terminal.device);
    this.#requests =
      fieldControls === undefined ? undefined : fieldRequests(context.thread, request, fieldControls);
  }

  /** All variable fields, or with the option O those that the field control table names. */
  fields(option: string): readonly VariableField[] {
    if (option === '' || option === 'A') {
      return this.map.variables;
    }
    if (option !== 'O') {
      fail(MAP.MAP0008, `A read or write option is A, O or blank, not ${option}.`);
    }
    const requests = this.#requests ?? fail(MAP.MAP0016({ map: this.map.name }));
    return this.map.variables.filter(({ label }) => requests.has(label));
  }

  requestFor({ label }: VariableField): FieldRequest | undefined {
    return this.#requests?.get(label);
  }

  /** A view of the program's storage. */
  bytesOf(field: VariableField): Uint8Array {
    const length = storedLength(field);
    return this.#thread.cpu.view(this.#addressOf(field, length, 'read'), length);
  }

  store(field: VariableField, bytes: Uint8Array): void {
    this.#thread.cpu.write(this.#addressOf(field, bytes.length, 'write'), bytes);
  }

  #addressOf({ name, offset }: VariableField, length: number, access: Access): number {
    const data = this.#data;
    return data !== undefined && this.#thread.allows(data + offset, length, access)
      ? data + offset
      : fail(MAP.MAP0015({ map: this.map.name, field: name }));
  }
}

function fieldRequests(thread: Thread, request: MapRequest, table: number): Map<string, FieldRequest> {
  const size = ENTRY_BYTES[request.fieldControlFormat] ?? fail(MAP.MAP0008, 'MRCBFFMT is S, L, E or blank.');
  const count = countIn(request.fieldControlCount);
  const isLong = size >= DESCRIPTORS_END;
  if (count < 0 || count > BLANK_COUNT || !thread.allows(table, count * size, isLong ? 'write' : 'read')) {
    fail(MAP.MAP0009);
  }
  const requests = new Map<string, FieldRequest>();
  for (let index = 0; index < count; index++) {
    const entry = new FieldControl(thread.cpu, table + index * size, thread.codePage);
    const descriptors = isLong ? entry.descriptors : '';
    if (entry.fieldName !== '' && !descriptors.includes('I')) {
      requests.set(entry.fieldName, {
        descriptors,
        color: size === FieldControl.SIZE ? entry.color : '',
        setInputFlag: isLong ? (flag) => (entry.inputFlag = flag) : () => {},
      });
    }
  }
  return requests;
}
