/** A program in TypeScript. It is trusted: it runs in the nucleus's process, with all its rights. */
export interface ProgramOn<Api> {
  /** What users type after the asterisk: up to 8 capital letters and digits. */
  readonly name: string;
  /** It may run before a user has logged on. */
  readonly beforeLogon?: boolean;
  /** Offers it on the menu of users who have none of their own. The text has up to 28 characters. */
  readonly menu?: { readonly text: string; readonly forControlUsers?: boolean };
  run(api: Api): Promise<void>;
}

/** For the parts that find and start programs. The API is built on them, so they cannot name it. */
export type Program = ProgramOn<unknown>;
