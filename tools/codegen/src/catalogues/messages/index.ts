import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { markdownPage } from '../../writing/markdown-page.js';
import { placeholderFaults } from './placeholders.js';
import { groupSchema, type GroupSpec } from './schema.js';
import { typescript } from './typescript.js';

function check(files: readonly SpecFile<GroupSpec>[]): void {
  refuseDuplicates(files, 'group', ({ group }) => [{ key: group, path: ['group'] }]);
  refuseDuplicates(files, 'message', ({ messages }) =>
    messages.map(({ id }, index) => ({ key: id, path: ['messages', index, 'id'] })),
  );
  for (const { spec, report } of files) {
    spec.messages.forEach(({ id, text, operands = [] }, index) => {
      if (!id.startsWith(spec.group)) {
        report(['messages', index, 'id'], `${id} does not belong to group ${spec.group}`);
      }
      for (const fault of placeholderFaults(text, operands)) {
        report(['messages', index, 'text'], `${id} ${fault}`);
      }
    });
  }
}

function docs(files: readonly SpecFile<GroupSpec>[]): GeneratedFile[] {
  const groups = files.map(({ name, spec }) => ({
    ...spec,
    source: name,
    page: `messages/${spec.group.toLowerCase()}.md`,
    issuedCount: spec.messages.filter(({ issued }) => issued).length,
  }));
  const total = groups.flatMap(({ messages }) => messages).length;
  return [
    markdownPage('messages.md', 'messages/', 'message-groups.md', { groups, total }),
    ...groups.map((group) => markdownPage(group.page, group.source, 'message-group.md', group)),
  ];
}

export const messages: Catalogue<GroupSpec> = {
  name: 'messages',
  schema: groupSchema,
  check,
  generators: { typescript, docs },
};
