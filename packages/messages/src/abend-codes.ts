import { ABEND_CODES, type AbendCode } from './generated/abend-codes.js';

export { ABEND_CODES } from './generated/abend-codes.js';
export type { AbendCode, SystemAbendCode, UserAbendCode } from './generated/abend-codes.js';

const USER_CODE_DIGITS: number = 4;

/** Every meaning of a code such as `S0C7`, `U0021` or `u21`. Components share user codes, so there may be several. */
export function findAbendCodes(code: string): AbendCode[] {
  const wanted = code
    .toUpperCase()
    .replace(/^U(\d+)$/, (_, digits: string) => `U${digits.padStart(USER_CODE_DIGITS, '0')}`);
  const exact = ABEND_CODES.filter((entry) => entry.code.toUpperCase() === wanted);
  const family = wanted.replace(/^(S[0-9A-F])[0-9A-F]{2}$/, '$1nn');
  return exact.length > 0 ? exact : ABEND_CODES.filter((entry) => entry.code === family);
}

/** The system code that a program interruption leads to: 7 gives S0C7. */
export function findInterruptionAbend(interruptionCode: number): AbendCode | undefined {
  return ABEND_CODES.find(({ interruptions }) => interruptions?.includes(interruptionCode));
}
