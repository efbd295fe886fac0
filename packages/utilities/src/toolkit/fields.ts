import type { FieldStyle, MapField } from '@complete370/complete-nucleus';

/** The look of every utility, by the role of a field. */
export const STYLES = {
  title: { color: 'white', display: 'bright' },
  label: { color: 'turquoise' },
  rule: { color: 'blue' },
  value: { color: 'yellow' },
  input: { access: 'input', color: 'green', highlight: 'underscore' },
  message: { color: 'red', display: 'bright' },
  notice: { color: 'white', display: 'bright' },
} as const satisfies Record<string, FieldStyle>;

export function label(row: number, column: number, text: string, style: FieldStyle = STYLES.label): MapField {
  return { row, column, text, ...style };
}

export function rule(row: number, column: number, length: number): MapField {
  return label(row, column, '-'.repeat(length), STYLES.rule);
}

export function output(
  name: string,
  row: number,
  column: number,
  length: number,
  style: FieldStyle = STYLES.value,
): MapField {
  return { name, row, column, length, ...style };
}

export function input(
  name: string,
  row: number,
  column: number,
  length: number,
  style: FieldStyle = {},
): MapField {
  return { name, row, column, length, ...STYLES.input, ...style };
}

/** `Name ......:`, `width` characters in all. */
export function leader(text: string, width: number): string {
  return `${`${text} `.padEnd(width - 1, '.')}:`;
}
