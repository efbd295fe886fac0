export interface Fault {
  readonly file: string;
  /** Absent when the fault is in the file's name, or in reading it. */
  readonly line?: number;
  readonly cause: string;
}

/** Stops a command with everything that was found wrong, one `file:line: cause` to a line. */
export class FaultError extends Error {
  constructor(faults: readonly Fault[]) {
    super(describeFaults(faults));
  }
}

export function refuseFaults(faults: readonly Fault[]): void {
  if (faults.length > 0) {
    throw new FaultError(faults);
  }
}

function describeFaults(faults: readonly Fault[]): string {
  const lines = faults
    .toSorted((a, b) => a.file.localeCompare(b.file, 'en') || (a.line ?? 0) - (b.line ?? 0))
    .map(({ file, line, cause }) => `${file}${line === undefined ? '' : `:${line}`}: ${cause}`);
  return [...new Set(lines)].join('\n');
}

/** The cause alone, without the call and path that Node puts around it. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}
