import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { markdownPage } from '../../writing/markdown-page.js';
import { exportedConstant, typescriptFile } from '../../writing/typescript-file.js';
import { check } from './check.js';
import { sysparmInterfaces } from './interfaces.js';
import { newSysparmFile } from './new-file.js';
import { parserRow } from './parser-table.js';
import { isSetting, schema, settingsOf, type SettingSpec, type SysparmsSpec } from './schema.js';
import { describeDefault, describeSetting, describeValue, partsOf } from './wording.js';

const SOURCE: string = 'sysparms.yaml';

function typescript(files: readonly SpecFile<SysparmsSpec>[]): GeneratedFile[] {
  const sections = files.flatMap(({ spec }) => spec.sections);
  const rows = sections.flatMap(({ sysparms }) => sysparms.map(parserRow));
  return [
    typescriptFile('sysparms.ts', SOURCE, [sysparmInterfaces(settingsOf(sections))]),
    typescriptFile('sysparm-table.ts', SOURCE, [
      "import type { KeywordDefinition } from '../config/definitions.js';",
      exportedConstant('KEYWORDS', rows, 'readonly KeywordDefinition[]'),
    ]),
    typescriptFile('new-sysparm-file.ts', SOURCE, [
      exportedConstant('NEW_SYSPARM_FILE', newSysparmFile(sections), 'string'),
    ]),
  ];
}

function documented(setting: SettingSpec): object {
  return {
    ...setting,
    expected: describeSetting(setting),
    shownDefault: describeDefault(setting),
    replacedBy: setting.unique === true ? undefined : setting.unique,
    parts: partsOf(setting.value).map((part) => ({
      ...part,
      expected: describeValue(part.value),
      whenOmitted: part.default ?? (part.optional || part.value.type === 'flag' ? 'none' : 'an error'),
    })),
  };
}

function docs(files: readonly SpecFile<SysparmsSpec>[]): GeneratedFile[] {
  const sections = files.flatMap(({ spec }) => spec.sections);
  const keywordsByReason = new Map<string, string[]>();
  for (const sysparm of sections.flatMap(({ sysparms }) => sysparms)) {
    if (!isSetting(sysparm)) {
      const others = keywordsByReason.get(sysparm.noMeaningHere) ?? [];
      keywordsByReason.set(sysparm.noMeaningHere, [...others, sysparm.keyword]);
    }
  }
  return [
    markdownPage('sysparms.md', SOURCE, 'sysparms.md', {
      sections: sections
        .map((section) => ({ title: section.title, settings: settingsOf([section]).map(documented) }))
        .filter(({ settings }) => settings.length > 0),
      ignored: [...keywordsByReason].map(([reason, keywords]) => ({ reason, keywords })),
    }),
  ];
}

export const sysparms: Catalogue<SysparmsSpec> = {
  name: 'sysparms',
  schema,
  check,
  generators: { typescript, docs },
};
