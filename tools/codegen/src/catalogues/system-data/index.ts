import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { renderTemplate } from '../../writing/render-template.js';
import { exportedConstant, exportedUnion, typescriptFile } from '../../writing/typescript-file.js';

interface SystemDataSpec {
  containers: { name: string; ddName: string; recordSize: number }[];
  views: { name: string; id: number; container: string; open: boolean; own?: boolean; summary: string }[];
}

type Files = readonly SpecFile<SystemDataSpec>[];

const name: z.ZodString = z.string().regex(/^[A-Z][A-Z0-9]{0,7}$/, 'expected up to 8 capitals and digits');

const schema: z.ZodType<SystemDataSpec> = z.strictObject({
  containers: z.array(z.strictObject({ name, ddName: name, recordSize: z.int().positive() })),
  views: z.array(
    z.strictObject({
      name,
      id: z.int().min(1).max(0xffff),
      container: name,
      open: z.boolean().default(false),
      own: z.boolean().optional(),
      summary: z.string(),
    }),
  ),
});

function check(files: Files): void {
  refuseDuplicates(files, 'view', ({ views }) =>
    views.map((view, index) => ({ key: view.name, path: ['views', index] })),
  );
  for (const { spec, report } of files) {
    spec.views.forEach((view, index) => {
      const first = spec.views.find(({ id }) => id === view.id) ?? view;
      if (!spec.containers.some((container) => container.name === view.container)) {
        report(['views', index], `there is no container ${view.container}`);
      }
      if (first !== view && (first.container !== view.container || first.open || view.open)) {
        report(['views', index], `${view.name} cannot share the records of ${first.name}`);
      }
    });
  }
}

function typescript([{ spec }]: Files): GeneratedFile[] {
  const views = spec.views.map(({ name, id, container, open }) => [name, { name, id, container, open }]);
  const monitorViews = spec.views.filter(({ open }) => !open).map((view) => view.name);
  return [
    typescriptFile('system-data.ts', 'system-data.yaml', [
      exportedConstant('CONTAINERS', spec.containers),
      exportedConstant('VIEWS', Object.fromEntries(views)),
      exportedUnion('MonitorViewName', monitorViews),
    ]),
  ];
}

function docs([{ spec }]: Files): GeneratedFile[] {
  const views = spec.views.map((view) => ({
    ...view,
    id: view.id.toString(16).toUpperCase().padStart(4, '0'),
  }));
  return [{ path: 'sdam-views.md', text: renderTemplate('sdam-views.md', { ...spec, views }) }];
}

export const systemData: Catalogue<SystemDataSpec> = {
  name: 'system-data',
  schema,
  check,
  generators: { typescript, docs },
};
