import { z } from 'zod';

export type Suffix = 'C' | 'D' | 'R';

export interface ParameterSpec {
  name: string;
  type: 'halfword' | 'fullword' | 'text' | 'area' | 'block' | 'address' | 'addresses';
  summary: string;
  /** The bytes of a text, or of an area of fixed size. For `addresses`, which end the list, the most there are. */
  size?: number;
  /** The parameter that holds an area's length. */
  length?: string;
  /** The class of a control block. */
  block?: string;
  /** The function stores into it. */
  sets?: boolean;
  /** A halfword of zero on a word boundary is taken for the start of a fullword. */
  orFullword?: boolean;
  optional?: boolean;
  /** The message for a bad address or length, where it is not the function's. */
  fault?: string;
}

export interface FunctionSpec {
  name: string;
  code: number;
  summary: string;
  /** The member of `Api` that does this, such as `sdFiles.open().read`, or what the language has instead. */
  typescript: string | { instead: string };
  suffixes?: Suffix[];
  /** Further spellings, each with the suffix that it stands for. */
  aliases?: Record<string, Suffix>;
  parameters: ParameterSpec[];
  fault: string;
  /** The message for too many arguments. Without one they are ignored. */
  surplusFault?: string;
  /** Absent for the few functions whose CALL list starts without a return code. */
  returnCodes?: Record<string, string>;
  /** What this project chose where the manuals are silent. */
  ownChoices?: string[];
}

export interface ApiSpec {
  area: string;
  functions: FunctionSpec[];
}

const messageId: z.ZodString = z.string().regex(/^[A-Z][A-Z0-9]{2}\d{4}$/, 'expected a message id');
const entryName: z.ZodString = z.string().regex(/^[A-Z]{1,8}$/, 'expected up to 8 capital letters');
const member: z.ZodString = z
  .string()
  .regex(/^\w+(?:\.\w+(?:\(\))?)*\.\w+$/, 'expected a path such as terminal.write');
const suffix: z.ZodType<Suffix> = z.enum(['C', 'D', 'R']);

const parameter: z.ZodType<ParameterSpec> = z.strictObject({
  name: z.string().regex(/^[a-z][A-Za-z0-9]*$/, 'expected a camelCase name'),
  type: z.enum(['halfword', 'fullword', 'text', 'area', 'block', 'address', 'addresses']),
  summary: z.string(),
  size: z.int().positive().optional(),
  length: z.string().optional(),
  block: z
    .string()
    .regex(/^[A-Z][A-Za-z0-9]*$/, 'expected a class name')
    .optional(),
  sets: z.boolean().optional(),
  orFullword: z.boolean().optional(),
  optional: z.boolean().optional(),
  fault: messageId.optional(),
});

export const schema: z.ZodType<ApiSpec> = z.strictObject({
  area: z.string(),
  functions: z.array(
    z.strictObject({
      name: entryName,
      code: z.int().min(0).max(0xff),
      summary: z.string(),
      typescript: z.union([member, z.strictObject({ instead: z.string() })]),
      suffixes: z.array(suffix).optional(),
      aliases: z.record(entryName, suffix).optional(),
      parameters: z.array(parameter).default([]),
      fault: messageId.default('ABS0001'),
      surplusFault: messageId.optional(),
      returnCodes: z.record(z.string(), z.string()).optional(),
      ownChoices: z.array(z.string()).optional(),
    }),
  ),
});

export interface Spelling {
  name: string;
  suffix?: Suffix;
}

/** Every name by which a program can call a function. */
export function spellingsOf({ name, suffixes = [], aliases = {} }: FunctionSpec): Spelling[] {
  return [
    { name },
    ...suffixes.map((letter) => ({ name: name + letter, suffix: letter })),
    ...Object.entries(aliases).map(([alias, letter]) => ({ name: alias, suffix: letter })),
  ];
}
