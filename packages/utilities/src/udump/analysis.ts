import { basename } from 'node:path';
import { sourceFilesOf } from '@complete370/asm370';
import type { ThreadDump } from '@complete370/complete-nucleus';
import type { CodePage } from '@complete370/ebcdic';
import { AddressSpace, WORD } from '../storage-view/address-space.js';
import { fieldsOf, type Field } from '../storage-view/fields.js';

export interface SourcePlace {
  readonly file: string;
  readonly lines: readonly string[];
  /** Of the statement in `lines`. */
  readonly index: number;
}

/** A save area, and the last call that its owner has made. */
export interface SaveArea {
  readonly address: number;
  readonly returnAddress: number;
  readonly entryPoint: number;
}

export interface Trace {
  readonly areas: readonly SaveArea[];
  /** Where the chain leads to no storage, or back into itself. */
  readonly brokenAt?: number;
}

const SAVE_AREA_REGISTER: number = 13;
const SAVE_AREA = { back: WORD, returnAddress: 3 * WORD, entryPoint: 4 * WORD, length: 18 * WORD } as const;
const MOST_SAVE_AREAS: number = 100;
const AMODE_31: number = 0x80000000;

/** What can be read off a dump. */
export class Analysis {
  readonly space: AddressSpace;
  /** The address of the one that failed; none if the program had left its modules. */
  readonly instruction: number | undefined;

  constructor(
    readonly dump: ThreadDump,
    codePage: CodePage,
  ) {
    const [, name, offset = ''] = /^(.*)\+(\w+)$/.exec(dump.site.location ?? '') ?? [];
    this.space = new AddressSpace({ ...dump, registers: dump.site.registers }, codePage);
    // A module may be loaded twice. The PSW tells which copy was running.
    const copies = dump.modules.filter(({ module }) => module.name === name);
    const failed = copies.find((each) => each === this.space.moduleAt(this.pswAddress - 1)) ?? copies.at(-1);
    this.instruction = failed && failed.address + parseInt(offset, 16);
  }

  get pswAddress(): number {
    return parseInt(this.dump.site.psw.slice(2 * WORD), 16) % AMODE_31;
  }

  /** Where offsets count from: the start of the module that failed, or else of the first. */
  get base(): number {
    const placed = this.instruction === undefined ? undefined : this.space.moduleAt(this.instruction);
    return (placed ?? this.dump.modules.at(0))?.address ?? 0;
  }

  /** The monitor keeps there the code to which programs return. */
  isInLowStorage(address: number): boolean {
    return address < this.dump.storage[0].bytes.length;
  }

  sourceAt(address: number | undefined): SourcePlace | undefined {
    const module = address === undefined ? undefined : this.space.moduleAt(address)?.module;
    const statement = address === undefined ? undefined : this.space.statementAt(address);
    const file = module && sourceFilesOf(module).find(({ name }) => name === statement?.file);
    return statement && file && { file: basename(file.name), lines: file.lines, index: statement.line - 1 };
  }

  /** The fields that the failing statement names. */
  get operands(): Field[] {
    const { instruction, space } = this;
    const [, , operands = ''] = this.dump.site.source?.text.toUpperCase().split(/ +/) ?? [];
    const names = new Set(operands.replace(/\b[A-Z]+L?\d*'[^']*'/g, '').match(/[A-Z$#@_][\w$#@]*/g));
    const failed = instruction === undefined ? undefined : space.moduleAt(instruction)?.module.name;
    const others = new Set(
      this.dump.modules.map(({ module }) => module.name).filter((name) => name !== failed),
    );
    const fields = fieldsOf(space, instruction).filter(({ owner }) => !others.has(owner));
    return [...names].flatMap((name) => fields.find((field) => field.name === name) ?? []);
  }

  /** From register 13 back to the monitor. */
  get trace(): Trace {
    const { space } = this;
    const areas: SaveArea[] = [];
    const pointerAt = (address: number): number => space.addressIn(space.wordAt(address) ?? 0);
    let address = space.addressIn(this.dump.site.registers[SAVE_AREA_REGISTER]);
    do {
      const isSeen = areas.some((area) => area.address === address);
      if (address === 0 || isSeen || space.read(address, SAVE_AREA.length) === undefined) {
        return { areas, brokenAt: address };
      }
      areas.push({
        address,
        returnAddress: pointerAt(address + SAVE_AREA.returnAddress),
        entryPoint: pointerAt(address + SAVE_AREA.entryPoint),
      });
      address = pointerAt(address + SAVE_AREA.back);
    } while (address !== 0 && areas.length < MOST_SAVE_AREAS);
    return { areas };
  }
}
