import { CAP } from '@complete370/messages/groups/cap';
import { SDF } from '@complete370/messages/groups/sdf';
import type { ApiArguments } from '../../generated/api.js';
import { fail } from '../../programs/abend.js';
import type { Area } from '../../programs/area.js';
import type { Access } from '../../programs/thread.js';
import type { SdFile } from '../../sd-files/sd-file.js';
import { checkCaptureLength } from '../capture-api.js';
import { OK, type DataBinding, type DataBindings, type DataContext } from './binding.js';

const OTHER_SIZE: number = 4;
const NO_SUCH_FILE: number = 12;
const END_OF_FILE: number = 4;
const NEVER_WRITTEN: number = 8;
const CAPTURE_IS_OFF: number = 4;

/** The first two characters of SHR, as a signed halfword. */
const SHARED_MARK: number = 0xe2c8 - 0x10000;
const BLANKS: number = 0x4040;

function ownerOf(terminalId: number | undefined): number | 'shared' | undefined {
  if (terminalId === SHARED_MARK) {
    return 'shared';
  }
  return terminalId === 0 || terminalId === BLANKS ? undefined : terminalId;
}

/** Older programs have name fields of six bytes, so what follows a blank is not looked at. */
export function firstWord(name: string): string {
  return name.split(' ', 1)[0];
}

/** Without a terminal id, any open file of that name will do, but the terminal's own comes first. */
function openFile({ api: { sdFiles } }: DataContext, args: ApiArguments['SDCLOS']): SdFile {
  const owner = ownerOf(args.terminalId);
  const { name, terminalId } = sdFiles.idOf(firstWord(args.name), owner);
  const named = sdFiles.opened.filter(({ entry }) => entry.name === name);
  const exact = named.find(({ entry }) => entry.terminalId === terminalId);
  return exact ?? (owner === undefined ? named.at(0) : undefined) ?? fail(SDF.SDF0001);
}

function recordArea(
  { thread }: DataContext,
  { entry }: SdFile,
  args: ApiArguments['SDWRT'],
  access: Access,
): Area {
  const length = args.length || entry.recordLength;
  return (
    (length > entry.recordLength ? undefined : thread.area(args.area, length, access)) ?? fail(SDF.SDF0003)
  );
}

const open: DataBinding<ApiArguments['SDOPEN']> = async ({ api }, args) => {
  const { name, recordLength, recordCount, terminalId, highest } = args;
  if (Math.min(recordLength ?? 0, recordCount ?? 0) < 0) {
    fail(SDF.SDF0023);
  }
  const file = await api.sdFiles.open(firstWord(name), {
    owner: ownerOf(terminalId),
    // Zeros skip both, on the way to a later argument.
    ...(recordLength || recordCount ? { recordLength, recordCount } : {}),
  });
  if (file === undefined) {
    return NO_SUCH_FILE;
  }
  const { entry } = file;
  if (highest !== undefined) {
    highest.value = entry.highest;
  }
  const differs = (given: number | undefined, actual: number): boolean => (given || actual) !== actual;
  return differs(recordLength, entry.recordLength) || differs(recordCount, entry.recordCount)
    ? OTHER_SIZE
    : OK;
};

export const sdFileBindings: DataBindings<'SDOPEN' | 'SDWRT' | 'SDREAD' | 'SDCLOS' | 'SDDEL' | 'CAPTUR'> = {
  SDOPEN: open,
  async SDWRT(context, args) {
    const file = openFile(context, args);
    const record = recordArea(context, file, args, 'read').read();
    return (await file.write(record, args.recordNumber || undefined)) ? OK : END_OF_FILE;
  },
  async SDREAD(context, args) {
    const file = openFile(context, args);
    const area = recordArea(context, file, args, 'write');
    const record = await file.read(args.recordNumber || undefined);
    if (typeof record === 'string') {
      return record === 'end' ? END_OF_FILE : NEVER_WRITTEN;
    }
    area.write(record);
    return OK;
  },
  SDCLOS(context, args) {
    openFile(context, args).close();
    return OK;
  },
  async SDDEL(context, args) {
    await openFile(context, args).delete();
    return OK;
  },
  CAPTUR({ api, thread }, { area, length, id }) {
    checkCaptureLength(length);
    if (!id && api.terminals.describe(api.terminal.id)?.isBatch) {
      fail(CAP.CAP0004, 'A batch program must give the id.');
    }
    const data = thread.area(area, length, 'read') ?? fail(CAP.CAP0003);
    return api.capture.write(data.read(), id || undefined) ? OK : CAPTURE_IS_OFF;
  },
};
