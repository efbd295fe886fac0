import { userAbend } from '../program-api.js';
import type { Bindings } from './binding.js';

export const programControlBindings: Bindings<'EOJ' | 'ABEND'> = {
  EOJ: ({ api }) => api.program.end(),
  ABEND: (_, { code }) => {
    // Thrown, so that it passes the thread on its way out and learns where the program stood.
    throw userAbend(code);
  },
};
