import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { renderTemplate } from '../../writing/render-template.js';
import { exportedConstant, typescriptFile } from '../../writing/typescript-file.js';

interface IdcamsSpec {
  abbreviations: Record<string, string[]>;
  commands: string[];
  /** A list within `ignored` is one that several commands share. */
  operands: { of: string; used: string[]; ignored: (string | string[])[] }[];
  messages: { name: string; id: string; text: string }[];
}

const keyword: z.ZodString = z.string().regex(/^[A-Z]+$/);

const schema: z.ZodType<IdcamsSpec> = z.strictObject({
  abbreviations: z.record(keyword, z.array(keyword)),
  commands: z.array(keyword),
  operands: z.array(
    z.strictObject({
      of: z.string(),
      used: z.array(keyword),
      ignored: z.array(z.union([keyword, z.array(keyword)])),
    }),
  ),
  messages: z.array(
    z.strictObject({ name: z.string(), id: z.string().regex(/^IDC\d{4,5}I$/), text: z.string() }),
  ),
});

function check(files: readonly SpecFile<IdcamsSpec>[]): void {
  refuseDuplicates(files, 'message', ({ messages }) =>
    messages.flatMap(({ id, name }, index) => [id, name].map((key) => ({ key, path: ['messages', index] }))),
  );
  refuseDuplicates(files, 'keyword', ({ abbreviations }) =>
    Object.entries(abbreviations).flatMap(([full, short]) =>
      [full, ...short].map((key) => ({ key, path: ['abbreviations', full] })),
    ),
  );
}

function typescript([{ spec }]: readonly SpecFile<IdcamsSpec>[]): GeneratedFile[] {
  const fullForms = Object.entries(spec.abbreviations).flatMap(([full, short]) =>
    short.map((each) => [each, full]),
  );
  const operands = spec.operands.map(({ of, used, ignored }) => [of, { used, ignored: ignored.flat() }]);
  const messages = spec.messages.map(({ name, id, text }) => [name, `${id} ${text}`]);
  return [
    typescriptFile('idcams.ts', 'idcams.yaml', [
      exportedConstant(
        'FULL_FORMS',
        Object.fromEntries(fullForms),
        'Readonly<Record<string, string | undefined>>',
      ),
      exportedConstant('COMMANDS', spec.commands),
      exportedConstant('OPERANDS', Object.fromEntries(operands)),
      exportedConstant('MESSAGES', Object.fromEntries(messages)),
    ]),
  ];
}

function docs([{ spec }]: readonly SpecFile<IdcamsSpec>[]): GeneratedFile[] {
  const list = (names: string[]): string =>
    names
      .map((name) => (name in spec.abbreviations ? `${name} (${spec.abbreviations[name].join(', ')})` : name))
      .join(', ');
  const operands = spec.operands.map(({ of, used, ignored }) => ({
    of,
    used: list(used),
    ignored: list(ignored.flat()),
  }));
  const page = renderTemplate('idcams.md', {
    commands: list(spec.commands),
    operands,
    messages: spec.messages,
  });
  return [{ path: 'idcams.md', text: page }];
}

export const idcams: Catalogue<IdcamsSpec> = {
  name: 'idcams',
  schema,
  check,
  generators: { typescript, docs },
};
