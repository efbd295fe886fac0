import { createHash } from 'node:crypto';
import { matchesPassword, type PasswordHash } from '../security/passwords.js';

/** Checking a hash is slow on purpose, and each program start may open a file. So matches are remembered. */
export class FilePasswords {
  readonly #matches: Map<string, Promise<boolean>> = new Map();

  async accepts(password: string, stored: PasswordHash): Promise<boolean> {
    const key = createHash('sha256').update(`${stored.hash} ${password}`).digest('base64');
    const match = this.#matches.get(key) ?? matchesPassword(password, stored);
    this.#matches.set(key, match);
    const isRight = await match.catch(() => false);
    if (!isRight) {
      this.#matches.delete(key);
    }
    return isRight;
  }
}
