import { findInstruction } from '@complete370/cpu370';
import type { Assembly } from '../assembly/assembly.js';
import { evaluate, type Here } from '../assembly/evaluate.js';
import type { Names } from '../assembly/expression.js';
import { Section } from '../assembly/section.js';
import type { Attributes, OrdinarySymbol } from '../assembly/symbols.js';
import { settleValue, type Value } from '../assembly/value.js';
import { parseConstant, typeAttributeOf } from '../constants/constant.js';
import { constantAttributes } from '../constants/measure.js';
import { DIRECTIVES } from '../directives/index.js';
import { equateAttributes, equateType, parseEquate } from '../directives/symbols.js';
import { Scanner } from '../source/scanner.js';
import { orNothing } from '../source/statement-error.js';
import type { Scope } from './scope.js';

/** The length is NaN when only the type can be told. */
const UNKNOWN_LENGTH = NaN;

const FIXED_ATTRIBUTES: Record<string, Attributes | undefined> = Object.fromEntries(
  (
    [
      ['CSECT RSECT DSECT COM START LOCTR', 'J', 1],
      ['CCW CCW0 CCW1', 'W', 8],
      ['CXD', 'A', 4],
      ['CNOP', 'I', 1],
      ['LTORG ORG', 'U', 1],
    ] as const
  ).flatMap(([operations, type, length]) => operations.split(' ').map((name) => [name, { type, length }])),
);

interface Definition {
  readonly operation: string;
  readonly operands: string;
}

/** Runs once; while it runs it gives nothing, which ends a circular definition. */
function once<Result>(action: () => Result | undefined): () => Result | undefined {
  let started = false;
  let result: Result | undefined;
  return () => {
    if (!started) {
      started = true;
      result = orNothing(action);
    }
    return result;
  };
}

/** One question about ordinary symbols, answered from those defined so far and from open code further on. */
export class LookAhead implements Names {
  readonly codePage: Names['codePage'];
  readonly #previews: Map<string, OrdinarySymbol> = new Map();

  constructor(
    private readonly assembly: Assembly,
    private readonly openCode: Scope,
  ) {
    this.codePage = assembly.codePage;
  }

  symbol(name: string): OrdinarySymbol {
    const known = this.assembly.symbols.find(name);
    if (known?.value !== undefined && known.attributes !== undefined) {
      return known;
    }
    const preview = this.#previews.get(name) ?? this.#preview(name, known);
    this.#previews.set(name, preview);
    return preview;
  }

  numberOf(name: string): number | undefined {
    const { value } = this.symbol(name);
    const settled = value && settleValue(value);
    return settled?.terms.length === 0 ? settled.offset : undefined;
  }

  /** The attributes that the first operand of a DC would give. */
  constantAttributes(operands: string): Attributes | undefined {
    const constant = orNothing(() => parseConstant(new Scanner(operands), this));
    const attributes = constant && orNothing(() => constantAttributes(constant, nowhere()));
    return attributes ?? (constant && { type: typeAttributeOf(constant), length: UNKNOWN_LENGTH });
  }

  #preview(name: string, known: OrdinarySymbol | undefined): OrdinarySymbol {
    const definition = once(() => this.#definitionOf(name, known));
    const value = once(() => known?.value ?? this.#valueOf(definition()));
    const attributes = once(() => known?.attributes ?? this.#attributesOf(definition()));
    return {
      name,
      references: [],
      get value(): Value | undefined {
        return value();
      },
      get attributes(): Attributes | undefined {
        return attributes();
      },
    };
  }

  #definitionOf(name: string, known: OrdinarySymbol | undefined): Definition | undefined {
    if (known?.definition !== undefined) {
      const { generated, source, operands } = known.definition;
      return { operation: (generated ?? source).operation.toUpperCase(), operands };
    }
    const { body, next } = this.openCode;
    const models = body
      .labeled(name)
      .filter((index) => index >= next - 1)
      .map((index) => body.models[index]);
    const model = models.find(({ operation }) => !isMacroCall(operation)) ?? models.at(0);
    return model && { operation: model.operation, operands: model.field('ordinary').text };
  }

  #valueOf(definition: Definition | undefined): Value | undefined {
    return definition?.operation === 'EQU'
      ? evaluate(parseEquate(definition.operands, this).value, nowhere())
      : undefined;
  }

  #attributesOf(definition: Definition | undefined): Attributes | undefined {
    if (definition === undefined) {
      return undefined;
    }
    const { operation, operands } = definition;
    if (operation === 'DC' || operation === 'DS' || operation === 'DXD') {
      return this.constantAttributes(operands);
    }
    if (operation === 'EQU') {
      const equate = parseEquate(operands, this);
      const attributes = orNothing(() => equateAttributes(equate, nowhere(), this));
      return attributes ?? { type: equateType(equate, nowhere(), this), length: UNKNOWN_LENGTH };
    }
    if (isMacroCall(operation)) {
      return { type: 'M', length: UNKNOWN_LENGTH };
    }
    const instruction = findInstruction(operation);
    return instruction === undefined
      ? FIXED_ATTRIBUTES[operation]
      : { type: 'I', length: instruction.length };
  }
}

function isMacroCall(operation: string): boolean {
  return !DIRECTIVES.has(operation) && findInstruction(operation) === undefined;
}

/** A location that has no distance to any other. */
function nowhere(): Here {
  return { location: { stretch: new Section('', 'DSECT').start, offset: 0 } };
}
