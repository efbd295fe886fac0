import type { Location } from '../../programs/region.js';
import { free, obtain } from '../../programs/storage-requests.js';
import type { Bindings } from './binding.js';

const LOCATIONS: ReadonlyMap<string, Location> = new Map([
  ['', 'below'],
  ['BEL', 'below'],
  ['ANY', 'any'],
]);

export const storageBindings: Bindings<'GETMAIN' | 'GETSTOR' | 'FREEMAIN'> = {
  GETMAIN: ({ thread }, { bounds, obtained }) =>
    obtain(thread, [bounds.least, bounds.most], 'below', (start, length) => {
      obtained.start = start;
      obtained.length = length;
    }),
  GETSTOR: ({ thread }, { length, address, location = '' }) =>
    obtain(thread, [length, length], LOCATIONS.get(location), (start) => (address.value = start)),
  FREEMAIN: ({ thread }, { length, address }) => free(thread, address, length),
};
