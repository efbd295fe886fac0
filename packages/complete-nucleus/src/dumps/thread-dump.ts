import type { LoadModule } from '@complete370/asm370';
import type { Message } from '@complete370/messages/format';
import type { AbendSite } from '../programs/abend.js';
import { hex, roundUp } from '../programs/bytes.js';
import type { Extent } from '../programs/extent-set.js';
import { LOW_STORAGE_BYTES } from '../programs/low-storage.js';
import type { Thread } from '../programs/thread.js';

/** What a list of dumps shows. */
export interface DumpSummary {
  readonly number: number;
  /** In ISO 8601 form. */
  readonly time: string;
  readonly program: string;
  readonly terminalId: number;
  readonly userId?: string;
  /** The abend's message, or none for a SNAP. */
  readonly message?: Message;
  /** Such as `S0C7` or `U0042`, if the abend has one. */
  readonly code?: string;
  /** The header of a SNAP, or what an abend's message alone does not tell. */
  readonly title?: string;
}

export interface DumpedStorage {
  readonly address: number;
  readonly bytes: Uint8Array;
}

export interface DumpedModule {
  readonly address: number;
  /** As it was in the library, with its symbols and source lines. */
  readonly module: LoadModule;
}

export interface NamedArea extends Extent {
  readonly label: string;
}

export interface DumpContent {
  readonly site: AbendSite;
  /** In the order of their addresses. */
  readonly storage: readonly DumpedStorage[];
  readonly modules: readonly DumpedModule[];
  /** Those that a SNAP has pointed out. */
  readonly areas: readonly NamedArea[];
}

export interface ThreadDump extends DumpSummary, DumpContent {}

export interface Snap {
  readonly title: string;
  readonly areas: readonly NamedArea[];
}

const BYTES_PER_LINE: number = 16;
const NO_SITE: AbendSite = { psw: hex(0, 16), registers: new Array<number>(16).fill(0) };

/** For a program in TypeScript, which has no storage or registers: its areas, each on a new line from address 0. */
export function copyAreas(labelled: Readonly<Record<string, Uint8Array>>): DumpContent {
  const areas: NamedArea[] = [];
  let address = 0;
  for (const [label, { length }] of Object.entries(labelled)) {
    areas.push({ label, address, length });
    address += roundUp(length, BYTES_PER_LINE);
  }
  const bytes = new Uint8Array(address);
  areas.forEach((area) => bytes.set(labelled[area.label], area.address));
  return { site: NO_SITE, storage: [{ address: 0, bytes }], modules: [], areas };
}

/** Copies what is in use, or with `whole` the free storage too. */
export function copyThread(thread: Thread, whole: boolean): Pick<DumpContent, 'storage' | 'modules'> {
  const extents = [
    { address: 0, length: LOW_STORAGE_BYTES },
    ...thread.modules.filter(({ isResident }) => isResident),
    ...thread.region.extents(whole),
  ].sort((one, other) => one.address - other.address);
  return {
    storage: extents.map(({ address, length }) => ({ address, bytes: thread.cpu.read(address, length) })),
    modules: thread.modules.map(({ address, module }) => ({ address, module })),
  };
}
