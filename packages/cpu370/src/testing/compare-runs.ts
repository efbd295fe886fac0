import { crc32 } from 'node:zlib';
import type { Cpu, StoragePool, TranslateMode } from '../index.js';
import { RandomProgram } from './random-program.js';

const MAX_STOPS = 600;
const MAX_INSTRUCTIONS = 1_000_000;

/** The whole state at each SVC and program check. The program goes on after both. */
function history(program: RandomProgram, cpu: Cpu, nextBudget: () => number): string[] {
  const stops: string[] = [];
  while (stops.length < MAX_STOPS && cpu.instructionCount < MAX_INSTRUCTIONS) {
    const stop = cpu.run(nextBudget());
    if (stop.kind === 'budget') {
      continue;
    }
    const { psw, instructionLength } = cpu;
    const storage = crc32(program.storageOf(cpu));
    stops.push(`${JSON.stringify({ stop, psw, instructionLength, storage })} ${cpu.gpr} ${cpu.fpr}`);
    if (instructionLength === 0 || (stop.kind === 'svc' && stop.number === 3)) {
      break;
    }
  }
  cpu.release();
  return stops;
}

/** Runs a random program with and without translation. The translated run is cut up by small budgets. */
export function compareRuns(seed: number, translate: TranslateMode, pool: StoragePool) {
  const program = new RandomProgram(seed);
  const expected = history(program, program.load('never', pool), () => MAX_INSTRUCTIONS);
  const actual = history(program, program.load(translate, pool), () => 1 + program.below(3000));
  const differs = expected.findIndex((state, index) => state !== actual[index]);
  return {
    lines: program.lines,
    stops: expected.length,
    expected: expected[differs],
    actual: actual[differs],
  };
}
