import type { PartSpec, SettingSpec, ValueSpec } from './schema.js';

/** What a value must look like. It completes "expected ..." in errors, and serves the reference too. */
export function describeValue(value: ValueSpec): string {
  switch (value.type) {
    case 'number':
      return `${value.prefix ? `${value.prefix} and ` : ''}a whole number from ${value.min} to ${value.max}`;
    case 'seconds':
    case 'minutes':
      return `${value.min} to ${value.max} ${value.type}`;
    case 'size': {
      const unit = value.unit === 'K' ? 'kilobytes' : 'bytes';
      return `${value.min} to ${value.max} ${unit}, or that size with K or M`;
    }
    case 'choice':
      return alternatives(value.choices);
    case 'flag':
      return `${value.word} or nothing`;
    case 'text':
      return `text of 1 to ${value.maxLength} characters`;
    case 'password':
      return `a password of 1 to ${value.maxLength} characters`;
    case 'name':
      return 'a name of 1 to 8 letters, digits, @, # or $ that does not start with a digit';
    case 'character':
      return 'one character';
    case 'yesNo':
      return 'YES or NO';
    case 'key':
      return 'PA1 to PA3, PF1 to PF24, CLEAR or TRQ';
    case 'path':
      return 'a path';
    case 'codePage':
      return 'the number of a code page';
    case 'applymods':
      return 'n, (n,m) or (n,NO), with numbers from 1 to 128';
    case 'list':
      return `${describeValue(value.of)}, or a list of these`;
    case 'parts':
      return `(${value.parts.map(describePosition).join(',')})`;
  }
}

export function describeSetting({ value, none }: SettingSpec): string {
  return none === undefined ? describeValue(value) : `${describeValue(value)}, or ${none}`;
}

export function describeDefault({ default: given, defaultFrom }: SettingSpec): string {
  if (defaultFrom === undefined) {
    return given ?? 'none';
  }
  const { keyword, times } = defaultFrom;
  return times === undefined ? `that of ${keyword}` : `${times} times ${keyword}`;
}

/** The parts of a value, and after each part the parts that it has itself. */
export function partsOf(value: ValueSpec, prefix: string = ''): (PartSpec & { label: string })[] {
  if (value.type !== 'parts') {
    return value.type === 'list' ? partsOf(value.of, prefix) : [];
  }
  return value.parts.flatMap((part) => [
    { ...part, label: prefix + part.property },
    ...partsOf(part.value, `${prefix}${part.property}.`),
  ]);
}

function describePosition({ property, value, rest }: PartSpec): string {
  if (value.type === 'flag') {
    return value.word;
  }
  const shown = value.type === 'parts' ? describeValue(value) : property;
  return rest ? `${shown}...` : shown;
}

function alternatives(words: readonly string[]): string {
  return words.length === 1 ? words[0] : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}
