import { getSystemErrorMap } from 'node:util';
import { SetupError } from '../setup-error.js';

/** An error of an open file does not name it. */
export function withFileName(path: string, error: unknown): unknown {
  const { errno, code, path: named } = error as NodeJS.ErrnoException;
  if (errno === undefined || named !== undefined) {
    return error;
  }
  return new SetupError(
    `${path}: ${code === 'ENOSPC' ? 'the disk is full' : getSystemErrorMap().get(errno)?.[1]}`,
  );
}
