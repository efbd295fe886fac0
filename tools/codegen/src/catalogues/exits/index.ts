import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { renderTemplate } from '../../writing/render-template.js';
import { typescriptFile } from '../../writing/typescript-file.js';

interface ExitSpec {
  name: string;
  kind: 'nucleus' | 'thread';
  point: string;
  block: string;
  direct: boolean;
  changes: string[];
  guards: boolean;
  returnCodes?: string;
}

interface ExitsSpec {
  exits: ExitSpec[];
}

type Files = readonly SpecFile<ExitsSpec>[];

const schema: z.ZodType<ExitsSpec> = z.strictObject({
  exits: z.array(
    z.strictObject({
      name: z.string().regex(/^[A-Z][A-Z0-9]{0,7}$/, 'expected up to 8 capitals and digits'),
      kind: z.enum(['nucleus', 'thread']),
      point: z.string(),
      block: z.string().regex(/^[A-Z][A-Za-z0-9]*$/, 'expected the class name of a control block'),
      direct: z.boolean().default(false),
      changes: z.array(z.string()).default([]),
      guards: z.boolean().default(false),
      returnCodes: z.string().optional(),
    }),
  ),
});

function check(files: Files): void {
  refuseDuplicates(files, 'exit', ({ exits }) =>
    exits.map((exit, index) => ({ key: exit.name, path: ['exits', index] })),
  );
}

/** `satisfies` has the type checker confirm that each changeable field is in the block. */
function row({ name, kind, block, direct, changes, guards }: ExitSpec): string {
  const fields = `${JSON.stringify(changes)} satisfies (keyof blocks.${block})[]`;
  const flags = `direct: ${direct}, guards: ${guards}`;
  return `  ${name}: { kind: '${kind}', block: blocks.${block}, ${flags}, changes: ${fields} },`;
}

function typescript([{ spec }]: Files): GeneratedFile[] {
  return [
    typescriptFile('exits.ts', 'exits.yaml', [
      `import * as blocks from './control-blocks.js';`,
      ['export const EXITS = {', ...spec.exits.map(row), '} as const;'].join('\n'),
    ]),
  ];
}

function docs([{ spec }]: Files): GeneratedFile[] {
  return [{ path: 'exits.md', text: renderTemplate('exits.md', spec) }];
}

export const exits: Catalogue<ExitsSpec> = { name: 'exits', schema, check, generators: { typescript, docs } };
