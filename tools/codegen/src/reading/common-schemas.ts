import { z } from 'zod';

export const oneLine: z.ZodString = z
  .string()
  .min(1, 'must not be empty')
  .regex(/^[^\n\r]*$/, 'must be one line (after > or |, write >- to drop the final line break)');
