import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { renderTemplate } from '../../writing/render-template.js';
import { exportedConstant, typescriptFile } from '../../writing/typescript-file.js';

interface Keyword {
  name: string;
  code: number;
  kind: 'number' | 'address' | 'name' | 'options' | 'exit';
  macros: string;
  summary: string;
}

interface OptionGroup {
  several?: boolean;
  bits: Record<string, number>;
}

interface VsamMacrosSpec {
  keywords: Keyword[];
  options: Record<string, OptionGroup[]>;
}

type Files = readonly SpecFile<VsamMacrosSpec>[];

const word: z.ZodString = z.string().regex(/^[A-Z]{1,8}$/, 'expected up to 8 capital letters');

const schema: z.ZodType<VsamMacrosSpec> = z.strictObject({
  keywords: z.array(
    z.strictObject({
      name: word,
      code: z.int().min(1).max(0xff),
      kind: z.enum(['number', 'address', 'name', 'options', 'exit']),
      macros: z.string().regex(/^G?M?S?T?$/, 'expected some of GMST'),
      summary: z.string(),
    }),
  ),
  options: z.record(
    word,
    z.array(z.strictObject({ several: z.boolean().optional(), bits: z.record(word, z.int().min(0)) })),
  ),
});

/** In the order of their function codes, from 1. */
const MACROS: readonly string[] = ['GENCB', 'MODCB', 'SHOWCB', 'TESTCB'];
/** SHOWCB's other keywords are among its FIELDS. */
const SHOWCB_OPERANDS: readonly string[] = ['ACB', 'EXLST', 'RPL', 'AREA', 'LENGTH', 'OBJECT'];

function check(files: Files): void {
  for (const property of ['name', 'code'] as const) {
    refuseDuplicates(files, `keyword ${property}`, ({ keywords }) =>
      keywords.map((keyword, index) => ({ key: keyword[property], path: ['keywords', index] })),
    );
  }
}

function defaultOf(groups: OptionGroup[]): number {
  return groups.reduce((sum, { bits }) => sum | Object.values(bits)[0], 0);
}

function typescript([{ spec }]: Files): GeneratedFile[] {
  const keywords = spec.keywords.map(({ name, code, kind, macros }) => ({ name, code, kind, macros }));
  const options = Object.entries(spec.options).map(([keyword, groups]) => [
    keyword,
    Object.fromEntries([
      ...groups.flatMap(({ bits }) => Object.entries(bits)),
      ['default', defaultOf(groups)],
    ]),
  ]);
  return [
    typescriptFile('vsam-macros.ts', 'vsam-macros.yaml', [
      exportedConstant('KEYWORDS', keywords),
      exportedConstant('OPTIONS', Object.fromEntries(options)),
    ]),
  ];
}

function macros([{ spec }]: Files): GeneratedFile[] {
  const options = Object.entries(spec.options).flatMap(([keyword, groups]) =>
    groups.flatMap(({ several, bits }) => {
      const group = Object.values(bits).reduce((sum, bit) => sum | bit, 0);
      return Object.entries(bits).map(([name, bit]) => ({
        keyword,
        name,
        bit,
        group,
        own: several ? bit : group,
      }));
    }),
  );
  const defaults = Object.entries(spec.options).map(([keyword, groups]) => ({
    keyword,
    bits: defaultOf(groups),
  }));
  const takes = (macro: string, { name, macros }: Keyword): boolean =>
    macro === 'SHOWCB' ? SHOWCB_OPERANDS.includes(name) : macros.includes(macro[0]);
  const fields = spec.keywords.filter((keyword) => keyword.macros.includes('S'));
  return [
    { path: 'VS$BITS.mac', text: renderTemplate('vsam-options.mac', { options, defaults }) },
    ...MACROS.map((macro, index) => ({
      path: `${macro}.mac`,
      text: renderTemplate('vsam-manipulation.mac', {
        macro,
        code: index + 1,
        keywords: spec.keywords
          .filter((keyword) => takes(macro, keyword))
          .map((keyword) => ({
            ...keyword,
            kind: keyword.kind.toUpperCase(),
            operand: `&${keyword.name}=,`,
          })),
        fields: macro === 'SHOWCB' ? fields : undefined,
      }),
    })),
  ];
}

function docs([{ spec }]: Files): GeneratedFile[] {
  const keywords = spec.keywords.map((keyword) => ({
    ...keyword,
    macros: MACROS.filter((macro) => keyword.macros.includes(macro[0])).join(', '),
  }));
  const options = Object.entries(spec.options).map(([keyword, groups]) => ({
    keyword,
    groups: groups.map(({ bits }) => Object.keys(bits).join(', ')).join('; '),
  }));
  return [{ path: 'vsam-macros.md', text: renderTemplate('vsam-macros.md', { keywords, options }) }];
}

export const vsamMacros: Catalogue<VsamMacrosSpec> = {
  name: 'vsam-macros',
  schema,
  check,
  generators: { typescript, macros, docs },
};
