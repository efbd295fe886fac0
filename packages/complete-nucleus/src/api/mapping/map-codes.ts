import { COLORS, FIELD_DESCRIPTORS, TERMINAL_CONTROLS } from '../../generated/map-codes.js';
import { remembering } from './remembering.js';
import type { FieldStyle, MapOutput } from './screen-map.js';

export interface DescribedStyle extends FieldStyle {
  readonly required?: boolean;
}

/** The style that field descriptor codes and a colour code give. Undefined if one is unknown. */
export function styleOf(descriptors: string, color: string): DescribedStyle | undefined {
  const described = combined<DescribedStyle>(FIELD_DESCRIPTORS, [...descriptors]);
  const colored = combined<DescribedStyle>(COLORS, [color]);
  return described && colored && { ...described, ...colored };
}

/** The options that terminal control codes give. Undefined if one is unknown. */
export const controlsOf: (codes: string) => MapOutput | undefined = remembering((codes) =>
  combined<MapOutput>(TERMINAL_CONTROLS, [...codes]),
);

function combined<Settings extends object>(
  table: Record<string, Settings>,
  codes: string[],
): Settings | undefined {
  const given = codes.filter((code) => code.trim() !== '');
  if (!given.every((code) => Object.hasOwn(table, code))) {
    return undefined;
  }
  return Object.assign({}, ...given.map((code) => table[code])) as Settings;
}
