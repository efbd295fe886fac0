import { MESSAGES } from '../generated/idcams.js';

export const Code = { done: 0, warning: 4, error: 8, failed: 12, severe: 16 } as const;

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

export function message<Name extends keyof typeof MESSAGES>(
  name: Name,
  values: Record<Placeholders<(typeof MESSAGES)[Name]>, string | number>,
): string {
  return MESSAGES[name].replace(/\{(\w+)\}/g, (_, key: keyof typeof values) => String(values[key]));
}

/** A fault in a command or a job, and where it is. */
export class SyntaxFault extends Error {
  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(cause);
  }
}

/** Ends a command with condition code 12. The text is a whole message. */
export class Failure extends Error {}

export function cannotOpen(what: string, cause: string): Failure {
  return new Failure(message('cannotOpen', { cause: `${what}: ${cause}` }));
}
