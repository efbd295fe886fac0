import { ERROR, WARNING } from '../diagnostic.js';
import type { AddressingMode, ResidenceMode } from '../object/object-module.js';

const STATEMENT_COLUMNS = 71;

export interface ControlStatement {
  readonly line: number;
  readonly text: string;
  readonly operation: string;
  /** `A(B,C),D` is `[{ name: 'A', values: ['B', 'C'] }, { name: 'D', values: [] }]`. */
  readonly operands: readonly { readonly name: string; readonly values: readonly string[] }[];
}

/** What control statements ask for. */
export interface LinkSettings {
  name: string;
  entry?: { readonly name: string; readonly statement: ControlStatement };
  amode?: AddressingMode;
  rmode?: ResidenceMode;
  reentrant?: boolean;
  readonly aliases: { readonly name: string; readonly symbol: string }[];
  readonly order: string[];
  /** Names that the automatic library call leaves alone. */
  readonly neverCall: Set<string>;
}

/** Sections to drop and names to change in the next module that is read. */
export interface ModuleEdits {
  readonly deleted: Set<string>;
  readonly renamed: Map<string, string>;
}

export interface ControlTarget {
  readonly settings: LinkSettings;
  readonly edits: ModuleEdits;
  include(member: string, library: string | undefined, statement: ControlStatement): void;
  report(cause: string, severity: number, statement: ControlStatement): void;
}

type Operand = ControlStatement['operands'][number];
type Action = (target: ControlTarget, operand: Operand, statement: ControlStatement) => void;

const AMODES: Record<string, AddressingMode | undefined> = { 24: 24, 31: 31, ANY: 'ANY' };
const RMODES: Record<string, ResidenceMode | undefined> = { 24: 24, 31: 'ANY', ANY: 'ANY' };

const ACTIONS: Record<string, Action | undefined> = {
  INCLUDE(target, { name, values }, statement) {
    if (values.length === 0) {
      target.include(name, undefined, statement);
    }
    values.forEach((member) => target.include(member, name, statement));
  },
  REPLACE({ edits }, { name, values }) {
    edits.deleted.add(name);
    edits.renamed.set(name, values[0] ?? name);
  },
  CHANGE: ({ edits }, { name, values }) => edits.renamed.set(name, values[0] ?? name),
  ENTRY: ({ settings }, { name }, statement) => (settings.entry ??= { name, statement }),
  NAME: ({ settings }, { name }) => (settings.name = name),
  ALIAS: ({ settings }, { name, values }) => settings.aliases.push({ name, symbol: values[0] ?? name }),
  ORDER: ({ settings }, { name }) => settings.order.push(name),
  MODE(target, { name, values: [value] }, statement) {
    if (name === 'AMODE' && AMODES[value] !== undefined) {
      target.settings.amode = AMODES[value];
    } else if (name === 'RMODE' && RMODES[value] !== undefined) {
      target.settings.rmode = RMODES[value];
    } else {
      target.report(
        'MODE takes AMODE(24), AMODE(31), AMODE(ANY), RMODE(24) and RMODE(ANY)',
        ERROR,
        statement,
      );
    }
  },
  LIBRARY({ settings }, { name, values }) {
    if (name === '' || name === '*') {
      values.forEach((symbol) => settings.neverCall.add(symbol));
    }
  },
  SETOPT({ settings }, { values }) {
    settings.reentrant = values.some((option) => /\b(RENT|REFR)\b/.test(option)) || settings.reentrant;
  },
};

/** They set what only MVS looks at. */
const WITHOUT_EFFECT = new Set(['SETCODE', 'SETSSI', 'IDENTIFY', 'PAGE']);
const OVERLAY_STATEMENTS = new Set(['OVERLAY', 'INSERT']);

export function obeyControl(lines: readonly string[], target: ControlTarget): void {
  for (const statement of parseControl(lines)) {
    const { operation, operands } = statement;
    const action = ACTIONS[operation];
    if (OVERLAY_STATEMENTS.has(operation)) {
      target.report(`${operation} is ignored: the module is linked without overlays`, WARNING, statement);
    } else if (WITHOUT_EFFECT.has(operation)) {
      continue;
    } else if (action === undefined) {
      target.report(`${operation} is not a linkage editor statement`, ERROR, statement);
    } else if (operands.length === 0) {
      target.report(`${operation} needs operands of the form NAME or NAME(NAME,...)`, ERROR, statement);
    } else {
      operands.forEach((operand) => action(target, operand, statement));
    }
  }
}

function parseControl(lines: readonly string[]): ControlStatement[] {
  const statements: ControlStatement[] = [];
  const wordsOf = (line: string): string[] =>
    line.slice(0, STATEMENT_COLUMNS).trim().toUpperCase().split(/\s+/);
  for (let index = 0; index < lines.length; index++) {
    const [operation, first = ''] = wordsOf(lines[index]);
    if (operation === '' || operation.startsWith('*') || operation === '/*') {
      continue;
    }
    const place = { line: index + 1, text: lines[index].trimEnd() };
    let field = first;
    while (field.endsWith(',') && index + 1 < lines.length) {
      field += wordsOf(lines[++index])[0];
    }
    statements.push({ ...place, operation, operands: parseOperands(field) });
  }
  return statements;
}

/** Gives no operands for a field that is malformed. */
function parseOperands(field: string): Operand[] {
  const matches = [...field.matchAll(/(?=.)([^,()]*)(?:\(((?:[^()]|\([^()]*\))*)\))?(?:,|$)/gy)];
  if (matches.map(([whole]) => whole).join('') !== field) {
    return [];
  }
  return matches.map(([, name, values]) => ({ name, values: values ? values.split(',') : [] }));
}
