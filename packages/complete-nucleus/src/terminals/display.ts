/** One program's output. It is held until the program waits or ends, so none leaves before the commit. */
export interface Display {
  /** The map whose constants are taken to be on the screen. */
  currentMap: object | undefined;
  /** Of the only field on the screen in which commands for the monitor count, if it has such a field. */
  commandAddress?: number;
  /** Whether something was written that the user has not yet answered. */
  readonly isUnread: boolean;
  readonly showsLines: boolean;
  readonly freeLines: number;
  /** Whether what is pending starts by erasing the screen. */
  readonly replacesScreen: boolean;
  /** Whether what is pending asks the terminal itself, not its user, for an answer. */
  readonly expectsReply: boolean;
  addLines(lines: readonly Uint8Array[], alarm?: boolean): void;
  /** One line that asks for input. With `hidden`, what is typed is not shown. */
  addPrompt(text: Uint8Array, hidden?: boolean): void;
  /** Sends what is pending. With `unlock`, the user may answer. */
  flush(unlock?: boolean): void;
  discard(): void;
  /** The user has answered, so the next lines start a new screen. */
  noteInput(cleared: boolean): void;
}
