import { Sdwa, SdwaCause, SdwaExtension, SdwaFlags, SdwaPointers } from '../../generated/control-blocks.js';
import type { Abend } from '../../programs/abend.js';
import { SAVE_AREA_BYTES, type Thread } from '../../programs/thread.js';
import { WORD } from '../operands.js';
import { Svc, SVC_OPCODE } from '../svc-numbers.js';
import { abendFor, completionCodeOf } from './completion-code.js';
import { basicPsw, extendedPsw, wordsToBytes } from './machine-state.js';

const POINTERS: number = Sdwa.SIZE;
const EXTENSION: number = POINTERS + SdwaPointers.SIZE;
const PARAMETER: number = EXTENSION + SdwaExtension.SIZE;
const SAVE_AREA: number = PARAMETER + 2 * WORD;
const TOTAL_BYTES: number = SAVE_AREA + SAVE_AREA_BYTES;

/** The SDWA of one abend, with its extension and a save area for the exits. */
export class DiagnosticArea {
  readonly sdwa: Sdwa;
  readonly saveArea: number;
  readonly #thread: Thread;
  readonly #extension: SdwaExtension;
  readonly #original: Uint8Array;

  /** The processor must stand as it did at the abend. Without room for the area, the abend is final. */
  constructor(thread: Thread, abend: Abend) {
    const { cpu, codePage, region } = thread;
    const address = region.obtain(TOTAL_BYTES, TOTAL_BYTES, 'below')?.address;
    if (address === undefined) {
      throw abend;
    }
    this.#thread = thread;
    this.sdwa = new Sdwa(cpu, address, codePage);
    this.saveArea = address + SAVE_AREA;
    this.#extension = new SdwaExtension(cpu, address + EXTENSION, codePage);
    this.sdwa.pointers = address + POINTERS;
    new SdwaPointers(cpu, address + POINTERS, codePage).extension = this.#extension.address;
    this.#describe(abend);
    this.#original = cpu.read(address, Sdwa.SIZE);
  }

  /** Makes it ready for an exit. Only the completion code of an earlier exit stays. */
  prepare(parameter: number, isIndirect: boolean): void {
    const { sdwa } = this;
    const { completionCode, flags } = sdwa;
    this.#thread.cpu.write(sdwa.address, this.#original);
    this.#thread.cpu.writeWord(sdwa.address + PARAMETER, parameter);
    Object.assign(sdwa, {
      completionCode,
      flags,
      parameter: isIndirect ? sdwa.address + PARAMETER : parameter,
    });
  }

  /** The abend with the codes that an exit has set. */
  revised(abend: Abend): Abend {
    const { completionCode, flags } = this.sdwa;
    const reasonCode = flags & SdwaFlags.hasReason ? this.#extension.reasonCode : undefined;
    if (completionCode === completionCodeOf(abend.reason) && reasonCode === reasonOf(abend)) {
      return abend;
    }
    return Object.assign(abendFor(completionCode, reasonCode), { site: abend.site });
  }

  free(): void {
    this.#thread.region.free(this.sdwa.address, TOTAL_BYTES);
  }

  #describe(abend: Abend): void {
    const { sdwa } = this;
    const { cpu } = this.#thread;
    const loaded = this.#thread.moduleAt(cpu.psw.address - 2);
    sdwa.completionCode = completionCodeOf(abend.reason) ?? 0;
    sdwa.flags = reasonOf(abend) === undefined ? 0 : SdwaFlags.hasReason;
    this.#extension.reasonCode = reasonOf(abend) ?? 0;
    sdwa.registers = sdwa.retryRegisters = wordsToBytes(cpu.gpr);
    sdwa.psw = sdwa.levelPsw = extendedPsw(cpu);
    sdwa.basicPsw = basicPsw(cpu, abend.interruption ?? 0);
    sdwa.instructionLength = cpu.instructionLength;
    sdwa.interruption = abend.interruption ?? 0;
    sdwa.programName = loaded?.module.name ?? '';
    sdwa.entryPoint = loaded === undefined ? 0 : loaded.address + loaded.module.entryOffset;
    const isRequested = loaded && cpu.readHalfword(cpu.psw.address - 2) === ((SVC_OPCODE << 8) | Svc.Abend);
    const otherCause = isRequested ? SdwaCause.request : SdwaCause.system;
    sdwa.cause = abend.interruption === undefined ? otherCause : SdwaCause.programCheck;
  }
}

function reasonOf({ reasonCode, interruption }: Abend): number | undefined {
  return reasonCode ?? interruption;
}
