import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { exportedConstant, typescriptFile } from '../../writing/typescript-file.js';

interface CodePagesSpec {
  codePages: { id: number; name: string; rows: string[] }[];
}

const schema: z.ZodType<CodePagesSpec> = z.strictObject({
  codePages: z.array(
    z.strictObject({
      id: z.int().positive(),
      name: z.string(),
      rows: z
        .array(
          z.string().regex(/^[0-9A-F]{2,4}( +[0-9A-F]{2,4}){15}$/, 'expected 16 hexadecimal code points'),
        )
        .length(16),
    }),
  ),
});

function characters(rows: string[]): string {
  return String.fromCharCode(...rows.flatMap((row) => row.split(/ +/)).map((hex) => parseInt(hex, 16)));
}

function check(files: readonly SpecFile<CodePagesSpec>[]): void {
  refuseDuplicates(files, 'code page', ({ codePages }) =>
    codePages.map(({ id }, index) => ({ key: id, path: ['codePages', index] })),
  );
  for (const { spec, report } of files) {
    spec.codePages.forEach(({ id, rows }, index) => {
      if (new Set(characters(rows)).size !== 256) {
        report(['codePages', index], `code page ${id} gives two bytes the same character`);
      }
    });
  }
}

function typescript(files: readonly SpecFile<CodePagesSpec>[]): GeneratedFile[] {
  const tables = files
    .flatMap(({ spec }) => spec.codePages)
    .map(({ id, name, rows }) => ({ id, name, characters: characters(rows) }));
  const type = 'readonly { id: number; name: string; characters: string }[]';
  return [typescriptFile('code-pages.ts', 'code-pages.yaml', [exportedConstant('CODE_PAGES', tables, type)])];
}

export const codePages: Catalogue<CodePagesSpec> = {
  name: 'code-pages',
  schema,
  check,
  generators: { typescript },
};
