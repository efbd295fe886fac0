export * from './abend-codes.js';
export * from './applymods.js';
export { findMessage } from './find-message.js';
export * from './format.js';
export type { MessageEntry, MessageGroup } from './generated/message-types.js';
export { MESSAGE_GROUPS, MESSAGES } from './generated/messages.js';
export { parseMessage, type ParsedMessage, type ParseOptions } from './parse-message.js';
