/**
 * Where translated code finds the state of the running CPU: offsets from the start of the arena. One CPU
 * runs at a time, so all use the same place.
 */
export const STATE = {
  gpr: 0,
  cc: 64,
  programMask: 68,
  /** Left by an exit: the budget that remains, and a branch target that was not known in advance. */
  budget: 72,
  target: 76,
  extensionOrigin: 80,
  extensionBytes: 84,
  extensionBase: 88,
  /** Eight bytes each, from 10 to the power of 0 up to 18. */
  powersOfTen: 128,
  /** Copied in and out only for code that uses them. */
  fpr: 384,
  /** Room for one operand of 256 bytes. */
  scratch: 512,
} as const;
