import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document } from 'yaml';
import type { ValuePath } from '../catalogue.js';
import { causeOf, type Fault } from '../fault.js';
import { readText } from './read-text.js';

const QUOTING_HINT: string = 'if this is text, put quotes around it';
/** What the parser says about a plain text that holds a colon, or starts with a brace or the like. */
const QUOTING_ERRORS: readonly string[] = ['BLOCK_AS_IMPLICIT_KEY', 'UNEXPECTED_TOKEN', 'BAD_SCALAR_START'];

export interface YamlFile {
  readonly data: unknown;
  /** Records a fault at the line of a value. */
  readonly report: (path: ValuePath, cause: string) => void;
}

/** Undefined if the file cannot be read as YAML; `faults` then says why. */
export function readYaml(file: string, faults: Fault[]): YamlFile | undefined {
  try {
    const lineCounter = new LineCounter();
    const document = parseDocument(readText(file), { lineCounter, prettyErrors: false });
    const lineAt = (offset: number): number => lineCounter.linePos(offset).line;

    // One slip can set off many errors on its line; the first names the cause.
    const causes = new Map(
      syntaxFaults(document)
        .map(([offset, cause]) => [lineAt(offset), cause] as const)
        .reverse(),
    );
    if (causes.size > 0) {
      causes.forEach((cause, line) => faults.push({ file, line, cause }));
      return undefined;
    }
    return {
      data: document.toJS(),
      report: (path, cause) => void faults.push({ file, line: lineAt(offsetOf(document, path)), cause }),
    };
  } catch (error) {
    faults.push({ file, cause: `cannot be read: ${causeOf(error)}` });
    return undefined;
  }
}

function syntaxFaults(document: Document): [offset: number, cause: string][] {
  // Warnings count too: an unknown tag would silently drop the first word of `!Stop now`.
  const found = [...document.errors, ...document.warnings].map(({ pos, code, message }): [number, string] => [
    pos[0],
    QUOTING_ERRORS.includes(code) ? `${message}; ${QUOTING_HINT}` : message,
  ]);
  visit(document, {
    Alias(_, alias) {
      if (alias.resolve(document) === undefined) {
        found.push([alias.range?.[0] ?? 0, `*${alias.source} refers to no anchor; ${QUOTING_HINT}`]);
      }
    },
  });
  return found;
}

/** Where a key or list item starts; for a missing one, where its nearest parent does. */
function offsetOf(document: Document, path: ValuePath): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
      : undefined;
    const item: unknown = isSeq(node) ? node.items[Number(step)] : undefined;
    const start = pair?.key ?? item;
    offset = (isNode(start) ? start.range?.[0] : undefined) ?? offset;
    node = pair?.value ?? item;
  }
  return offset;
}
