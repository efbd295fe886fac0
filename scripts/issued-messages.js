import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const REFERENCE = /\b([A-Z][A-Z0-9]{2})\.\1\d{4}\b/;
const NOT_THE_PRODUCT = /\.test\.ts$|(^|[\\/])testing[\\/]/;
const MARK = /^ +issued: (true|false)\r?\n/gm;
const ID_LINE = /^( *)- id: (\w+)\r?\n/gm;

/** The ids that the packages' code names as `GROUP.ID`. Tests and comments do not count. */
export function issuedInCode(root) {
  const ids = new Set();
  for (const file of sourceFiles(root)) {
    const text = readFileSync(file, 'utf8');
    if (REFERENCE.test(text)) {
      addReferences(ts.createSourceFile(file, text, ts.ScriptTarget.Latest), ids);
    }
  }
  return ids;
}

function sourceFiles(root) {
  const packages = join(root, 'packages');
  return readdirSync(packages)
    .map((name) => join(packages, name, 'src'))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((name) => name.endsWith('.ts') && !NOT_THE_PRODUCT.test(name))
        .map((name) => join(folder, name)),
    );
}

function addReferences(node, ids) {
  if (ts.isPropertyAccessExpression(node) && REFERENCE.test(`${node.expression.text}.${node.name.text}`)) {
    ids.add(node.name.text);
  }
  ts.forEachChild(node, (child) => addReferences(child, ids));
}

/** Marks just the given ids as issued. It edits lines, so that the rest of each spec stays as it was laid out. */
export function rewriteMarks(root, ids) {
  const folder = join(root, 'specs', 'messages');
  for (const file of readdirSync(folder).map((name) => join(folder, name))) {
    const before = readFileSync(file, 'utf8');
    const after = before
      .replace(MARK, '')
      .replace(ID_LINE, (line, indent, id) => (ids.has(id) ? `${line}${indent}  issued: true\n` : line));
    if (after !== before) {
      writeFileSync(file, after);
    }
  }
}
