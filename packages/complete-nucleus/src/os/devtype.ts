import { SVC } from '@complete370/messages/groups/svc';
import { fail } from '../programs/abend.js';
import { toBytes } from '../programs/bytes.js';
import { LONGEST_RECORD, type DataDefinition } from './files/data-definition.js';
import { NAME_BYTES, nameAt, WORD } from './operands.js';
import type { OsContext } from './service.js';

const DISK_3390: readonly number[] = [0x3010200f, LONGEST_RECORD];
/** The device type and the largest block. */
const DEVICES: Readonly<Record<DataDefinition['kind'], readonly number[]>> = {
  file: DISK_3390,
  dataSet: DISK_3390,
  standard: [0x00000102, LONGEST_RECORD],
  dummy: [0, 0],
};
const DEVICE_TABLE_BYTES: number = 5 * WORD;
const NO_SUCH_NAME: number = 4;

/** SVC 24. R1 addresses the DD name and R0 the area. DEVTAB negates R0, and RPS negates R1 too. */
export function serveDevtype({ thread, host }: OsContext): void {
  const { gpr } = thread.cpu;
  const [target, name] = [gpr[0], gpr[1]].map((word) => thread.addressIn(Math.abs(word)));
  const area = thread.area(target, gpr[0] < 0 ? DEVICE_TABLE_BYTES : 2 * WORD, 'write');
  if (area === undefined || !thread.allows(name, NAME_BYTES, 'read')) {
    fail(SVC.SVC0002);
  }
  const definition = host.dataDefinitions(nameAt(thread, name, 'The DD name')).at(0);
  if (definition !== undefined) {
    area.write(Buffer.concat(DEVICES[definition.kind].map((word) => toBytes(word, WORD))), 0);
  }
  gpr[0] = gpr[15] = definition === undefined ? NO_SUCH_NAME : 0;
}
