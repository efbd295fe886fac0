import { z } from 'zod';

export interface FormatRow {
  length: number;
  fields: Record<string, [bit: number, width: number]>;
  signed?: string[];
}

export interface InstructionRow {
  mnemonic: string;
  opcode: string;
  format: string;
  operands: string;
  name: string;
  attributes?: string[];
  executed?: boolean;
  withdrawn?: boolean;
}

export interface AliasRow {
  mnemonic: string;
  of: string;
  mask?: number;
  name?: string;
}

export interface OpcodesSpec {
  attributes?: Record<string, string>;
  formats?: Record<string, FormatRow>;
  facility?: string;
  instructions?: InstructionRow[];
  conditionalBranches?: {
    patterns: { pattern: string; of: string }[];
    conditions: { letters: string; mask: number; name: string }[];
  };
  aliases?: AliasRow[];
}

const mnemonic: z.ZodString = z.string().regex(/^[A-Z][A-Z0-9]*$/, 'expected capitals and digits');
const mask: z.ZodInt = z.int().min(0).max(15);

const format: z.ZodType<FormatRow> = z.strictObject({
  length: z.literal([2, 4, 6]),
  fields: z.record(z.string(), z.tuple([z.int().min(8), z.int().positive()])),
  signed: z.array(z.string()).optional(),
});

const instruction: z.ZodType<InstructionRow> = z.strictObject({
  mnemonic,
  opcode: z.string().regex(/^[0-9A-F]{2,4}$/, 'expected two to four hexadecimal digits'),
  format: z.string(),
  operands: z.string(),
  name: z.string(),
  attributes: z.array(z.string()).optional(),
  executed: z.boolean().optional(),
  withdrawn: z.boolean().optional(),
});

export const schema: z.ZodType<OpcodesSpec> = z.strictObject({
  attributes: z.record(z.string(), z.string()).optional(),
  formats: z.record(z.string(), format).optional(),
  facility: z.string().optional(),
  instructions: z.array(instruction).optional(),
  conditionalBranches: z
    .strictObject({
      patterns: z.array(z.strictObject({ pattern: z.string().includes('*'), of: mnemonic })),
      conditions: z.array(z.strictObject({ letters: mnemonic, mask, name: z.string() })),
    })
    .optional(),
  aliases: z
    .array(z.strictObject({ mnemonic, of: mnemonic, mask: mask.optional(), name: z.string().optional() }))
    .optional(),
});
