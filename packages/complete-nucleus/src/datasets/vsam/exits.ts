import { VSM } from '@complete370/messages/groups/vsm';
import {
  ExitListEndOfDataFlags as ExitFlags,
  RplFeedback,
  RplReturnCode,
  type Rpl,
} from '../../generated/control-blocks.js';
import { HIGH_BIT, nameAt, systemStorage, WORD } from '../../os/operands.js';
import type { OsContext } from '../../os/service.js';
import { Abend, fail } from '../../programs/abend.js';
import { toBytes } from '../../programs/bytes.js';
import { badAddress, findAcb, findExitList } from './blocks.js';

export type ExitName = 'endOfData' | 'logicalError' | 'physicalError' | 'wait' | 'journal';

/** LM 14,15,8(14), BR 14 and a filler; the return address and the return code follow. */
const RETURN_CODE: readonly number[] = [0x98, 0xef, 0xe0, 0x08, 0x07, 0xfe, 0, 0];

/** Branches to EODAD, LERAD and SYNAD routines. They may go on anywhere, or return by R14. */
export class Exits {
  readonly #context: OsContext;
  readonly #returns: Map<string, number> = new Map();
  readonly #modules: Map<string, number> = new Map();

  constructor(context: OsContext) {
    this.#context = context;
  }

  /** For an RPL that has failed. R14 and R15 hold what the request would return with. */
  take(rpl: Rpl): void {
    const { thread, host } = this.#context;
    const { gpr, psw } = thread.cpu;
    const entry = this.#entryFor(rpl);
    if (entry === undefined) {
      if (host.isOnline && rpl.returnCode === RplReturnCode.physicalError) {
        fail(VSM.VSM0006);
      }
      return;
    }
    gpr[1] = rpl.address;
    gpr[14] = this.#returnPoint(thread.addressIn(gpr[14]), gpr[15]) | (psw.amode === 31 ? HIGH_BIT : 0);
    gpr[15] = psw.address = entry;
  }

  #entryFor(rpl: Rpl): number | undefined {
    const { thread } = this.#context;
    const address = findAcb(thread, rpl.acb)?.exitList ?? 0;
    if (address === 0) {
      return undefined;
    }
    const list = findExitList(thread, address) ?? badAddress('the exit list', address);
    const name = exitsFor(rpl).find((exit) => list[`${exit}Flags`] & ExitFlags.active && list[exit] !== 0);
    if (name === undefined) {
      return undefined;
    }
    return list[`${name}Flags`] & ExitFlags.named
      ? this.#load(nameAt(thread, list[name], "The exit's name"))
      : thread.addressIn(list[name]);
  }

  #load(name: string): number {
    const { thread, host } = this.#context;
    let entry = this.#modules.get(name);
    if (entry === undefined) {
      const module = host.library.findModule(name);
      const loaded = module && thread.load(module);
      if (loaded === undefined) {
        throw Abend.system(
          module === undefined ? '806' : '106',
          `The exit routine ${name} cannot be loaded.`,
        );
      }
      entry = loaded.address + loaded.module.entryOffset;
      this.#modules.set(name, entry);
    }
    return entry;
  }

  /** One for each place and code, since exits nest, and nothing tells when one will not return. */
  #returnPoint(address: number, returnCode: number): number {
    const { thread } = this.#context;
    const key = `${address} ${returnCode}`;
    let point = this.#returns.get(key);
    if (point === undefined) {
      const code = [...RETURN_CODE, ...toBytes(address, WORD), ...toBytes(returnCode, WORD)];
      point = systemStorage(thread, code.length, 'the return from an exit');
      thread.cpu.write(point, code);
      this.#returns.set(key, point);
    }
    return point;
  }
}

/** In order of preference. */
function exitsFor({ returnCode, feedback }: Rpl): ExitName[] {
  if (returnCode === RplReturnCode.physicalError) {
    return ['physicalError'];
  }
  return feedback === RplFeedback.endOfData ? ['endOfData', 'logicalError'] : ['logicalError'];
}
