import type { Api } from '../api/api.js';

/** A program in TypeScript. It is trusted: it runs in the nucleus's process, with all its rights. */
export interface Program {
  /** What users type after the asterisk: up to 8 capital letters and digits. */
  readonly name: string;
  /** It may run before a user has logged on. */
  readonly beforeLogon?: boolean;
  run(api: Api): Promise<void>;
}
