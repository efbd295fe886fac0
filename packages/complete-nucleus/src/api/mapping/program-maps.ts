import { MAP } from '@complete370/messages/groups/map';
import { MODELS, type Device } from '@complete370/tn3270';
import { MapHeader, MapRequest } from '../../generated/control-blocks.js';
import type { OsContext } from '../../os/service.js';
import { fail } from '../../programs/abend.js';
import type { Storage } from '../../programs/area.js';
import type { Extent } from '../../programs/extent-set.js';
import { decodeMap, mapIn, type AssembledMap } from './assembled-map.js';
import { remembering } from './remembering.js';

/** A halfword count that was left as two blanks. */
export const BLANK_COUNT: number = 0x4040;
const MAP_NAME: RegExp = /^[A-Z][A-Z0-9@#$]{3}(?:B?|F[2-5])$/;
const NAME_LENGTH: number = 4;
const DEFAULT_MAP_COUNT: number = 2;
/** How many maps that lie in the program's own storage stay decoded. */
const MOST_OWN_MAPS: number = 32;

export function countIn(halfword: number): number {
  return halfword === BLANK_COUNT ? 0 : halfword;
}

interface LoadedMap {
  /** As the MRCB names it. */
  readonly requested: string;
  readonly map: AssembledMap;
  /** The part of the region that it is charged with, if it outlasts the call. */
  readonly extent: Extent | undefined;
}

interface OwnMap {
  readonly map: AssembledMap;
  readonly bytes: Uint8Array;
}

/** Finds the map that an MRCB names: in the library, or in the program's own storage. */
export class ProgramMaps {
  readonly #os: OsContext;
  /** The one used last comes last. */
  readonly #loaded: LoadedMap[] = [];
  readonly #own: Map<number, OwnMap> = new Map();

  constructor(os: OsContext) {
    this.#os = os;
  }

  find(request: MapRequest, device: Device): AssembledMap {
    const { mapName, mapCount, concatenation } = request;
    if (mapCount < 0 || mapCount > BLANK_COUNT) {
      fail(MAP.MAP0008, `MRCBMCNT is ${mapCount}.`);
    }
    const names = moduleNames(mapName)?.[device.model] ?? fail(MAP.MAP0005({ map: mapName }));
    switch (concatenation) {
      case '':
      case 'N':
        return this.#fromLibrary(mapName, names, mapCount === BLANK_COUNT ? DEFAULT_MAP_COUNT : mapCount);
      case 'Y':
        return this.#at(request.address + MapRequest.SIZE + countIn(request.feedbackLength), names);
      case 'A':
        return this.#at(this.#os.thread.addressIn(request.mapAddress), names);
      default:
        return fail(MAP.MAP0008, 'MRCBCONC is N, Y, A or blank.');
    }
  }

  /** While a map stays loaded, the program does not see a new one in the library. */
  #fromLibrary(requested: string, names: readonly string[], keptCount: number): AssembledMap {
    if (keptCount === 0 && this.#loaded.length === 0) {
      return this.#load(requested, names, false).map;
    }
    const index = this.#loaded.findIndex((each) => each.requested === requested);
    const known = index < 0 ? undefined : this.#loaded.splice(index, 1)[0];
    this.#keepOnly(Math.max(keptCount - 1, 0));
    const loaded = known ?? this.#load(requested, names, keptCount > 0);
    this.#loaded.push(loaded);
    this.#keepOnly(keptCount);
    return loaded.map;
  }

  #keepOnly(count: number): void {
    while (this.#loaded.length > count) {
      const extent = this.#loaded.shift()?.extent;
      if (extent !== undefined) {
        this.#os.thread.region.unreserve(extent);
      }
    }
  }

  #load(requested: string, names: readonly string[], isKept: boolean): LoadedMap {
    const { thread, host } = this.#os;
    const { region } = thread;
    for (const name of names) {
      const module = host.library.findModule(name);
      if (module !== undefined) {
        const map = mapIn(module, name, thread.codePage);
        const { length } = module.text;
        if (!region.hasRoomFor(length)) {
          fail(MAP.MAP0004({ map: name }));
        }
        const extent = isKept
          ? (region.reserve(length, 'below') ?? region.reserve(length, 'any'))
          : undefined;
        return { requested, map, extent };
      }
    }
    return fail(MAP.MAP0013({ map: names[names.length - 1] }));
  }

  #at(address: number, names: readonly string[]): AssembledMap {
    const { thread } = this.#os;
    const misplaced = (): never => fail(MAP.MAP0002({ map: names[names.length - 1] }));
    const header = (address % 2 === 0 ? thread.block(MapHeader, address, 'read') : undefined) ?? misplaced();
    if (!names.includes(header.mapName)) {
      fail(MAP.MAP0003, `No map named ${names.join(' or ')} is there.`);
    }
    const known = this.#own.get(address);
    const present = known && thread.area(address, known.bytes.length, 'read')?.read();
    if (known !== undefined && present !== undefined && Buffer.compare(known.bytes, present) === 0) {
      return known.map;
    }
    let end = 0;
    const storage: Pick<Storage, 'read'> = {
      read(offset, length) {
        end = Math.max(end, offset + length);
        return thread.area(address + offset, length, 'read')?.read() ?? misplaced();
      },
    };
    const map = decodeMap(storage, header.mapName, thread.codePage);
    if (this.#own.size >= MOST_OWN_MAPS) {
      this.#own.clear();
    }
    this.#own.set(address, { map, bytes: thread.cpu.read(address, end) });
    return map;
  }
}

/** By the terminal's model. Without a device code: the map for that model, else the one that every model can show. */
const moduleNames: (requested: string) => Record<number, readonly string[]> | undefined = remembering(
  (requested) => {
    const name = requested.slice(0, NAME_LENGTH);
    const namesFor = (model: string): string[] =>
      requested[NAME_LENGTH] === 'F' ? [requested] : [...new Set([`${name}F${model}`, `${name}F2`])];
    return MAP_NAME.test(requested)
      ? Object.fromEntries(Object.keys(MODELS).map((model) => [model, namesFor(model)]))
      : undefined;
  },
);
