import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { renderTemplate } from '../../writing/render-template.js';
import { exportedConstant, typescriptFile } from '../../writing/typescript-file.js';

interface CodeSpec {
  code: string;
  summary: string;
  sets: Record<string, string | boolean>;
}

type MapCodesSpec = Record<'descriptors' | 'terminalControls' | 'colors', CodeSpec[]>;
type Files = readonly SpecFile<MapCodesSpec>[];

const TABLES = [
  { key: 'descriptors', constant: 'FIELD_DESCRIPTORS', title: 'Field descriptor codes (FDC)' },
  { key: 'terminalControls', constant: 'TERMINAL_CONTROLS', title: 'Terminal control codes (TCC)' },
  { key: 'colors', constant: 'COLORS', title: 'Colours' },
] as const;

const codes: z.ZodType<CodeSpec[]> = z.array(
  z.strictObject({
    code: z.string().regex(/^[A-Z]{1,2}$/, 'expected one or two capital letters'),
    summary: z.string(),
    sets: z.record(z.string(), z.union([z.string(), z.boolean()])),
  }),
);

function check(files: Files): void {
  for (const { key } of TABLES) {
    refuseDuplicates(files, 'code', (spec) =>
      spec[key].map(({ code }, index) => ({ key: code, path: [key, index] })),
    );
  }
}

function typescript(files: Files): GeneratedFile[] {
  const constants = TABLES.map(({ key, constant }) => {
    const rows = files.flatMap(({ spec }) => spec[key]);
    return exportedConstant(constant, Object.fromEntries(rows.map(({ code, sets }) => [code, sets])));
  });
  return [typescriptFile('map-codes.ts', 'map-codes.yaml', constants)];
}

function docs(files: Files): GeneratedFile[] {
  const tables = TABLES.map(({ key, title }) => ({ title, rows: files.flatMap(({ spec }) => spec[key]) }));
  return [{ path: 'map-codes.md', text: renderTemplate('map-codes.md', { tables }) }];
}

export const mapCodes: Catalogue<MapCodesSpec> = {
  name: 'map-codes',
  schema: z.strictObject({ descriptors: codes, terminalControls: codes, colors: codes }),
  check,
  generators: { typescript, docs },
};
