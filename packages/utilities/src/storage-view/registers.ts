import { hex } from './hex.js';

const PER_LINE: number = 4;

/** The sixteen general registers on four lines. */
export function registerPanel(registers: readonly number[]): string[] {
  const cells = registers.map((value, number) => `R${number}`.padEnd(4) + hex(value));
  return Array.from({ length: cells.length / PER_LINE }, (_, line) =>
    cells.slice(line * PER_LINE, (line + 1) * PER_LINE).join('    '),
  );
}
