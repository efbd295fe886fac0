import {
  IndentationText,
  NewLineKind,
  Project,
  StructureKind,
  VariableDeclarationKind,
  type StatementStructures,
  type VariableStatementStructure,
} from 'ts-morph';
import type { GeneratedFile } from '../catalogue.js';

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
  return { path, text: `// Generated from ${source}. Do not edit.\n\n${file.getFullText()}` };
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
