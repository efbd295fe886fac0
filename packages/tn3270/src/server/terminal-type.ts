import type { ScreenSize } from '../data-stream/types.js';
import { MODELS, type Model } from '../generated/terminals.js';
import type { Device } from './types.js';

/** What the name of a terminal type tells. */
export type TerminalType = Pick<
  Device,
  'kind' | 'type' | 'model' | 'rows' | 'columns' | 'extended' | 'color'
>;

const DISPLAY: RegExp = /^IBM-(3277|3278|3279|3179|3180)-([2-5])(-E)?$/;
/** Its size is known only from a query. */
const DYNAMIC: string = 'IBM-DYNAMIC';
const PRINTER: string = 'IBM-3287-1';
const SMALLEST: Pick<Device, 'model' | 'rows' | 'columns'> = { model: 2, ...MODELS[2] };
const MAX_TYPE_LENGTH: number = 40;

/** Gives undefined for anything but a 3270. */
export function parseTerminalType(name: string): TerminalType | undefined {
  const type = name.trim().toUpperCase();
  if (type === DYNAMIC || type === PRINTER) {
    const kind = type === PRINTER ? 'printer' : 'display';
    return { kind, type, ...SMALLEST, extended: kind === 'display', color: false };
  }
  const match = DISPLAY.exec(type);
  if (match === null) {
    return undefined;
  }
  const [, product, number, extension] = match;
  const model = Number(number) as Model;
  const extended = extension !== undefined;
  return {
    kind: 'display',
    type,
    model,
    ...MODELS[model],
    extended,
    color: extended && product.endsWith('79'),
  };
}

export function teletypeType(name: string = 'UNKNOWN'): TerminalType {
  const type = name.replace(/[^!-~]/g, '?').slice(0, MAX_TYPE_LENGTH);
  return { kind: 'teletype', type: type.toUpperCase(), ...SMALLEST, extended: false, color: false };
}

export function largestModelWithin({ rows, columns }: ScreenSize): Model {
  const fitting = Object.entries(MODELS).filter(([, size]) => size.rows <= rows && size.columns <= columns);
  return Math.max(...fitting.map(([model]) => Number(model))) as Model;
}
