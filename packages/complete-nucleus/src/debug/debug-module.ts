import { basename } from 'node:path';
import {
  assemblePatch,
  dummyUsingsAt,
  sourceFilesOf,
  sourceLineAt,
  sourceLinesOf,
  type LoadModule,
} from '@complete370/asm370';
import type { CodePage } from '@complete370/ebcdic';
import { memberOf, type SymbolMember } from './symbol-members.js';

export interface SourceText {
  /** Without its folder. */
  readonly file: string;
  /** Those that take storage have the offset of their first byte. */
  readonly lines: readonly { readonly text: string; readonly offset?: number }[];
  /** The index of the line that was asked for. */
  readonly index: number;
}

const ERROR: number = 8;

/** A load module as a debugger sees it. */
export class DebugModule {
  readonly #module: LoadModule;
  readonly #codePage: CodePage;

  constructor(
    module: LoadModule,
    codePage: CodePage,
    /** None while it is only in the library. */
    readonly address?: number,
  ) {
    this.#module = module;
    this.#codePage = codePage;
  }

  get name(): string {
    return this.#module.name;
  }

  get length(): number {
    return this.#module.text.length;
  }

  get entryOffset(): number {
    return this.#module.entryOffset;
  }

  get symbols(): SymbolMember {
    return memberOf(this.#module);
  }

  /** The source statement that made the byte. For generated code it is the macro call. */
  statementAt(offset: number): { readonly text: string; readonly offset: number } | undefined {
    return sourceLineAt(this.#module, offset);
  }

  /** The whole file that has that statement, as it was assembled. */
  sourceAt(offset: number): SourceText | undefined {
    const statement = sourceLineAt(this.#module, offset);
    const file = sourceFilesOf(this.#module).find(({ name }) => name === statement?.file);
    if (statement === undefined || file === undefined) {
      return undefined;
    }
    const placed = sourceLinesOf(this.#module).filter((each) => each.file === file.name);
    const offsets = new Map(placed.reverse().map((each) => [each.line, each.offset]));
    const lines = file.lines.map((text, index) => ({ text, offset: offsets.get(index + 1) }));
    return { file: basename(file.name), lines, index: statement.line - 1 };
  }

  /** The source's USING for a DSECT at that place: the register holds the DSECT's address plus `offset`. */
  usingAt(offset: number, dsect: string): { readonly register: number; readonly offset: number } | undefined {
    return dummyUsingsAt(this.#module, offset).find(({ section }) => section === dsect);
  }

  /** One statement, with the names and base registers of that place. A string says what is wrong with it. */
  assemble(offset: number, statement: string): Uint8Array | string {
    const options = { codePage: this.#codePage, loadAddress: this.address };
    const { bytes, diagnostics } = assemblePatch(this.#module, offset, statement, options);
    const error = diagnostics.find(({ severity }) => severity >= ERROR);
    return error?.cause ?? (bytes.length === 0 ? 'The statement makes no bytes' : bytes);
  }
}
