import type { Api, ScreenMap, ScreenPosition } from '@complete370/complete-nucleus';
import type { AttentionKey } from '@complete370/tn3270';
import { COMMAND } from './screen.js';

/** The line that a PF key with the option `/D` puts on the command line. The monitor enters those of other keys. */
export function lineToComplete({ terminal }: Api, key: AttentionKey, values: object): string | undefined {
  const text =
    key.startsWith('PF') && COMMAND in values ? terminal.assignedKeys[Number(key.slice(2))] : undefined;
  return /^\/D +(.+)/is.exec(text ?? '')?.[1];
}

/** The line's first underscore, or else its end. */
export function firstBlank({ fields }: ScreenMap, line: string): ScreenPosition | undefined {
  const field = fields.find(({ name }) => name === COMMAND);
  const offset = line.includes('_') ? line.indexOf('_') : line.length;
  return field && { row: field.row, column: field.column + Math.min(offset, (field.length ?? 1) - 1) };
}
