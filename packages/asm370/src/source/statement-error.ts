/** A part of a statement: a field, or an offset in its operands. */
export type Spot = 'name' | 'operation' | number;

/** A fault in one statement. The assembly goes on with the next. */
export class StatementError extends Error {
  constructor(
    message: string,
    readonly spot?: Spot,
  ) {
    super(message);
  }
}

/** A limit is reached, or the program asks to stop. The assembly ends here. */
export class FatalError extends Error {}

export function fail(message: string, spot?: Spot): never {
  throw new StatementError(message, spot);
}
