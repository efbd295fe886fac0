import type { MessageEntry } from './generated/message-types.js';
import { MESSAGES } from './generated/messages.js';

const BY_ID: ReadonlyMap<string, MessageEntry> = new Map(MESSAGES.map((entry) => [entry.id, entry]));

/** Takes an id in any case, with or without the leading `COM`. */
export function findMessage(id: string): MessageEntry | undefined {
  const upperCase = id.toUpperCase();
  return BY_ID.get(upperCase) ?? BY_ID.get(upperCase.replace(/^COM/, ''));
}
