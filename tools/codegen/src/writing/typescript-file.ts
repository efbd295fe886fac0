import {
  IndentationText,
  NewLineKind,
  Project,
  StructureKind,
  VariableDeclarationKind,
  type StatementStructures,
  type TypeAliasDeclarationStructure,
  type VariableStatementStructure,
} from 'ts-morph';
import type { GeneratedFile } from '../catalogue.js';
import { generatedMark } from './generated-mark.js';

const project: Project = new Project({
  useInMemoryFileSystem: true,
  skipLoadingLibFiles: true,
  manipulationSettings: { indentationText: IndentationText.TwoSpaces, newLineKind: NewLineKind.LineFeed },
});

/** `source` names the spec that a reader should edit instead. */
export function typescriptFile(
  path: string,
  source: string,
  statements: readonly (StatementStructures | string)[],
): GeneratedFile {
  const file = project.createSourceFile(path, { statements: [...statements] }, { overwrite: true });
  return { path, text: `// ${generatedMark(source)}\n\n${file.getFullText()}` };
}

/** `export const name: type = value`, or `... as const` without a type. The value is plain data. */
export function exportedConstant(name: string, value: unknown, type?: string): VariableStatementStructure {
  const literal = JSON.stringify(value, undefined, 2);
  return {
    kind: StructureKind.VariableStatement,
    isExported: true,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, type, initializer: type === undefined ? `${literal} as const` : literal }],
  };
}

/** A one-line doc comment. The text can neither end the comment nor add a tag to it. */
export function docComment(text: string): string {
  const inert = text.replace(/\s+/g, ' ').replaceAll('*/', '*\\/').replaceAll('@', '\\@');
  return `/** ${inert.trim()} */`;
}

/** `export type name = 'a' | 'b'` */
export function exportedUnion(name: string, values: readonly string[]): TypeAliasDeclarationStructure {
  const members = [...new Set(values)].map((value) => JSON.stringify(value));
  return { kind: StructureKind.TypeAlias, isExported: true, name, type: members.join(' | ') || 'never' };
}
