import { sourceFilesOf, symbolsOf, type DebugSymbol, type LoadModule } from '@complete370/asm370';
import { CONTROL_BLOCK_SYMBOLS } from '../generated/control-block-symbols.js';

/** A symbol of level 3. Its offset counts from its section, and `type` is the assembler's type attribute. */
export interface SymbolField extends DebugSymbol {
  /** The duplication factor. */
  readonly count: number;
}

/** A symbol of level 2. */
export interface SymbolSection {
  readonly name: string;
  readonly kind: 'CSCT' | 'DSCT' | 'COMN';
  /** In the module; 0 for a DSECT. */
  readonly offset: number;
  readonly length: number;
  readonly fields: readonly SymbolField[];
}

/** A symbol of level 1: what LMODULE or READ has read. */
export interface SymbolMember {
  readonly name: string;
  readonly kind: 'LMOD' | 'MEM';
  readonly length: number;
  readonly sections: readonly SymbolSection[];
}

/** The DSECTs of all the monitor's control blocks. */
export const CONTROL_BLOCKS: SymbolMember = {
  name: 'CCOMBLKS',
  kind: 'MEM',
  length: 0,
  sections: CONTROL_BLOCK_SYMBOLS.map(({ symbol: name, length, fields }) => ({
    name,
    kind: 'DSCT',
    offset: 0,
    length,
    fields: fields.map(({ symbol, offset, size, type }) => ({
      name: symbol,
      offset,
      length: size,
      type,
      count: 1,
    })),
  })),
};

const DUPLICATED: RegExp = /^(\S+) +D[CS] +(\d+)/i;

const members: WeakMap<LoadModule, SymbolMember> = new WeakMap();

/** All that the assembler recorded of a module. */
export function memberOf(module: LoadModule): SymbolMember {
  const member = members.get(module) ?? describe(module);
  members.set(module, member);
  return member;
}

function describe(module: LoadModule): SymbolMember {
  const { symbols, dummySections } = symbolsOf(module);
  const counts = duplicationFactors(module);
  const fieldOf = ({ name, offset, length, type }: DebugSymbol, start: number): SymbolField => ({
    name,
    offset: offset - start,
    length,
    type,
    count: counts.get(name) ?? 1,
  });
  const real = module.sections.map(({ name, kind, offset, length }): SymbolSection => ({
    name,
    kind: kind === 'common' ? 'COMN' : 'CSCT',
    offset,
    length,
    fields: symbols
      .filter((symbol) => symbol.section === name && symbol.name !== name)
      .map((symbol) => fieldOf(symbol, offset)),
  }));
  const dummies = dummySections
    .filter(({ name }, index) => dummySections.findIndex((other) => other.name === name) === index)
    .map(({ name, length, fields }): SymbolSection => ({
      name,
      kind: 'DSCT',
      offset: 0,
      length,
      fields: fields.map((field) => fieldOf(field, 0)),
    }));
  return { name: module.name, kind: 'MEM', length: module.text.length, sections: [...real, ...dummies] };
}

/** A module's symbols do not record them, but its source does. */
function duplicationFactors(module: LoadModule): Map<string, number> {
  const lines = sourceFilesOf(module).flatMap((file) => file.lines);
  return new Map(
    lines.flatMap((line): [string, number][] => {
      const match = DUPLICATED.exec(line);
      return match === null ? [] : [[match[1].toUpperCase(), Number(match[2])]];
    }),
  );
}
