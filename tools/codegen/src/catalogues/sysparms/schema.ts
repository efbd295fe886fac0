import { z } from 'zod';
import { oneLine } from '../../reading/common-schemas.js';

interface Range {
  min: number;
  max: number;
}

export type ValueSpec =
  | ({ type: 'number'; prefix?: string } & Range)
  | ({ type: 'seconds' | 'minutes' } & Range)
  | ({ type: 'size'; unit: 'bytes' | 'K' } & Range)
  | { type: 'choice'; choices: string[]; aliases?: Record<string, string> }
  | { type: 'flag'; word: string }
  | { type: 'text' | 'password'; maxLength: number }
  | { type: 'name' | 'character' | 'yesNo' | 'key' | 'path' | 'codePage' | 'applymods' }
  | { type: 'list'; of: ValueSpec }
  | PartsSpec;

export interface PartsSpec {
  type: 'parts';
  typeName: string;
  parts: PartSpec[];
}

export interface PartSpec {
  property: string;
  description: string;
  value: ValueSpec;
  default?: string;
  optional?: boolean;
  rest?: boolean;
}

export interface SettingSpec {
  keyword: string;
  own?: boolean;
  property: string;
  description: string;
  value: ValueSpec;
  default?: string;
  defaultFrom?: { keyword: string; times?: number };
  example?: string;
  addsUp?: boolean;
  unique?: true | string;
  overridesFirst?: boolean;
  none?: string;
  ignores?: { pattern: string; reason: string };
}

export interface IgnoredSpec {
  keyword: string;
  noMeaningHere: string;
}

export type SysparmSpec = SettingSpec | IgnoredSpec;

export interface SectionSpec {
  title: string;
  sysparms: SysparmSpec[];
}

export interface SysparmsSpec {
  sections: SectionSpec[];
}

const word: z.ZodString = z.string().regex(/^[A-Z][A-Z0-9_-]*$/, 'expected a word in upper case');
const property: z.ZodString = z.string().regex(/^[a-z][A-Za-z0-9]*$/, 'expected a camelCase name');
const range: { min: z.ZodNumber; max: z.ZodNumber } = { min: z.number().min(0), max: z.number().positive() };

const value: z.ZodType<ValueSpec> = z.lazy(() =>
  z.discriminatedUnion('type', [
    z.strictObject({ type: z.literal('number'), ...range, prefix: word.optional() }),
    z.strictObject({ type: z.enum(['seconds', 'minutes']), ...range }),
    z.strictObject({ type: z.literal('size'), ...range, unit: z.enum(['bytes', 'K']) }),
    z.strictObject({
      type: z.literal('choice'),
      choices: z.array(word).min(1),
      aliases: z.record(word, word).optional(),
    }),
    z.strictObject({ type: z.literal('flag'), word }),
    z.strictObject({ type: z.enum(['text', 'password']), maxLength: z.int().positive() }),
    z.strictObject({ type: z.enum(['name', 'character', 'yesNo', 'key', 'path', 'codePage', 'applymods']) }),
    z.strictObject({ type: z.literal('list'), of: value }),
    z.strictObject({
      type: z.literal('parts'),
      typeName: z.string().regex(/^[A-Z][A-Za-z0-9]*$/, 'expected a PascalCase name'),
      parts: z.array(part).min(1),
    }),
  ]),
);

const part: z.ZodType<PartSpec> = z.strictObject({
  property,
  description: oneLine,
  value,
  default: oneLine.optional(),
  optional: z.boolean().optional(),
  rest: z.boolean().describe('It takes all the values that follow').optional(),
});

const setting: z.ZodType<SettingSpec> = z.strictObject({
  keyword: word,
  own: z.boolean().describe('True if the vendor has no such keyword').optional(),
  property: property.describe('Its name in the Sysparms interface'),
  description: oneLine,
  value,
  default: oneLine.describe('Written as in a sysparm file').optional(),
  defaultFrom: z.strictObject({ keyword: word, times: z.int().positive().optional() }).optional(),
  example: oneLine.optional(),
  addsUp: z.boolean().describe('Repeats make a list; otherwise the last one wins').optional(),
  unique: z.union([z.literal(true), property]).optional(),
  overridesFirst: z.boolean().optional(),
  none: word.describe('The word that unsets it').optional(),
  ignores: z.strictObject({ pattern: oneLine, reason: oneLine }).optional(),
});

const ignored: z.ZodType<IgnoredSpec> = z.strictObject({ keyword: word, noMeaningHere: oneLine });

const sysparm: z.ZodType<SysparmSpec> = z.union([setting, ignored], { error: describeMismatch });

/** A union says only that nothing matched, so name the faults of the kind of entry that was meant. */
function describeMismatch({ input }: { input?: unknown }): string {
  const meant = 'noMeaningHere' in Object(input) ? ignored : setting;
  const issues = meant.safeParse(input).error?.issues ?? [];
  return issues.map(({ path, message }) => [...path, message].join(': ')).join('; ');
}

export const schema: z.ZodType<SysparmsSpec> = z.strictObject({
  sections: z.array(z.strictObject({ title: oneLine, sysparms: z.array(sysparm) })),
});

export function isSetting(spec: SysparmSpec): spec is SettingSpec {
  return 'property' in spec;
}

export function settingsOf(sections: readonly SectionSpec[]): SettingSpec[] {
  return sections.flatMap(({ sysparms }) => sysparms.filter(isSetting));
}
