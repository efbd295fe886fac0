/** A part of a statement: a field, or an offset in its operands. */
export type Spot = 'name' | 'operation' | number;

/** A fault in one statement. The assembly goes on with the next. */
export class StatementError extends Error {
  readonly spot?: Spot;

  constructor(message: string, spot?: Spot) {
    // No one sees its stack, and taking one would be most of the cost of a forward reference.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
    this.spot = spot;
  }
}

/** A limit is reached, or the program asks to stop. The assembly ends here. */
export class FatalError extends Error {}

/** The result of an action, or nothing if it meets a fault or a value that is not known yet. */
export function orNothing<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof StatementError) {
      return undefined;
    }
    throw error;
  }
}

export function fail(message: string, spot?: Spot): never {
  throw new StatementError(message, spot);
}
