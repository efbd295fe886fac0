import type {
  Api,
  DebugModule,
  DebugSession,
  SymbolField,
  SymbolMember,
  SymbolSection,
} from '@complete370/complete-nucleus';
import type { Settings } from './settings.js';

export type Scope = 'L' | 'G';

export interface Equate {
  readonly name: string;
  readonly address: number;
  readonly length: number;
}

/** A base that follows a register, or a fixed one. */
export type Using = { readonly register: number } | { readonly address: number };

export interface KnownMember {
  readonly member: SymbolMember;
  readonly scope: Scope;
  /** For the symbols that a loaded module brings with it. */
  readonly module?: DebugModule;
}

export interface FoundSymbol {
  /** None if it is not resolved. */
  readonly address: number | undefined;
  readonly length: number;
  readonly known?: KnownMember;
  readonly section?: SymbolSection;
  readonly field?: SymbolField;
}

const AREA_NAMES: readonly string[] = ['THD', 'THX'];
const ADDRESS_BITS: number = 31;

/** The number of `BPR0` to `BPRF`, or of `R0` to `R15`. */
export function registerNamed(name: string): number | undefined {
  const [, digit, number] = /^(?:BPR([\dA-F])|R(\d|1[0-5]))$/.exec(name) ?? [];
  const register = digit === undefined ? Number(number) : parseInt(digit, 16);
  return Number.isNaN(register) ? undefined : register;
}

export function moduleAt(modules: readonly DebugModule[], wanted: number): DebugModule | undefined {
  return modules.find(({ address = Infinity, length }) => wanted >= address && wanted < address + length);
}

/** A session's symbols of all three levels, in front of the global ones. */
export class Symbols {
  readonly equates: Map<string, Equate> = new Map();
  readonly usings: Map<string, Using> = new Map();
  readonly #local: { members: readonly SymbolMember[] } = { members: [] };
  readonly #debug: Api['debug'];
  readonly #session: DebugSession;
  readonly #settings: Pick<Settings, 'testProgram'>;

  constructor(debug: Api['debug'], session: DebugSession, settings: Pick<Settings, 'testProgram'>) {
    this.#debug = debug;
    this.#session = session;
    this.#settings = settings;
  }

  /** The user's own, and then those that UDEBUG sets. */
  get allEquates(): Equate[] {
    const implicit = this.#implicitEquates;
    const own = [...this.equates.values()].filter(({ name }) => !implicit.some((each) => each.name === name));
    return [...own, ...implicit];
  }

  /** In the order of search: the test program, local members, loaded modules, global members. */
  get members(): KnownMember[] {
    const { modules, program } = this.#session;
    const current = moduleAt(modules, program?.halt?.address ?? -1);
    const loaded = modules.toSorted((one, other) => Number(other === current) - Number(one === current));
    const all: KnownMember[] = [
      ...this.#local.members.map((member) => ({ member, scope: 'L' as const })),
      ...loaded.map((module) => ({ member: module.symbols, scope: 'L' as const, module })),
      ...this.#debug.globals.members.map((member) => ({ member, scope: 'G' as const })),
    ];
    const rank = ({ member }: KnownMember): number => Number(member.name !== this.#settings.testProgram);
    return all.sort((one, other) => rank(one) - rank(other));
  }

  get localCount(): number {
    const sections = this.#local.members.flatMap((member) => member.sections);
    const fields = sections.flatMap((section) => section.fields);
    return (
      this.allEquates.length + this.usings.size + this.#local.members.length + sections.length + fields.length
    );
  }

  /** Where LMODULE and READ put their members. */
  tableOf(scope: Scope): { members: readonly SymbolMember[] } {
    return scope === 'L' ? this.#local : this.#debug.globals;
  }

  /** As the stopped program would take it, or else with 31 bits. */
  asAddress(value: number): number {
    const { program } = this.#session;
    return (value >>> 0) % 2 ** (program?.halt === undefined ? ADDRESS_BITS : program.psw.amode);
  }

  /** The qualifier is the name of a member, or of a section. */
  find(name: string, qualifier?: string): FoundSymbol | undefined {
    const equate = this.allEquates.find((each) => each.name === name);
    if (equate !== undefined && qualifier === undefined) {
      return equate;
    }
    const inMembers = this.findInMembers(name, qualifier);
    const register = qualifier === undefined ? registerNamed(name) : undefined;
    return (
      inMembers ?? (register === undefined ? undefined : { address: this.#inRegister(register), length: 0 })
    );
  }

  findInMembers(name: string, qualifier?: string): FoundSymbol | undefined {
    for (const known of this.members) {
      const isInMember = qualifier === undefined || qualifier === known.member.name;
      for (const section of known.member.sections) {
        const field = section.fields.find((each) => each.name === name);
        if (
          field === undefined ? section.name === name && isInMember : isInMember || section.name === qualifier
        ) {
          const start = this.sectionAddress(known, section);
          const address = start === undefined ? undefined : start + (field?.offset ?? 0);
          return { address, length: (field ?? section).length, known, section, field };
        }
      }
    }
    const known = this.members.find(({ member }) => member.name === name && qualifier === undefined);
    return known && { address: this.memberAddress(known), length: known.member.length, known };
  }

  memberAddress({ member, module }: KnownMember): number | undefined {
    return module?.address ?? this.allEquates.find(({ name }) => name === member.name)?.address;
  }

  /** By its member's equate; else by a USING, its own equate, or the USING that the source has at the stop. */
  sectionAddress(known: KnownMember, { name, kind, offset }: SymbolSection): number | undefined {
    const start = kind === 'DSCT' ? undefined : this.memberAddress(known);
    if (start !== undefined) {
      return start + offset;
    }
    if (this.usings.has(name)) {
      return this.usingAddress(name);
    }
    return this.allEquates.find((equate) => equate.name === name)?.address ?? this.#bySource(name);
  }

  usingAddress(name: string): number | undefined {
    const using = this.usings.get(name);
    return using === undefined || 'address' in using ? using?.address : this.#inRegister(using.register);
  }

  #bySource(dsect: string): number | undefined {
    const { modules, program } = this.#session;
    const address = program?.halt?.address ?? -1;
    const module = moduleAt(modules, address);
    const using = module?.usingAt(address - (module.address ?? 0), dsect);
    const base = using && this.#inRegister(using.register);
    return using === undefined || base === undefined ? undefined : base - using.offset;
  }

  #inRegister(register: number): number | undefined {
    const { program } = this.#session;
    return program?.halt === undefined ? undefined : this.asAddress(program.registers[register]);
  }

  get #implicitEquates(): Equate[] {
    const { modules, program } = this.#session;
    const point = (name: string, address: number): Equate => ({ name, address, length: 0 });
    const areas = (program?.areas ?? []).flatMap(({ address, length }, index) => [
      point(`${AREA_NAMES[index]}S`, address),
      point(`${AREA_NAMES[index]}E`, address + length),
    ]);
    const registers = [...(program?.registers ?? [])].map((value, number) =>
      point(`BPR${number.toString(16).toUpperCase()}`, this.asAddress(value)),
    );
    const comreg = this.#debug.controlBlocks.sections.find(({ name }) => name === 'DCOMREG');
    return [
      { name: 'DCOMREG', address: this.#debug.comregAddress, length: comreg?.length ?? 0 },
      ...modules.map(({ name, address = 0, length }) => ({ name, address, length })),
      ...areas,
      ...(program?.halt === undefined ? [] : [point('BPPSW', program.psw.address), ...registers]),
    ];
  }
}
