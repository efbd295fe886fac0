/** An embedded back end and a free lock answer at once, and save their callers a promise. */
export type Awaitable<T> = T | Promise<T>;

/** Like `await`, for the paths that every request takes: it costs nothing if the value is there. */
export function andThen<T, Next>(value: Awaitable<T>, next: (value: T) => Awaitable<Next>): Awaitable<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}
