import { ZSP } from '@complete370/messages/groups/zsp';
import { Epie, Pie } from '../../generated/control-blocks.js';
import { fail } from '../../programs/abend.js';
import { callRoutine, type AddressingMode } from '../call-routine.js';
import { LOW_24_BITS, systemStorage, WORD } from '../operands.js';
import type { Level, OsContext } from '../service.js';
import {
  basicPsw,
  bytesToWords,
  extendedPsw,
  resumeAtBasicPsw,
  resumeAtExtendedPsw,
  wordsToBytes,
} from './machine-state.js';

/** An exit for program checks. */
interface Trap {
  readonly kind: 'spie' | 'espie';
  readonly exit: number;
  readonly amode: AddressingMode;
  /** The first of 16 bits is code 0. */
  readonly interruptions: number;
  /** The PICA of SPIE, or PARAM of ESPIE. */
  readonly parameter: number;
  readonly level: Level;
  readonly maskBefore: number;
}

/** The interruptions that the four bits of the program mask allow. */
const MASKABLE: readonly number[] = [8, 10, 13, 14];
const PIE_REGISTERS: readonly number[] = [14, 15, 0, 1, 2];
const EspieRequest = { Set: 4, Reset: 8, Test: 12 } as const;
const NONE_ACTIVE: number = 8;

/** The exits of SPIE and ESPIE. The newest is the one in force. */
export class Traps {
  readonly #context: OsContext;
  readonly #traps: Trap[] = [];
  readonly #levels: WeakSet<Level> = new WeakSet();
  #workArea: number | undefined;
  #isInExit: boolean = false;

  constructor(context: OsContext) {
    this.#context = context;
  }

  get current(): Trap | undefined {
    return this.#traps.at(-1);
  }

  /** It is also the token with which ESPIE RESET returns to the present state. */
  get count(): number {
    return this.#traps.length;
  }

  set(trap: Pick<Trap, 'kind' | 'exit' | 'interruptions' | 'parameter'>): void {
    const { level, thread } = this.#context;
    const { psw } = thread.cpu;
    if (!this.#levels.has(level)) {
      const { count } = this;
      this.#levels.add(level);
      level.cleanups.push(() => {
        this.#levels.delete(level);
        this.resetTo(count);
      });
    }
    this.#traps.push({ ...trap, level, amode: psw.amode, maskBefore: psw.mask });
    psw.mask = MASKABLE.reduce((mask, code) => 2 * mask + Number(covers(trap.interruptions, code)), 0);
  }

  resetTo(count: number): void {
    const { psw } = this.#context.thread.cpu;
    psw.mask = this.#traps.splice(count).at(0)?.maskBefore ?? psw.mask;
  }

  /** True if an exit has dealt with the program check, and the program can go on. */
  async handle(interruption: number): Promise<boolean> {
    const trap = this.current;
    if (trap === undefined || this.#isInExit || !covers(trap.interruptions, interruption)) {
      return false;
    }
    this.#workArea ??= systemStorage(this.#context.thread, Epie.SIZE, 'the work area of a SPIE exit');
    this.#isInExit = true;
    try {
      await (trap.kind === 'spie' ? callSpieExit : callEspieExit)(
        this.#context,
        trap,
        this.#workArea,
        interruption,
      );
    } finally {
      this.#isInExit = false;
    }
    const { thread, host } = this.#context;
    if (host.isOnline && !thread.cpu.contains(thread.cpu.psw.address, 2)) {
      fail(ZSP.ZSP0002);
    }
    return true;
  }
}

/** SVC 14. R1 addresses a PICA, or is zero to cancel. It gets the PICA that was in force. */
export function serveSpie(context: OsContext): void {
  const { thread, level } = context;
  const { gpr } = thread.cpu;
  const traps = context.state(Traps);
  const parameter = thread.addressIn(gpr[1]);
  const [exitWord, interruptions] = parameter === 0 ? [0, 0] : readList(context, parameter, 2);
  const exit = exitWord & LOW_24_BITS;
  gpr[1] = traps.current?.kind === 'spie' ? traps.current.parameter : 0;
  if (traps.current?.level === level) {
    traps.resetTo(traps.count - 1);
  }
  if (exit !== 0) {
    traps.set({ kind: 'spie', exit, interruptions: interruptions >>> 16, parameter });
  }
}

/** R0 has the request, and R1 a token or the address of a list: exit, parameter and interruptions. */
export function serveEspie(context: OsContext): void {
  const { thread } = context;
  const { gpr } = thread.cpu;
  const traps = context.state(Traps);
  gpr[15] = 0;
  if (gpr[0] === EspieRequest.Set) {
    const [exit, parameter, interruptions] = readList(context, gpr[1], 3);
    gpr[1] = traps.count;
    traps.set({
      kind: 'espie',
      exit: thread.addressIn(exit),
      parameter,
      interruptions: interruptions >>> 16,
    });
  } else if (gpr[0] === EspieRequest.Reset) {
    traps.resetTo(gpr[1] >>> 0);
  } else if (traps.current === undefined) {
    gpr[15] = NONE_ACTIVE;
  } else {
    const { exit, parameter, interruptions } = traps.current;
    const area = thread.area(thread.addressIn(gpr[1]), 3 * WORD, 'write') ?? fail(ZSP.ZSP0001);
    area.write(wordsToBytes([exit, parameter, interruptions << 16]));
  }
}

function readList({ thread }: OsContext, word: number, count: number): number[] {
  const area = thread.area(thread.addressIn(word), WORD * count, 'read') ?? fail(ZSP.ZSP0001);
  return bytesToWords(area.read());
}

function covers(interruptions: number, code: number): boolean {
  return (interruptions & (0x8000 >> code)) !== 0;
}

/** R14 to R2 come back from the PIE, and the others stay as the exit leaves them. */
async function callSpieExit(context: OsContext, trap: Trap, area: number, code: number): Promise<void> {
  const { cpu, codePage } = context.thread;
  const pie = new Pie(cpu, area, codePage);
  pie.controlArea = trap.parameter;
  pie.psw = basicPsw(cpu, code);
  pie.registers = wordsToBytes(PIE_REGISTERS.map((number) => cpu.gpr[number]));
  cpu.gpr.set(await callRoutine(context, { address: trap.exit, amode: trap.amode, registers: { 1: area } }));
  bytesToWords(pie.registers).forEach((word, index) => (cpu.gpr[PIE_REGISTERS[index]] = word));
  resumeAtBasicPsw(cpu, pie.psw);
}

async function callEspieExit(context: OsContext, trap: Trap, area: number, code: number): Promise<void> {
  const { cpu, codePage } = context.thread;
  const epie = new Epie(cpu, area, codePage);
  epie.eyeCatcher = 'EPIE';
  epie.parameter = trap.parameter;
  epie.registers = wordsToBytes(cpu.gpr);
  epie.psw = extendedPsw(cpu);
  epie.instructionLength = cpu.instructionLength;
  epie.interruption = code;
  await callRoutine(context, { address: trap.exit, amode: trap.amode, registers: { 1: area } });
  cpu.gpr.set(bytesToWords(epie.registers));
  resumeAtExtendedPsw(cpu, epie.psw);
}
