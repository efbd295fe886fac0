import { findInstruction, type Instruction } from '@complete370/cpu370';
import type { Directive } from '../directives/directive.js';
import { DIRECTIVES } from '../directives/index.js';
import type { Members } from '../source/copy-members.js';
import { modelsOf } from './body.js';
import { defineMacro, takeDefinition, type MacroDefinition } from './definition.js';

/** `Conditional` is how the macro processor carries out one of its own instructions. */
export type Operation<Conditional> =
  | { readonly kind: 'machine'; readonly instruction: Instruction }
  | { readonly kind: 'directive'; readonly directive: Directive }
  | { readonly kind: 'conditional'; readonly conditional: Conditional }
  | { readonly kind: 'macro'; readonly definition: MacroDefinition };

/** What each operation code means at this point of the source. */
export class Operations<Conditional> {
  /** A name that is here with no meaning was taken away by OPSYN. */
  readonly #known: Map<string, Operation<Conditional> | undefined> = new Map();

  constructor(
    private readonly conditionals: ReadonlyMap<string, Conditional>,
    private readonly members: Members,
  ) {}

  /** A library is searched only for a name that means nothing yet. */
  find(name: string): Operation<Conditional> | undefined {
    const known = this.#known.get(name);
    if (known !== undefined) {
      return known;
    }
    const found = this.#current(name) ?? this.#fromLibrary(name);
    if (found !== undefined) {
      this.#known.set(name, found);
    }
    return found;
  }

  set(name: string, operation: Operation<Conditional> | undefined): void {
    this.#known.set(name, operation);
  }

  /** The O' attribute. */
  typeOf(name: string): string {
    const operation = this.#current(name);
    if (operation === undefined) {
      return this.members.findMacro(name) === undefined ? 'U' : 'S';
    }
    if (operation.kind === 'machine') {
      return operation.instruction.mask === undefined ? 'O' : 'E';
    }
    return operation.kind === 'macro' ? 'M' : 'A';
  }

  #current(name: string): Operation<Conditional> | undefined {
    if (this.#known.has(name)) {
      return this.#known.get(name);
    }
    const conditional = this.conditionals.get(name);
    const directive = DIRECTIVES.get(name);
    const instruction = findInstruction(name);
    if (conditional !== undefined) {
      return { kind: 'conditional', conditional };
    }
    return directive ? { kind: 'directive', directive } : instruction && { kind: 'machine', instruction };
  }

  #fromLibrary(name: string): Operation<Conditional> | undefined {
    const statements = this.members.findMacro(name);
    if (statements === undefined) {
      return undefined;
    }
    const models = modelsOf(this.members.withCopies(statements));
    let next = models.findIndex(({ operation }) => operation === 'MACRO') + 1;
    const definition = defineMacro(
      takeDefinition(() => models.at(next++)),
      true,
    );
    return { kind: 'macro', definition: { ...definition, name } };
  }
}
