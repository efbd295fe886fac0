/** Something that the user can put right. Its message is complete, so no stack trace is needed. */
export class SetupError extends Error {
  override readonly name: string = 'SetupError';
}
