import { TMR } from '@complete370/messages/groups/tmr';
import { AbendDetails } from '../generated/control-blocks.js';
import type { AddressingMode } from '../os/call-routine.js';
import { completionCodeOf } from '../os/recovery/completion-code.js';
import { extendedPsw, wordsToBytes } from '../os/recovery/machine-state.js';
import { abendMessage } from '../programs/abend-report.js';
import { Abend } from '../programs/abend.js';
import type { Thread } from '../programs/thread.js';

export interface ExitRequest {
  readonly address: number;
  readonly amode: AddressingMode;
  readonly details: AbendDetails | undefined;
  readonly runsAtEnd: boolean;
}

interface Exit extends ExitRequest {
  readonly registers: Int32Array;
  /** How deep in COLINKs it was set. */
  readonly depth: number;
}

/** A module that has been started, or one that a program has called. */
export type Role = 'main' | 'called';

const MONITOR_ABEND: number = -1;

/** No program may carry on after this abend. */
export function isTimeLimit(abend: Abend): boolean {
  return abendMessage(abend, '').id === TMR.TMR0001({ program: '' }).id;
}

/** ABEXIT: a load module's own way of meeting its abends. */
export class AbendExit {
  readonly #thread: Thread;
  readonly #program: string;
  #exit: Exit | undefined;
  #depth: number = 0;
  #isActive: boolean = false;

  constructor(thread: Thread, program: string) {
    this.#thread = thread;
    this.#program = program;
  }

  set(request: ExitRequest): void {
    this.#exit = { ...request, registers: this.#thread.cpu.gpr.slice(), depth: this.#depth };
  }

  /** False if there was none. */
  remove(): boolean {
    const existed = this.#exit !== undefined;
    this.#exit = undefined;
    return existed;
  }

  noteSuccessfulCall(): void {
    this.#isActive = false;
  }

  /** Runs the main program or a COLINKed one, and after each abend the exit that it has set. */
  async guard(role: Role, run: () => Promise<void>): Promise<void> {
    const outer = this.#exit;
    const depth = ++this.#depth;
    try {
      for (;;) {
        try {
          await run();
          if (role === 'called' || !this.enterAtEnd()) {
            return;
          }
        } catch (error) {
          if (!(error instanceof Abend && this.#exit?.depth === depth && this.#enterFor(this.#exit, error))) {
            throw error;
          }
        }
      }
    } finally {
      this.#exit = this.#exit?.depth === depth ? outer : this.#exit;
      this.#depth--;
    }
  }

  /** Sets the processor for an exit that wants to see a normal end. False if there is none. */
  enterAtEnd(): boolean {
    const exit = this.#exit;
    if (!exit?.runsAtEnd) {
      return false;
    }
    this.#exit = undefined;
    if (exit.details !== undefined) {
      this.#thread.cpu.write(exit.details.address, new Uint8Array(AbendDetails.SIZE));
    }
    this.#enter(exit);
    return true;
  }

  #enterFor(exit: Exit, abend: Abend): boolean {
    if (this.#isActive || isTimeLimit(abend)) {
      return false;
    }
    const { details } = exit;
    if (details !== undefined) {
      details.code = completionCodeOf(abend.reason) ?? MONITOR_ABEND;
      details.messageId = abendMessage(abend, this.#program).id;
      details.psw = abend.site ? Buffer.from(abend.site.psw, 'hex') : extendedPsw(this.#thread.cpu);
      details.registers = wordsToBytes(abend.site?.registers ?? this.#thread.cpu.gpr);
    }
    this.#isActive = true;
    this.#exit = { ...exit, runsAtEnd: false };
    this.#enter(exit);
    return true;
  }

  #enter({ address, amode, registers }: Exit): void {
    const { gpr, psw } = this.#thread.cpu;
    gpr.set(registers);
    psw.amode = amode;
    gpr[15] = psw.address = address;
  }
}
