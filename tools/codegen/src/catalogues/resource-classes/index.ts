import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { renderTemplate } from '../../writing/render-template.js';
import { exportedConstant, typescriptFile } from '../../writing/typescript-file.js';

interface ResourceClassesSpec {
  classes: {
    name: string;
    resource: string;
    levels: Partial<Record<string, string>>;
    siteExit: boolean;
    controlOnly: boolean;
  }[];
}

type Files = readonly SpecFile<ResourceClassesSpec>[];

const schema: z.ZodType<ResourceClassesSpec> = z.strictObject({
  classes: z.array(
    z.strictObject({
      name: z.string().regex(/^[A-Z]{1,8}$/, 'expected up to 8 capitals'),
      resource: z.string(),
      levels: z.partialRecord(z.enum(['READ', 'UPDATE', 'CONTROL', 'ALTER']), z.string()),
      siteExit: z.boolean().default(false),
      controlOnly: z.boolean().default(false),
    }),
  ),
});

function check(files: Files): void {
  refuseDuplicates(files, 'class', ({ classes }) =>
    classes.map(({ name }, index) => ({ key: name, path: ['classes', index] })),
  );
}

function typescript([{ spec }]: Files): GeneratedFile[] {
  const classes = spec.classes.map(({ name, siteExit, controlOnly }) => [name, { siteExit, controlOnly }]);
  return [
    typescriptFile('resource-classes.ts', 'resource-classes.yaml', [
      exportedConstant('RESOURCE_CLASSES', Object.fromEntries(classes)),
    ]),
  ];
}

function docs([{ spec }]: Files): GeneratedFile[] {
  const classes = spec.classes.map((entry) => ({
    ...entry,
    levels: Object.entries(entry.levels)
      .map(([level, meaning]) => `${level}: ${meaning}`)
      .join('. '),
  }));
  return [{ path: 'resource-classes.md', text: renderTemplate('resource-classes.md', { classes }) }];
}

export const resourceClasses: Catalogue<ResourceClassesSpec> = {
  name: 'resource-classes',
  schema,
  check,
  generators: { typescript, docs },
};
