import { APPLYMODS, type Applymod } from './generated/applymods.js';

export { APPLYMOD, APPLYMODS } from './generated/applymods.js';
export type { Applymod, ApplymodName } from './generated/applymods.js';

/** By number, or by name in any case. */
export function findApplymod(numberOrName: number | string): Applymod | undefined {
  const wanted = String(numberOrName).toLowerCase();
  return APPLYMODS.find(({ number, name }) => number === Number(wanted) || name.toLowerCase() === wanted);
}
