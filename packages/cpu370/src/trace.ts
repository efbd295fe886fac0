import type { Cpu, Stop } from './cpu.js';
import { disassembleInstruction, hex, hexBytes, type Disassembly } from './disassemble.js';
import { MAX_INSTRUCTION_BYTES } from './interpreter/interpreter.js';
import { addressMaskOf } from './storage/program-storage.js';

/** One instruction, and what it left behind. */
export interface TraceEntry extends Disassembly {
  /** The general registers that it changed. */
  readonly changes: readonly { readonly register: number; readonly value: number }[];
  readonly cc: number;
  /** `budget` unless it was an SVC or caused a program check. */
  readonly stop: Stop;
}

const TEXT_COLUMNS: number = 32;

function instructionAtPsw(cpu: Cpu): Disassembly {
  const address = cpu.psw.address & addressMaskOf(cpu.psw.amode);
  let length = MAX_INSTRUCTION_BYTES;
  while (length > 0 && !cpu.contains(address, length)) {
    length--;
  }
  return disassembleInstruction(length === 0 ? new Uint8Array() : cpu.read(address, length), address);
}

/** Steps the CPU as the entries are taken. The last is an SVC, a program check or number `limit`. */
export function* trace(cpu: Cpu, limit: number = Infinity): Generator<TraceEntry, void> {
  for (let count = 0; count < limit; count++) {
    const disassembly = instructionAtPsw(cpu);
    const before = cpu.gpr.slice();
    const stop = cpu.step();
    const registers = Array.from(cpu.gpr, (value, register) => ({ register, value }));
    const changes = registers.filter(({ register, value }) => value !== before[register]);
    yield { ...disassembly, changes, cc: cpu.psw.cc, stop };
    if (stop.kind !== 'budget') {
      return;
    }
  }
}

/** One line: the address, the code, the instruction and its effects. */
export function formatTraceEntry({
  address,
  bytes,
  text,
  instruction,
  changes,
  cc,
  stop,
}: TraceEntry): string {
  const effects = changes.map(({ register, value }) => `R${register}=${hex(value, 8)}`);
  if (stop.kind === 'check') {
    effects.push(`program check ${hex(stop.code, 2)}`);
  } else if (instruction?.attributes.includes('sets-cc')) {
    effects.push(`CC=${cc}`);
  }
  const code = hexBytes(bytes).padEnd(2 * MAX_INSTRUCTION_BYTES);
  return `${hex(address, 8)}  ${code}  ${text.padEnd(TEXT_COLUMNS)} ${effects.join(' ')}`.trimEnd();
}
