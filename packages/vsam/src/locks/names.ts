import { describeKey, keyText } from '../store/keys.js';

// A lock's name starts with a letter for its kind, so that no user's name can collide with another kind.
const MAXIMUM_NAME_LENGTH = 500;

export function namedLock(name: string): string {
  if (name.length > MAXIMUM_NAME_LENGTH) {
    throw new RangeError(
      `A lock's name may have up to ${MAXIMUM_NAME_LENGTH} characters, not ${name.length}`,
    );
  }
  return `N${name}`;
}

export function keyLock(dataSet: string, key: Uint8Array): string {
  return `K${dataSet} ${keyText(key)}`;
}

/** For the store's own locks, whose names are their descriptions. */
export function internalLock(description: string): string {
  return `I${description}`;
}

export function describeLock(name: string): string {
  const rest = name.slice(1);
  if (name.startsWith('K')) {
    const blank = rest.indexOf(' ');
    return `${rest.slice(0, blank)} key ${describeKey(Buffer.from(rest.slice(blank + 1), 'latin1'))}`;
  }
  return name.startsWith('N') ? `lock '${rest}'` : rest;
}
