import type { AttentionKey } from '@complete370/tn3270';
import type { Dialog } from './dialog.js';
import { attempt, Problem, problem, type Action, type LEAVE, type Outcome } from './outcome.js';
import { COMMAND, type KeyLabels } from './screen.js';

export interface CommandName {
  /** Its capitals are the shortest form: `DELete` takes DEL, DELE, DELET and DELETE. */
  readonly name: string;
  /** Written in the same way. */
  readonly aliases?: readonly string[];
  /** For the help, such as `name [offset]`. */
  readonly operands?: string;
  readonly summary: string;
}

export interface Command<Context> extends CommandName {
  readonly run: Action<[context: Context, operand: string]>;
}

/** What PF keys do, with their labels for the legend. */
export type KeyActions<Arguments extends unknown[]> = Readonly<
  Partial<Record<AttentionKey, { readonly label: string; readonly run: Action<Arguments> }>>
>;

export function labelsOf(keys: KeyActions<never> = {}): KeyLabels {
  return Object.fromEntries(Object.entries(keys).map(([key, { label }]) => [key, label]));
}

export function findCommand<Entry extends CommandName>(
  table: readonly Entry[],
  word: string,
): Entry | undefined {
  const wanted = word.toUpperCase();
  const fits = (name: string): boolean =>
    wanted.length >= name.replace(/[a-z].*/, '').length && name.toUpperCase().startsWith(wanted);
  return table.find(({ name, aliases = [] }) => [name, ...aliases].some(fits));
}

/** The verb in upper case, and the rest as it was typed. A blank, a comma or `=` parts them. */
export function splitCommand(line: string): [verb: string, operand: string] {
  const [, verb = '', operand = ''] = /^([^ ,=]*) *[,=]? *(.*)$/s.exec(line.trim()) ?? [];
  return [verb.toUpperCase(), operand];
}

/** Carries out a command line. A problem puts the cursor back on it. */
export async function obey<Context>(
  dialog: Dialog,
  table: readonly Command<Context>[],
  context: Context,
  line: string,
): Promise<Outcome | typeof LEAVE> {
  const [verb, operand] = splitCommand(line);
  const command = findCommand(table, verb);
  const outcome =
    command === undefined
      ? problem(dialog.notices.unknownCommand)
      : await attempt(() => command.run(context, operand));
  return outcome instanceof Problem ? outcome.at(COMMAND) : outcome;
}

/** Rows for `withTable`. */
export function commandRows(table: readonly CommandName[]): [string, string][] {
  return table.map(({ name, aliases = [], operands = '', summary }) => [
    `${[name, ...aliases].join(', ')} ${operands}`.trimEnd(),
    summary,
  ]);
}
