import { CODE_PAGE_IDS } from '@complete370/ebcdic';
import type { ApplymodSetting } from '../generated/sysparms.js';
import { whyWithoutEffect } from './applymods.js';
import type { PartDefinition, PartsType, ScalarType, ValueType } from './definitions.js';
import { readScalar, upperCase } from './scalar-values.js';
import type { WrittenValue } from './written-value.js';

export interface ValueContext {
  /** Where a relative path starts from. */
  readonly folder: string;
  reject(value: WrittenValue, expected: string): void;
  warn(line: number, text: string): void;
}

const APPLYMOD_NUMBERS: { min: number; max: number } = { min: 1, max: 128 };

/** Gives a written value its type. The result is of no use once anything in it has been rejected. */
export function readValue(type: ValueType, written: WrittenValue, context: ValueContext): unknown {
  switch (type.type) {
    case 'list':
      return itemsOf(written).map((item) => readValue(type.of, item, context));
    case 'parts':
      return readParts(type, written, context);
    case 'applymods':
      return readApplymods(type.expected, written, context);
    default:
      return readSingle(type, written, context);
  }
}

/** A list of one needs no parentheses. */
function itemsOf(written: WrittenValue): readonly WrittenValue[] {
  return written.items ?? [written];
}

function readSingle(type: ScalarType, written: WrittenValue, context: ValueContext): unknown {
  const value = readScalar(type, written.items?.length === 1 ? written.items[0] : written, context.folder);
  if (value === undefined) {
    const known = type.type === 'codePage' ? `: ${CODE_PAGE_IDS.join(', ')}` : '';
    context.reject(written, type.expected + known);
  }
  return value;
}

function readParts({ parts, expected }: PartsType, written: WrittenValue, context: ValueContext): object {
  const items = itemsOf(written);
  const needed = parts.findLastIndex(isRequired) + 1;
  if (items.length < needed || (items.length > parts.length && !parts.at(-1)?.rest)) {
    context.reject(written, expected);
    return {};
  }
  const readPart = (part: PartDefinition, position: number): unknown => {
    if (part.rest) {
      return items.slice(position).map((item) => readValue(part.value, item, context));
    }
    const item = items.at(position) ?? { line: written.line, text: '' };
    if (item.text !== '') {
      return readValue(part.value, item, context);
    }
    return part.optional ? undefined : readValue(part.value, { ...item, text: part.default ?? '' }, context);
  };
  return Object.fromEntries(parts.map((part, position) => [part.property, readPart(part, position)]));
}

function isRequired(part: PartDefinition): boolean {
  return !part.optional && part.default === undefined && part.value.type !== 'flag';
}

/** YES or NO applies to the number before it. */
function readApplymods(expected: string, written: WrittenValue, context: ValueContext): ApplymodSetting[] {
  const items = itemsOf(written);
  const words = items.map(({ text }) => upperCase(text));
  const isSwitch = (position: number): boolean => words[position] === 'YES' || words[position] === 'NO';
  return items.flatMap((item, position) => {
    if (isSwitch(position) && position > 0 && !isSwitch(position - 1)) {
      return [];
    }
    const number = readSingle({ type: 'number', ...APPLYMOD_NUMBERS, expected }, item, context);
    if (typeof number !== 'number') {
      return [];
    }
    const on = words[position + 1] !== 'NO';
    const reason = on ? whyWithoutEffect(number) : undefined;
    if (reason !== undefined) {
      context.warn(item.line, reason);
    }
    return [{ number, on }];
  });
}
