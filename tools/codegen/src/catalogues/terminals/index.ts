import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { renderTemplate } from '../../writing/render-template.js';
import { exportedConstant, typescriptFile } from '../../writing/typescript-file.js';

interface NamedCode {
  name: string;
  code: number;
}

interface TerminalsSpec {
  models: { model: number; rows: number; columns: number }[];
  attentionKeys: (NamedCode & { sends: 'fields' | 'addresses' | 'nothing' })[];
  colors: NamedCode[];
  highlights: NamedCode[];
}

const namedCode: { name: z.ZodString; code: z.ZodInt } = {
  name: z.string().regex(/^\w+$/),
  code: z.int().min(0).max(0xff),
};

const schema: z.ZodType<TerminalsSpec> = z.strictObject({
  models: z.array(z.strictObject({ model: z.int(), rows: z.int().positive(), columns: z.int().positive() })),
  attentionKeys: z.array(z.strictObject({ ...namedCode, sends: z.enum(['fields', 'addresses', 'nothing']) })),
  colors: z.array(z.strictObject(namedCode)),
  highlights: z.array(z.strictObject(namedCode)),
});

function check(files: readonly SpecFile<TerminalsSpec>[]): void {
  refuseDuplicates(files, 'model', ({ models }) =>
    models.map(({ model }, index) => ({ key: model, path: ['models', index] })),
  );
  for (const table of ['attentionKeys', 'colors', 'highlights'] as const) {
    for (const column of ['name', 'code'] as const) {
      refuseDuplicates(files, column, (spec) =>
        spec[table].map((entry, index) => ({ key: entry[column], path: [table, index] })),
      );
    }
  }
}

function merged(files: readonly SpecFile<TerminalsSpec>[]): TerminalsSpec {
  return {
    models: files.flatMap(({ spec }) => spec.models),
    attentionKeys: files.flatMap(({ spec }) => spec.attentionKeys),
    colors: files.flatMap(({ spec }) => spec.colors),
    highlights: files.flatMap(({ spec }) => spec.highlights),
  };
}

function codesByName(entries: readonly NamedCode[]): Record<string, number> {
  return Object.fromEntries(entries.map(({ name, code }) => [name, code]));
}

function typescript(files: readonly SpecFile<TerminalsSpec>[]): GeneratedFile[] {
  const { models, attentionKeys, colors, highlights } = merged(files);
  const sizes = Object.fromEntries(models.map(({ model, ...size }) => [model, size]));
  const keys = Object.fromEntries(attentionKeys.map(({ name, ...key }) => [name, key]));
  return [
    typescriptFile('terminals.ts', 'terminals.yaml', [
      exportedConstant('MODELS', sizes),
      `export type Model = ${Object.keys(sizes).join(' | ')};`,
      exportedConstant('ATTENTION_KEYS', keys),
      exportedConstant('COLORS', codesByName(colors)),
      exportedConstant('HIGHLIGHTS', codesByName(highlights)),
    ]),
  ];
}

function withHexCodes(entries: readonly NamedCode[]): object[] {
  return entries.map((entry) => ({ ...entry, code: entry.code.toString(16).toUpperCase().padStart(2, '0') }));
}

function docs(files: readonly SpecFile<TerminalsSpec>[]): GeneratedFile[] {
  const { models, attentionKeys, colors, highlights } = merged(files);
  const text = renderTemplate('terminals', {
    models,
    attentionKeys: withHexCodes(attentionKeys),
    colors: withHexCodes(colors),
    highlights: withHexCodes(highlights),
  });
  return [{ path: 'terminals.md', text }];
}

export const terminals: Catalogue<TerminalsSpec> = {
  name: 'terminals',
  schema,
  check,
  generators: { typescript, docs },
};
