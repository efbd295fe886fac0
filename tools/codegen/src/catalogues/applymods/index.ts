import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { markdownPage } from '../../writing/markdown-page.js';
import { renderTemplate } from '../../writing/render-template.js';
import { exportedConstant, exportedUnion, typescriptFile } from '../../writing/typescript-file.js';

const SOURCE: string = 'applymods.yaml';

interface ApplymodSpec {
  number: number;
  name?: string;
  effect?: string;
  online?: boolean;
  unassigned?: boolean;
  noMeaningHere?: string;
}

interface ApplymodsSpec {
  applymods: ApplymodSpec[];
}

interface Applymod {
  number: number;
  name: string;
  effect: string;
  online: boolean;
  status: 'effective' | 'unassigned' | 'no-meaning-here';
  reason?: string;
}

const schema: z.ZodType<ApplymodsSpec> = z.strictObject({
  applymods: z.array(
    z.strictObject({
      number: z.int().positive(),
      name: z
        .string()
        .regex(/^[a-z][A-Za-z0-9]*$/, 'expected a camelCase name, such as europeanDates')
        .describe('What code calls it')
        .optional(),
      effect: z.string().min(1).describe('What changes when it is on').optional(),
      online: z.boolean().describe('False if a running system cannot change it').optional(),
      unassigned: z.boolean().describe('True if the number has no function').optional(),
      noMeaningHere: z.string().min(1).describe('Why it changes nothing in this product').optional(),
    }),
  ),
});

function complete({ number, name, effect, online, unassigned, noMeaningHere }: ApplymodSpec): Applymod {
  const assignedStatus = noMeaningHere === undefined ? 'effective' : 'no-meaning-here';
  return {
    number,
    name: name ?? `unassigned${number}`,
    effect: effect ?? 'None: the number is not in use.',
    online: online ?? true,
    status: unassigned ? 'unassigned' : assignedStatus,
    reason: noMeaningHere,
  };
}

function check(files: readonly SpecFile<ApplymodsSpec>[]): void {
  refuseDuplicates(files, 'applymod', ({ applymods }) =>
    applymods.flatMap(({ number, name }, index) => [
      { key: number, path: ['applymods', index, 'number'] },
      ...(name === undefined ? [] : [{ key: name, path: ['applymods', index, 'name'] }]),
    ]),
  );
  for (const { spec, report } of files) {
    spec.applymods.forEach(({ number, name, effect, unassigned, noMeaningHere }, index) => {
      if (unassigned && (name ?? effect ?? noMeaningHere) !== undefined) {
        report(['applymods', index], `applymod ${number} is unassigned, so it has no name, effect or reason`);
      } else if (!unassigned && (name === undefined || effect === undefined)) {
        report(['applymods', index], `applymod ${number} needs a name and an effect, or unassigned: true`);
      }
    });
  }
}

function merged(files: readonly SpecFile<ApplymodsSpec>[]): Applymod[] {
  const all = files.flatMap(({ spec }) => spec.applymods.map(complete));
  return all.sort((first, second) => first.number - second.number);
}

function typescript(files: readonly SpecFile<ApplymodsSpec>[]): GeneratedFile[] {
  const all = merged(files);
  const names = all.map(({ name }) => name);
  return [
    typescriptFile('applymods.ts', SOURCE, [
      exportedUnion('ApplymodName', names),
      renderTemplate('applymod-types.ts', {}),
      exportedConstant('APPLYMODS', all, 'readonly Applymod[]'),
      exportedConstant('APPLYMOD', Object.fromEntries(all.map(({ name, number }) => [name, number]))),
    ]),
  ];
}

function docs(files: readonly SpecFile<ApplymodsSpec>[]): GeneratedFile[] {
  const withStatus = (wanted: Applymod['status']): Applymod[] =>
    merged(files).filter(({ status }) => status === wanted);
  return [
    markdownPage('applymods.md', SOURCE, 'applymods.md', {
      effective: withStatus('effective'),
      meaningless: withStatus('no-meaning-here'),
      unassigned: withStatus('unassigned'),
    }),
  ];
}

export const applymods: Catalogue<ApplymodsSpec> = {
  name: 'applymods',
  schema,
  check,
  generators: { typescript, docs },
};
