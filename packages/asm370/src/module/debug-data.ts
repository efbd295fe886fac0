/** A name from the source. Its value is an offset in its section, or a plain number if it has none. */
export interface DebugSymbol {
  readonly name: string;
  readonly offset: number;
  readonly length: number;
  /** The assembler's type attribute: `C`, `F`, `P`, `I` for an instruction, `U` for an equate... */
  readonly type: string;
}

export interface DummySection {
  readonly name: string;
  readonly length: number;
  /** In the order of the source. */
  readonly fields: readonly DebugSymbol[];
}

/** A base register in force: it holds the address of `section` plus `offset`. */
export interface DebugUsing {
  readonly register: number;
  /** The name of a DSECT, or the number of a section. */
  readonly section: string | number;
  readonly offset: number;
}

/** Offset in the section, length, index of the file, line, and index of the USINGs. */
export type DebugLine = readonly [number, number, number, number, number];

export interface DebugSection {
  /** Its index in the object's symbols, or in the module's sections. */
  readonly section: number;
  readonly symbols: readonly DebugSymbol[];
  readonly lines: readonly DebugLine[];
}

export interface SourceFile {
  readonly name: string;
  readonly lines: readonly string[];
}

/** What one assembly leaves for a debugger. */
export interface DebugUnit {
  readonly files: readonly SourceFile[];
  readonly sections: readonly DebugSection[];
  readonly dummySections: readonly DummySection[];
  readonly equates: readonly DebugSymbol[];
  readonly usings: readonly (readonly DebugUsing[])[];
}

export type DebugData = readonly DebugUnit[];

/** The same data for sections that have new numbers. A section without a new number is left out. */
export function renumberSections(data: DebugData, newNumber: (old: number) => number | undefined): DebugData {
  const renumberUsing = (using: DebugUsing): DebugUsing[] => {
    const section = typeof using.section === 'string' ? using.section : newNumber(using.section);
    return section === undefined ? [] : [{ ...using, section }];
  };
  const renumberSection = (old: DebugSection): DebugSection[] => {
    const section = newNumber(old.section);
    return section === undefined ? [] : [{ ...old, section }];
  };
  return data
    .map((unit) => ({
      ...unit,
      sections: unit.sections.flatMap(renumberSection),
      usings: unit.usings.map((usings) => usings.flatMap(renumberUsing)),
    }))
    .filter((unit) => unit.sections.length > 0);
}
