import { expect } from 'vitest';
import { assemble, formatDiagnostic, link, standardMacros } from '../index.js';
import type { AssembleOptions, MacroLibrary } from '../index.js';

export function hexOf(bytes: Uint8Array) {
  return Buffer.from(bytes).toString('hex').toUpperCase();
}

/** Adds END if it is missing. A text that starts with a line end has its column 1 four blanks in. */
export function source(text: string) {
  const body = text.startsWith('\n') ? text.slice(1).replace(/^ {4}/gm, '').trimEnd() : text;
  return /^\S* +END\b/im.test(body) ? body : `${body}\n END`;
}

/** A line with a mark in column 72. */
export function continued(line: string) {
  return `${line.padEnd(71)}X`;
}

export function library(members: Record<string, string>): MacroLibrary {
  return { find: (name) => (name in members ? { fileName: name, source: members[name] } : undefined) };
}

/** The object of a source that must have no diagnostics. */
export function objectOf(text: string, options: AssembleOptions = {}) {
  const { diagnostics, object } = assemble(source(text), { fileName: 'test.asm', ...options });
  expect(diagnostics.map(formatDiagnostic)).toEqual([]);
  return object;
}

export function moduleOf(...texts: string[]) {
  const objects = texts.map((text) => objectOf(text));
  const { diagnostics, module } = link(objects, { name: 'TEST' });
  expect(diagnostics.map(formatDiagnostic)).toEqual([]);
  return module;
}

/** The bytes of all sections in hexadecimal, with dots where there is no text. */
export function codeOf(text: string, options: AssembleOptions = {}) {
  let code = '';
  for (const { address, bytes } of objectOf(text, options).text) {
    code = code.padEnd(2 * address, '.') + hexOf(bytes);
  }
  return code;
}

/** The texts of a source's MNOTEs of severity 1, which tests use to print values. */
export function notesOf(text: string, options: AssembleOptions = {}) {
  const { diagnostics } = assemble(source(text), { libraries: [standardMacros], ...options });
  return diagnostics.map((each) => (each.severity === 1 ? each.cause : formatDiagnostic(each)));
}

/** Each diagnostic as `line:column severity cause`. */
export function faultsOf(text: string, options: AssembleOptions = {}) {
  const { diagnostics } = assemble(source(text), options);
  return diagnostics.map(({ line, column, severity, cause }) => `${line}:${column} ${severity} ${cause}`);
}
