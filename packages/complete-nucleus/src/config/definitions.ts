// The shape of the table that is generated from specs/sysparms.yaml, whose heading explains each field.
import type { Sysparms } from '../generated/sysparms.js';

interface Described {
  /** Completes "expected ..." in an error. */
  readonly expected: string;
}

export interface Range {
  readonly min: number;
  readonly max: number;
}

export type ScalarType = Described &
  (
    | ({ readonly type: 'number'; readonly prefix?: string } & Range)
    | ({ readonly type: 'seconds' | 'minutes' } & Range)
    | ({ readonly type: 'size'; readonly unit: 'bytes' | 'K' } & Range)
    | {
        readonly type: 'choice';
        readonly choices: readonly string[];
        readonly aliases?: Readonly<Record<string, string | undefined>>;
      }
    | { readonly type: 'flag'; readonly word: string }
    | { readonly type: 'text' | 'password'; readonly maxLength: number }
    | { readonly type: 'name' | 'character' | 'yesNo' | 'key' | 'path' | 'codePage' }
  );

export interface PartsType extends Described {
  readonly type: 'parts';
  readonly parts: readonly PartDefinition[];
}

export type ValueType =
  | ScalarType
  | PartsType
  | (Described & { readonly type: 'list'; readonly of: ValueType })
  | (Described & { readonly type: 'applymods' });

export interface PartDefinition {
  readonly property: string;
  readonly value: ValueType;
  readonly default?: string;
  readonly optional?: boolean;
  readonly rest?: boolean;
}

/** A keyword that has a meaning here. */
export interface SettingDefinition {
  readonly keyword: string;
  readonly property: keyof Sysparms;
  readonly value: ValueType;
  readonly default?: string;
  readonly defaultFrom?: { readonly keyword: string; readonly times?: number };
  readonly addsUp?: boolean;
  readonly unique?: true | string;
  readonly overridesFirst?: boolean;
  readonly none?: string;
  readonly ignores?: { readonly pattern: string; readonly reason: string };
}

export interface IgnoredDefinition {
  readonly keyword: string;
  readonly noMeaningHere: string;
}

export type KeywordDefinition = SettingDefinition | IgnoredDefinition;
