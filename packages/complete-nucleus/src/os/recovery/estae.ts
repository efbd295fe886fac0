import { SdwaAction, SdwaOptions } from '../../generated/control-blocks.js';
import { Abend } from '../../programs/abend.js';
import { callRoutine, enterRoutine, type AddressingMode } from '../call-routine.js';
import { LOW_24_BITS, WORD, wordAt } from '../operands.js';
import type { Level, OsContext } from '../service.js';
import { DiagnosticArea } from './diagnostic-area.js';
import { bytesToWords } from './machine-state.js';

interface RecoveryExit {
  readonly address: number;
  readonly amode: AddressingMode;
  readonly parameter: number;
  /** ESTAEX passes the address of its parameter. */
  readonly isIndirect: boolean;
  /** As they were when it was set up. */
  readonly registers: Int32Array;
}

/** In R0. `Extended` is this project's own mark for ESTAEX. */
const Request = { Cancel: 0x04, Overlay: 0x08, Extended: 0x100 } as const;
const Code = { Done: 0, CreatedInstead: 4, NoneToCancel: 12, NoStorage: 20 } as const;
/** They lie outside the region, so its size does not bound them. */
const MOST_EXITS: number = 1000;
/** In R0 at a retry. */
const SDWA_FREED: number = 20;
const LIST: string = 'The parameter list of ESTAE';

/** The recovery exits of each level, the newest last. */
export class RecoveryExits {
  readonly #context: OsContext;
  readonly #byLevel: Map<Level, RecoveryExit[]> = new Map();

  constructor(context: OsContext) {
    this.#context = context;
  }

  get ofThisLevel(): RecoveryExit[] {
    const { level } = this.#context;
    let exits = this.#byLevel.get(level);
    if (exits === undefined) {
      this.#byLevel.set(level, (exits = []));
      level.cleanups.push(() => this.#byLevel.delete(level));
    }
    return exits;
  }

  /** Returns when an exit has asked for a retry, and the processor is set for it. Else it throws the abend. */
  async recover(first: Abend): Promise<void> {
    const { thread } = this.#context;
    const exits = this.ofThisLevel;
    let abend = first;
    let area: DiagnosticArea | undefined;
    for (let exit; (exit = exits.at(-1)); exits.pop()) {
      area ??= new DiagnosticArea(thread, abend);
      try {
        await this.#call(exit, area);
      } catch (error) {
        // The failure of an exit goes to the older ones in place of the first.
        if (!isRecoverable(error)) {
          throw error;
        }
        area.free();
        exits.pop();
        return this.recover(error);
      }
      if (area.sdwa.action === SdwaAction.retry) {
        return this.#retry(exit, area);
      }
      abend = area.revised(abend);
    }
    area?.free();
    throw abend;
  }

  async #call({ address, amode, parameter, isIndirect }: RecoveryExit, area: DiagnosticArea): Promise<void> {
    area.prepare(parameter, isIndirect);
    const registers = { 0: 0, 1: area.sdwa.address, 2: parameter, 13: area.saveArea };
    await callRoutine(this.#context, { address, amode, registers });
  }

  #retry({ amode, parameter, registers }: RecoveryExit, area: DiagnosticArea): void {
    const { thread } = this.#context;
    const { gpr, psw } = thread.cpu;
    const { sdwa } = area;
    const frees = (sdwa.options & SdwaOptions.frees) !== 0;
    psw.amode = amode;
    // z/OS leaves most registers unpredictable. Those of the ESTAE are the likeliest to be of use.
    gpr.set(registers);
    enterRoutine(thread, {
      address: thread.addressIn(sdwa.retryAddress),
      registers: frees ? { 0: SDWA_FREED, 1: parameter } : { 0: 0, 1: sdwa.address },
    });
    if (sdwa.options & SdwaOptions.restoresRegisters) {
      gpr.set(bytesToWords(sdwa.retryRegisters));
    }
    if (frees) {
      area.free();
    }
  }
}

/** A cancel, and the monitor's own abends such as a time limit, are final. */
export function isRecoverable(error: unknown): error is Abend {
  if (!(error instanceof Abend)) {
    return false;
  }
  const { reason } = error;
  return reason.kind === 'user' || (reason.kind === 'system' && !reason.code.endsWith('22'));
}

/** SVC 60: ESTAE and ESTAEX. R0 has the request, and R1 addresses the exit and its parameter. */
export function serveEstae(context: OsContext): void {
  const { thread } = context;
  const { gpr, psw } = thread.cpu;
  const exits = context.state(RecoveryExits).ofThisLevel;
  const request = gpr[0];
  const replaced = request & (Request.Cancel | Request.Overlay) ? exits.pop() : undefined;
  if (request & Request.Cancel) {
    gpr[15] = replaced === undefined ? Code.NoneToCancel : Code.Done;
    return;
  }
  if (exits.length >= MOST_EXITS) {
    gpr[15] = Code.NoStorage;
    return;
  }
  exits.push({
    address: wordAt(thread, gpr[1], LIST) & LOW_24_BITS,
    parameter: wordAt(thread, gpr[1] + WORD, LIST),
    amode: psw.amode,
    isIndirect: (request & Request.Extended) !== 0,
    registers: gpr.slice(),
  });
  gpr[15] = request & Request.Overlay && replaced === undefined ? Code.CreatedInstead : Code.Done;
}
