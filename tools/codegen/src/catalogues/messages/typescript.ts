import { StructureKind, type StatementStructures } from 'ts-morph';
import type { GeneratedFile, SpecFile } from '../../catalogue.js';
import { renderTemplate } from '../../writing/render-template.js';
import { docComment, exportedConstant, typescriptFile } from '../../writing/typescript-file.js';
import { textParts } from './placeholders.js';
import type { GroupSpec, MessageSpec } from './schema.js';

const SOURCE: string = 'messages/';

/** The output imports nothing from outside itself, so a site can compile it anywhere. */
export function typescript(files: readonly SpecFile<GroupSpec>[]): GeneratedFile[] {
  return [
    typescriptFile('message-types.ts', SOURCE, [renderTemplate('message-types.ts', {})]),
    catalogueFile(files.map(({ spec }) => spec)),
    ...files.map(groupFile),
  ];
}

function catalogueFile(groups: readonly GroupSpec[]): GeneratedFile {
  const titles = groups.map(({ group, title }) => ({ group, title }));
  const entries = groups.flatMap(({ group, messages }) =>
    messages.map(({ id, text, operands = [], explanation = '', issued = false }) => ({
      id,
      group,
      text,
      operands,
      explanation,
      issued,
    })),
  );
  return typescriptFile('messages.ts', SOURCE, [
    typeImport('./message-types.js', ['MessageEntry', 'MessageGroup']),
    exportedConstant('MESSAGE_GROUPS', titles, 'readonly MessageGroup[]'),
    exportedConstant('MESSAGES', entries, 'readonly MessageEntry[]'),
  ]);
}

function groupFile({ name, spec }: SpecFile<GroupSpec>): GeneratedFile {
  const hasOperands = spec.messages.some(({ operands = [] }) => operands.length > 0);
  const members = spec.messages.flatMap(memberLines).map((line) => `  ${line}`);
  return typescriptFile(`groups/${spec.group.toLowerCase()}.ts`, name, [
    typeImport('../message-types.js', hasOperands ? ['Message', 'Operand'] : ['Message']),
    ['', docComment(spec.title), `export const ${spec.group} = {`, ...members, '} as const;'].join('\n'),
  ]);
}

function memberLines({ id, text, operands = [] }: MessageSpec): string[] {
  const fields = operands.map((name) => `${name}: Operand`).join('; ');
  const values = operands.map((name) => `${name}: operands.${name}`).join(', ');
  const parameter = operands.length > 0 ? `operands: { ${fields} }` : '';
  return [
    docComment(text),
    `${id}: (${parameter}): Message<'${id}'> => ({`,
    `  id: '${id}',`,
    `  text: ${templateLiteral(text)},`,
    `  operands: {${values && ` ${values} `}},`,
    '}),',
  ];
}

function templateLiteral(text: string): string {
  const parts = textParts(text).map((part) =>
    'operand' in part ? `\${operands.${part.operand}}` : part.literal.replace(/[\\`$]/g, '\\$&'),
  );
  return `\`${parts.join('')}\``;
}

function typeImport(moduleSpecifier: string, namedImports: string[]): StatementStructures {
  return { kind: StructureKind.ImportDeclaration, isTypeOnly: true, moduleSpecifier, namedImports };
}
