import { operandFieldOf, type OperandField, type OperandSyntax } from '../source/operand-field.js';
import type { SourceStatement } from '../source/source-statement.js';
import type { SetType } from './variables.js';

/** A statement that may run many times, with what was learnt from reading it the first time. */
export class Model {
  readonly operation: string;
  #field?: OperandField;
  #compiler?: unknown;
  #compiled?: unknown;

  constructor(readonly source: SourceStatement) {
    this.operation = source.comment ? '' : source.operation.toUpperCase();
  }

  field(syntax: OperandSyntax): OperandField {
    return (this.#field ??= operandFieldOf(this.source, syntax));
  }

  /** The result of `compile`, which is kept for as long as the same `compiler` asks. */
  compiled<Result>(compiler: unknown, compile: () => Result): Result {
    if (this.#compiler !== compiler) {
      this.#compiled = compile();
      this.#compiler = compiler;
    }
    return this.#compiled as Result;
  }
}

export interface Declaration {
  readonly type: SetType;
  readonly global: boolean;
  readonly isArray: boolean;
}

/** The statements of a macro definition, or of open code. */
export class Body {
  #labels?: Map<string, number[]>;
  #declarations?: Map<string, Declaration>;

  constructor(readonly models: readonly Model[]) {}

  /** The indexes of the statements that have this name or sequence symbol. */
  labeled(name: string): readonly number[] {
    if (this.#labels === undefined) {
      this.#labels = new Map();
      for (const [index, { source }] of this.#ownStatements()) {
        const label = source.name.toUpperCase();
        const indexes = this.#labels.get(label) ?? [];
        indexes.push(index);
        this.#labels.set(label, indexes);
      }
    }
    return this.#labels.get(name) ?? [];
  }

  /** How some statement declares or sets a variable, even one that has not run. */
  declarationOf(name: string): Declaration | undefined {
    if (this.#declarations === undefined) {
      this.#declarations = new Map(
        [...this.#ownStatements()].flatMap(([, model]) => declarationsIn(model)).reverse(),
      );
    }
    return this.#declarations.get(name);
  }

  /** Without comments, and without the macro definitions inside it. */
  *#ownStatements(): Generator<[number, Model]> {
    let depth = 0;
    for (const [index, model] of this.models.entries()) {
      if (depth === 0 && !model.source.comment) {
        yield [index, model];
      }
      depth = Math.max(depth + nestingOf(model), 0);
    }
  }
}

/** 1 for MACRO, -1 for MEND. */
export function nestingOf({ operation }: Model): number {
  return Number(operation === 'MACRO') - Number(operation === 'MEND');
}

function declarationsIn(model: Model): [string, Declaration][] {
  const [, verb, type] = /^(LCL|GBL|SET)([ABC])$/.exec(model.operation) ?? [];
  if (verb === undefined) {
    return [];
  }
  const names = verb === 'SET' ? [model.source.name] : model.field('conditional').text.split(',');
  return names.map((text) => [
    text.replace(/^&|\(.*/g, '').toUpperCase(),
    { type: type as SetType, global: verb === 'GBL', isArray: text.includes('(') },
  ]);
}

export function modelsOf(statements: readonly SourceStatement[]): Model[] {
  return statements.map((statement) => new Model(statement));
}
