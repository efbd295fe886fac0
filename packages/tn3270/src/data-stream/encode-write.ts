import { COMMAND_CODES } from './codes.js';
import type { ReadCommand, Write } from './types.js';
import { WriteEncoder, type EncodeOptions } from './write-encoder.js';

const encoder: WriteEncoder = new WriteEncoder();

/**
 * A byte of text that a terminal would obey or reject goes out as the substitute character. The record is a view of
 * a larger buffer, so copy one that is to be kept for long.
 */
export function encodeWrite({ command, control, orders }: Write, options: EncodeOptions): Uint8Array {
  encoder.start(command, control, options);
  for (const order of orders) {
    encoder.order(order);
  }
  return encoder.finish();
}

/** The record of a command that has no data. */
export function encodeCommand(command: ReadCommand | 'eraseAllUnprotected'): Uint8Array {
  return Uint8Array.of(COMMAND_CODES[command][0]);
}
