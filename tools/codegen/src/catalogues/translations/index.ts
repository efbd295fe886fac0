import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { exportedConstant, typescriptFile } from '../../writing/typescript-file.js';
import { hasStrayBrace, STRAY_BRACE } from '../messages/placeholders.js';
import { messageId, messageText } from '../messages/schema.js';

const HIGHEST_LANGUAGE: number = 255;

interface TranslationSpec {
  language: number;
  messages: { id: string; text: string }[];
}

const schema: z.ZodType<TranslationSpec> = z.strictObject({
  language: z.int().min(1).max(HIGHEST_LANGUAGE).describe('As in a user profile; 1 is the default language'),
  messages: z.array(z.strictObject({ id: messageId, text: messageText })),
});

function check(files: readonly SpecFile<TranslationSpec>[]): void {
  refuseDuplicates(files, 'message', ({ language, messages }) =>
    messages.map(({ id }, index) => ({ key: `${id} of language ${language}`, path: ['messages', index] })),
  );
  for (const { spec, report } of files) {
    spec.messages.forEach(({ id, text }, index) => {
      if (hasStrayBrace(text)) {
        report(['messages', index, 'text'], `${id} ${STRAY_BRACE}`);
      }
    });
  }
}

function typescript(files: readonly SpecFile<TranslationSpec>[]): GeneratedFile[] {
  const translations: Record<number, Record<string, string>> = {};
  for (const { spec } of files) {
    const texts = Object.fromEntries(spec.messages.map(({ id, text }) => [id, text]));
    translations[spec.language] = { ...translations[spec.language], ...texts };
  }
  const type = 'Readonly<Record<number, Readonly<Record<string, string>>>>';
  const table = exportedConstant('TRANSLATIONS', translations, type);
  return [typescriptFile('translations.ts', 'translations/', [table])];
}

export const translations: Catalogue<TranslationSpec> = {
  name: 'translations',
  schema,
  check,
  generators: { typescript },
};
