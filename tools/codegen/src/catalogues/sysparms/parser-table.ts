import { isSetting, type SysparmSpec, type ValueSpec } from './schema.js';
import { describeSetting, describeValue } from './wording.js';

function valueRow(value: ValueSpec, expected: string = describeValue(value)): object {
  if (value.type === 'list') {
    return { type: value.type, of: valueRow(value.of), expected };
  }
  if (value.type === 'parts') {
    const parts = value.parts.map((part) => ({
      ...part,
      description: undefined,
      value: valueRow(part.value, `${describeValue(part.value)} (${part.property})`),
    }));
    return { type: value.type, parts, expected };
  }
  return { ...value, expected };
}

/** A keyword as the parser needs it: without its documentation, and with the wording of its errors. */
export function parserRow(sysparm: SysparmSpec): object {
  if (!isSetting(sysparm)) {
    return sysparm;
  }
  const value = valueRow(sysparm.value, describeSetting(sysparm));
  return { ...sysparm, value, description: undefined, example: undefined, own: undefined };
}
