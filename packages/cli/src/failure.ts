const GENERAL_FAILURE: number = 1;

const FILE_FAULTS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission denied',
  EISDIR: 'that is a folder',
  ENOTDIR: 'a part of that path is not a folder',
  EEXIST: 'a file of that name is in the way',
  ENOSPC: 'the disk is full',
};

/** The cause in plain words. COMPLETE370_DEBUG adds the stack trace, for a bug report. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) {
    return String(error);
  }
  if (process.env.COMPLETE370_DEBUG) {
    return error.stack ?? error.message;
  }
  const { code = '', path } = error as NodeJS.ErrnoException;
  const fault = FILE_FAULTS[code];
  return fault === undefined || path === undefined ? error.message : `${path}: ${fault}`;
}

export function reportFailure(error: unknown): void {
  console.error(describeFailure(error));
  process.exitCode = (error as { exitStatus?: number } | undefined)?.exitStatus ?? GENERAL_FAILURE;
}
