import type { CodePage } from '@complete370/ebcdic';
import { CommunicationRegion } from '../generated/control-blocks.js';
import { bufferStorage } from './area.js';

/** Every program can read this much at the bottom of its storage, and none can change it. */
export const LOW_STORAGE_BYTES: number = 0x2000;

export const SYSTEM_AREA: number = 0x1000;
export const COMREG_ADDRESS: number = SYSTEM_AREA;
/** Where a program returns to. */
export const EXIT_ADDRESS: number = SYSTEM_AREA + 0x80;
const BRANCH_ENTRY_ADDRESS: number = EXIT_ADDRESS + 8;
/** For the entry points of access methods, which are stored when a file is opened. */
export const ROUTINE_AREA: number = SYSTEM_AREA + 0x800;
const SYSTEM_AREA_BYTES: number = 0x100;

/** The numbers of the supervisor calls that the monitor adds; CM$SVCS has them for the macros. */
export const MonitorCall = { Exit: 3, BySvc: 250, ByBranch: 251, ByCall: 252, Storage: 253 } as const;

const SVC: number = 0x0a;
/** STM 14,12,12(13) */
const SAVE_REGISTERS: readonly number[] = [0x90, 0xec, 0xd0, 0x0c];

export interface SystemIdentity {
  readonly installation: string;
  readonly patchCharacter: string;
}

/** What goes at `SYSTEM_AREA`: COMREG, and the code that programs return or branch to. */
export function systemArea({ installation, patchCharacter }: SystemIdentity, codePage: CodePage): Uint8Array {
  const bytes = new Uint8Array(SYSTEM_AREA_BYTES);
  const comreg = new CommunicationRegion(bufferStorage(bytes), COMREG_ADDRESS - SYSTEM_AREA, codePage);
  comreg.eyeCatcher = 'COMREG';
  comreg.branchEntry = BRANCH_ENTRY_ADDRESS;
  comreg.installation = installation;
  comreg.patchCharacter = patchCharacter;
  bytes.set([SVC, MonitorCall.Exit], EXIT_ADDRESS - SYSTEM_AREA);
  bytes.set([...SAVE_REGISTERS, SVC, MonitorCall.ByBranch], BRANCH_ENTRY_ADDRESS - SYSTEM_AREA);
  return bytes;
}
