import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { oneLine } from '../../reading/common-schemas.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { markdownPage } from '../../writing/markdown-page.js';
import { renderTemplate } from '../../writing/render-template.js';
import { exportedConstant, exportedUnion, typescriptFile } from '../../writing/typescript-file.js';

const SOURCE: string = 'abend-codes.yaml';

interface AbendSpec {
  code: string;
  title: string;
  explanation: string;
}

interface AbendCodesSpec {
  system?: (AbendSpec & { interruptions?: number[] })[];
  user?: (AbendSpec & { component: string; module?: string })[];
}

const title: z.ZodString = oneLine.describe('What went wrong, in a few words');
const explanation: z.ZodString = z.string().min(1).describe('The cause and the remedy');

const schema: z.ZodType<AbendCodesSpec> = z.strictObject({
  system: z
    .array(
      z.strictObject({
        code: z
          .string()
          .regex(/^S[0-9A-F]([0-9A-F]{2}|nn)$/, 'expected S and three hexadecimal digits, such as S0C7')
          .describe('S and three hexadecimal digits; nn stands for any last two'),
        interruptions: z
          .array(z.int().positive())
          .describe('The program interruption codes that lead to it')
          .optional(),
        title,
        explanation,
      }),
    )
    .optional(),
  user: z
    .array(
      z.strictObject({
        code: z
          .string()
          .regex(/^U\d{4}$/, 'expected U and four decimal digits, such as U0021')
          .describe('U and four decimal digits'),
        component: oneLine.describe('The part or utility that raises it'),
        module: oneLine.describe('The module within that component').optional(),
        title,
        explanation,
      }),
    )
    .optional(),
});

function check(files: readonly SpecFile<AbendCodesSpec>[]): void {
  refuseDuplicates(files, 'abend code', ({ system = [], user = [] }) => [
    ...system.map(({ code }, index) => ({ key: code, path: ['system', index] })),
    ...user.map(({ code, component, module }, index) => ({
      key: `${code} of ${component}${module === undefined ? '' : ` (${module})`}`,
      path: ['user', index],
    })),
  ]);
  refuseDuplicates(files, 'interruption', ({ system = [] }) =>
    system.flatMap(({ interruptions = [] }, index) =>
      interruptions.map((key) => ({ key, path: ['system', index, 'interruptions'] })),
    ),
  );
}

function merged(files: readonly SpecFile<AbendCodesSpec>[]): Required<AbendCodesSpec> {
  return {
    system: files.flatMap(({ spec }) => spec.system ?? []),
    user: files.flatMap(({ spec }) => spec.user ?? []),
  };
}

function typescript(files: readonly SpecFile<AbendCodesSpec>[]): GeneratedFile[] {
  const { system, user } = merged(files);
  const entries = [
    ...system.map((entry) => ({ kind: 'system', ...entry })),
    ...user.map((entry) => ({ kind: 'user', ...entry })),
  ];
  const codes = (list: readonly AbendSpec[]): string[] => list.map(({ code }) => code);
  return [
    typescriptFile('abend-codes.ts', SOURCE, [
      exportedUnion('SystemAbendCode', codes(system)),
      exportedUnion('UserAbendCode', codes(user)),
      renderTemplate('abend-code-types.ts', {}),
      exportedConstant('ABEND_CODES', entries, 'readonly AbendCode[]'),
    ]),
  ];
}

export const abendCodes: Catalogue<AbendCodesSpec> = {
  name: 'abend-codes',
  schema,
  check,
  generators: {
    typescript,
    docs: (files) => [markdownPage('abend-codes.md', SOURCE, 'abend-codes.md', merged(files))],
  },
};
