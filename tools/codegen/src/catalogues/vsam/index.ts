import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { renderTemplate } from '../../writing/render-template.js';
import { exportedConstant, typescriptFile } from '../../writing/typescript-file.js';

interface Condition {
  name: string;
  returnCode: number;
  feedback: number;
  meaning: string;
  own?: boolean;
}

interface VsamSpec {
  requests: Condition[];
  opens: Condition[];
}

const conditions: z.ZodType<Condition[]> = z.array(
  z.strictObject({
    name: z.string().regex(/^[a-z][A-Za-z]+$/),
    returnCode: z.literal([0, 8, 12]),
    feedback: z.int().min(0).max(255),
    meaning: z.string(),
    own: z.boolean().optional(),
  }),
);

function check(files: readonly SpecFile<VsamSpec>[]): void {
  refuseDuplicates(files, 'condition', (spec) =>
    (['requests', 'opens'] as const).flatMap((list) =>
      spec[list].map(({ name }, index) => ({ key: name, path: [list, index] })),
    ),
  );
}

function typescript([{ spec }]: readonly SpecFile<VsamSpec>[]): GeneratedFile[] {
  const codes = [...spec.requests, ...spec.opens].map(({ name, returnCode, feedback }) => [
    name,
    { returnCode, feedback },
  ]);
  return [
    typescriptFile('conditions.ts', 'vsam.yaml', [exportedConstant('CONDITIONS', Object.fromEntries(codes))]),
  ];
}

function docs([{ spec }]: readonly SpecFile<VsamSpec>[]): GeneratedFile[] {
  return [{ path: 'vsam-codes.md', text: renderTemplate('vsam-codes.md', spec) }];
}

export const vsam: Catalogue<VsamSpec> = {
  name: 'vsam',
  schema: z.strictObject({ requests: conditions, opens: conditions }),
  check,
  generators: { typescript, docs },
};
