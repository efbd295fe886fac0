import type { Message } from '@complete370/messages/format';

export type FileFault = 'notCataloged' | 'batchStatus' | 'password' | 'systemData' | 'notPermitted';

/** A request that the file catalog's rules forbid. It has changed nothing. */
export class FileError extends Error {
  override readonly name: string = 'FileError';

  constructor(
    readonly fault: FileFault,
    readonly reason: Message,
    detail?: string,
  ) {
    super(`${reason.id} ${reason.text}${detail === undefined ? '' : `: ${detail}`}`);
  }
}

/** Tells the vsam package's errors by name, so that programs without files need not load it. */
export function isNamed<Kind extends Error>(error: unknown, name: string): error is Kind {
  return error instanceof Error && error.name === name;
}
