import type { ApiFunction } from '../api/linkage/api-function.js';
import { API_FUNCTIONS } from '../generated/api.js';
import { SERVED_FUNCTIONS, type ServedFunction } from './requests.js';

/** All that a batch program may call. */
export const BATCH_FUNCTIONS: readonly string[] = ['ABEND', 'EOJ', ...SERVED_FUNCTIONS].sort();

const SPECS: ReadonlyMap<string, ApiFunction> = new Map(
  API_FUNCTIONS.filter(({ name }) => isServed(name)).map((spec) => [spec.name, spec]),
);

export function isServed(name: string): name is ServedFunction {
  return SERVED_FUNCTIONS.some((served) => served === name);
}

export function specOf(name: ServedFunction): ApiFunction {
  const spec = SPECS.get(name);
  if (spec === undefined) {
    throw new Error(`This nucleus does not serve ${name} to batch programs`);
  }
  return spec;
}
