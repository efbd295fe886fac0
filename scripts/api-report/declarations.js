// What a package's types promise: its exports, and every declaration that a user reaches through them.
import { join } from 'node:path';
import { Node, Project, ts } from 'ts-morph';
import { entryPoints, ROOT } from '../workspaces.js';

/** The declaration files of all packages, in memory. Bodies and comments are gone from them. */
export function emitDeclarations() {
  const sources = new Project({
    tsConfigFilePath: join(ROOT, 'tsconfig.json'),
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      removeComments: true,
      stripInternal: true,
    },
    skipFileDependencyResolution: true,
  });
  const declarations = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  for (const { filePath, text } of sources.emitToMemory({ emitOnlyDtsFiles: true }).getFiles()) {
    declarations.createSourceFile(filePath, text);
  }
  return declarations;
}

/** The exported names of each entry point, and the text of the exported and of the merely reached. */
export function publicTypes(declarations, workspace) {
  const entries = entryPoints(workspace)
    .filter(isPromised)
    .map(({ specifier, source }) => ({
      specifier,
      symbols: declarations.getSourceFileOrThrow(source.replace(/\.ts$/, '.d.ts')).getExportSymbols(),
    }));
  const symbols = entries.flatMap((entry) => entry.symbols);
  const exported = new Set(symbols.flatMap(declarationsOf));
  const values = new Set(symbols.filter(isValue).flatMap(declarationsOf));

  const usable = new Map([...exported].map((node) => [node, []]));
  // A map's iterator also visits what is added on the way.
  for (const node of usable.keys()) {
    const hidden = hiddenMembers(node, values.has(node));
    usable.set(node, hidden);
    references(node, hidden).forEach((target) => usable.has(target) || usable.set(target, []));
  }
  return {
    entries: entries.map(({ specifier, symbols }) => ({ specifier, names: exportedNames(symbols) })),
    exported: printAll([...usable].filter(([node]) => exported.has(node))),
    reached: printAll([...usable].filter(([node]) => !exported.has(node))),
  };
}

function isPromised({ specifier }) {
  return !specifier.endsWith('/internal');
}

function exportedNames(symbols) {
  const values = symbols.filter(isValue).map((symbol) => symbol.getName());
  const types = symbols.filter((symbol) => !isValue(symbol)).map((symbol) => `type ${symbol.getName()}`);
  return [...values.sort(), ...types.sort()];
}

function isValue(symbol) {
  const isType = (node) => Node.isInterfaceDeclaration(node) || Node.isTypeAliasDeclaration(node);
  const isTypeOnly = (node) => ts.isTypeOnlyImportOrExportDeclaration(node.compilerNode);
  const targets = declarationsOf(symbol);
  return !symbol.getDeclarations().some(isTypeOnly) && (targets.length === 0 || !targets.every(isType));
}

/** Top-level statements only. Those of other packages do not resolve here, and have their own report. */
function declarationsOf(symbol) {
  return (symbol.getAliasedSymbol() ?? symbol)
    .getDeclarations()
    .map((node) => (Node.isVariableDeclaration(node) ? node.getVariableStatementOrThrow() : node))
    .filter((node) => Node.isSourceFile(node.getParent()));
}

/** Who has a class only as a type can neither construct it nor call its static members. */
function hiddenMembers(node, isExportedValue) {
  const members = Node.isClassDeclaration(node) ? node.getMembers() : [];
  const needsTheClass = (member) => Node.isConstructorDeclaration(member) || member.isStatic();
  const isPrivate = (member) => /^(#|private )/.test(member.getText());
  return members.filter((member) => isPrivate(member) || (!isExportedValue && needsTheClass(member)));
}

function references(node, hidden) {
  const found = [];
  node.forEachDescendant((child, traversal) => {
    if (hidden.includes(child)) {
      traversal.skip();
    } else if (Node.isIdentifier(child) && child.getParent().compilerNode.name !== child.compilerNode) {
      found.push(child.getSymbol());
    }
  });
  return found.filter((symbol) => symbol !== undefined).flatMap(declarationsOf);
}

function printAll(declarations) {
  const printed = declarations.map(([node, hidden]) => ({ name: nameOf(node), text: print(node, hidden) }));
  // The sort is stable, so overloads keep their order.
  return printed.sort((a, b) => a.name.localeCompare(b.name, 'en')).map(({ text }) => text);
}

function nameOf(node) {
  return (Node.isVariableStatement(node) ? node.getDeclarations()[0] : node).getName?.() ?? '';
}

function print(node, hidden) {
  return hidden
    .reduce((text, member) => text.replace(member.getFullText(), ''), node.getText())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\("\.[^"]*"\)\./g, '');
}
