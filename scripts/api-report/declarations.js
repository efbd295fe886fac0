// What a package's types promise: its exports, and every declaration that a user reaches through them.
import { join } from 'node:path';
import { Node, Project, SyntaxKind } from 'ts-morph';
import { entryPoints, ROOT } from '../workspaces.js';

/** The declaration files of all packages, in memory. Bodies and comments are gone from them. */
export function emitDeclarations() {
  const sources = new Project({
    tsConfigFilePath: join(ROOT, 'tsconfig.json'),
    compilerOptions: { noEmit: false, noCheck: true, declaration: true, removeComments: true },
  });
  const declarations = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  for (const { filePath, text } of sources.emitToMemory({ emitOnlyDtsFiles: true }).getFiles()) {
    declarations.createSourceFile(filePath, text);
  }
  return declarations;
}

/** The exported names of each entry point, and the text of the exported and of the merely reached. */
export function publicTypes(declarations, workspace) {
  const exported = new Set();
  const entries = entryPoints(workspace).map(({ specifier, source }) => {
    const file = declarations.getSourceFileOrThrow(source.replace(/\.ts$/, '.d.ts'));
    const symbols = file.getExportSymbols();
    symbols.flatMap(declarationsOf).forEach((node) => exported.add(node));
    return { specifier, names: symbols.map(exportedName).sort() };
  });
  const reached = [...reachableFrom(exported)].filter((node) => !exported.has(node));
  return { entries, exported: printAll([...exported]), reached: printAll(reached) };
}

function exportedName(symbol) {
  const isValue = (node) => !Node.isInterfaceDeclaration(node) && !Node.isTypeAliasDeclaration(node);
  const isTypeOnly = (node) =>
    Node.isExportSpecifier(node) && (node.isTypeOnly() || node.getExportDeclaration().isTypeOnly());
  const targets = declarationsOf(symbol);
  const isType = symbol.getDeclarations().some(isTypeOnly) || (targets.length > 0 && !targets.some(isValue));
  return isType ? `type ${symbol.getName()}` : symbol.getName();
}

/** Top-level statements only. Those of other packages do not resolve here, and have their own report. */
function declarationsOf(symbol) {
  return ((symbol.getAliasedSymbol() ?? symbol).getDeclarations() ?? [])
    .map((node) => (Node.isVariableDeclaration(node) ? node.getVariableStatementOrThrow() : node))
    .filter((node) => Node.isSourceFile(node.getParent()));
}

function reachableFrom(roots) {
  const found = new Set(roots);
  // A set's iterator also visits what is added on the way.
  for (const node of found) {
    for (const identifier of node.getDescendantsOfKind(SyntaxKind.Identifier).filter(isReference)) {
      const symbol = identifier.getSymbol();
      (symbol === undefined ? [] : declarationsOf(symbol)).forEach((target) => found.add(target));
    }
  }
  return found;
}

function isReference(identifier) {
  return identifier.getParent().compilerNode.name !== identifier.compilerNode;
}

function printAll(nodes) {
  const keyed = nodes.map((node) => ({ name: nameOf(node), text: print(node) }));
  // The sort is stable, so overloads keep their order.
  return keyed.sort((a, b) => a.name.localeCompare(b.name, 'en')).map(({ text }) => text);
}

function nameOf(node) {
  return (Node.isVariableStatement(node) ? node.getDeclarations()[0] : node).getName?.() ?? '';
}

function print(node) {
  return node
    .getText()
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ +(#private|private (?!constructor).*);\n/gm, '')
    .replace(/import\("\.[^"]*"\)\./g, '');
}
