import { Abend } from '../../programs/abend.js';
import { signedValue } from '../../programs/bytes.js';
import type { MaybePromise } from '../../programs/run-thread.js';
import type { Thread } from '../../programs/thread.js';
import { headingLine, registerDump, storageDump } from '../dump-lines.js';
import { LONGEST_RECORD } from '../files/data-definition.js';
import { operand } from '../operands.js';
import type { OsContext } from '../service.js';
import { readDecimal, readHexadecimal, writeDecimal, writeHexadecimal } from './conversions.js';
import { UnitRecords } from './unit-records.js';

interface Operands {
  readonly register: number;
  readonly address: number;
  readonly length: number;
}

type Instruction = (context: OsContext, operands: Operands) => MaybePromise<void>;

/** After the SVC: the function, a flag for a length in a register, an LA that is never run, and the length. */
const OPERAND_BYTES: number = 10;
const END_OF_FILE: number = 1;

/** In the order of the function numbers of the OS$X macro. */
const INSTRUCTIONS: readonly Instruction[] = [
  readCard,
  (context, operands) => writeRecord(context, 'printer', operands),
  (context, operands) => writeRecord(context, 'punch', operands),
  ({ thread }, { register, address }) => readDecimal(thread, register, address),
  ({ thread }, { register, address }) => writeDecimal(thread, register, address),
  ({ thread }, { register, address }) => readHexadecimal(thread, register, address),
  ({ thread }, { register, address }) => writeHexadecimal(thread, register, address),
  (context) => printDump(context, registerDump(context.thread)),
  (context, { address, length }) => printDump(context, storageDump(context.thread, address, length)),
];

/** The instructions of ASSIST. Their operands lie in line, so that no register is needed to pass them. */
export function serveAssist(context: OsContext): MaybePromise<void> {
  const { thread } = context;
  const { psw } = thread.cpu;
  const bytes = operand(thread, psw.address, OPERAND_BYTES, 'read', 'The instruction').read();
  const instruction = INSTRUCTIONS.at(bytes[0]);
  if (instruction === undefined) {
    throw Abend.system('0C1');
  }
  psw.address += OPERAND_BYTES;
  return instruction(context, decode(thread, bytes));
}

function decode(thread: Thread, bytes: Uint8Array): Operands {
  const { gpr } = thread.cpu;
  const [, isLengthHeld, , registers, baseAndHigh, low] = bytes;
  const added = (register: number): number => (register === 0 ? 0 : gpr[register]);
  const displacement = ((baseAndHigh & 0xf) << 8) | low;
  const length = signedValue(bytes.subarray(-4));
  return {
    register: registers >> 4,
    address: thread.addressIn(added(registers & 0xf) + added(baseAndHigh >> 4) + displacement),
    length: isLengthHeld ? gpr[length & 0xf] : length,
  };
}

async function readCard(context: OsContext, { address, length }: Operands): Promise<void> {
  const area = operand(context.thread, address, checked(length), 'write', 'The area of XREAD');
  const card = await context.state(UnitRecords).read(length);
  if (card !== undefined) {
    area.write(card);
  }
  context.thread.cpu.psw.cc = card === undefined ? END_OF_FILE : 0;
}

function writeRecord(context: OsContext, device: 'printer' | 'punch', { address, length }: Operands): void {
  const area = operand(context.thread, address, checked(length), 'read', 'The line');
  context.state(UnitRecords).write(device, area.read());
}

function printDump(context: OsContext, lines: readonly string[]): void {
  const { thread } = context;
  for (const line of [headingLine(thread, 'XDUMP'), ...lines]) {
    context.state(UnitRecords).write('printer', thread.codePage.encode(` ${line}`, '.'));
  }
}

function checked(length: number): number {
  if (length < 0 || length > LONGEST_RECORD) {
    throw Abend.system('002', `The length is ${length}, and must be from 0 to ${LONGEST_RECORD}.`);
  }
  return length;
}
