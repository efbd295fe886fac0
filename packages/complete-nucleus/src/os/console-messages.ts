import { Abend } from '../programs/abend.js';
import { hex, unsignedValue } from '../programs/bytes.js';
import type { Thread } from '../programs/thread.js';
import { Events } from './events.js';
import { printable, withoutTrailingBlanks } from './files/record-encoding.js';
import { LOW_24_BITS, operand, WORD, wordAt } from './operands.js';
import type { OsContext } from './service.js';

/** A message starts with its length, these four bytes included, and its flags. */
const HEADER_BYTES: number = 4;
const REPLY_PREFIX_BYTES: number = 8;
const MessageFlag = { HasCodes: 0x8000, MultipleLines: 0x0040, TextByAddress: 0x0008 } as const;
const LIST: string = 'The parameter list of WTO';

/** SVC 35: WTO, or WTOR if the list starts with the place for a reply. */
export function serveWto(context: OsContext): void {
  const { thread, host } = context;
  const { gpr } = thread.cpu;
  const list = thread.addressIn(gpr[1]);
  const first = wordAt(thread, list, LIST);
  const isQuestion =
    first >>> 24 !== 0 && thread.allows(replyAddress(first), 1, 'write') && hasEvent(thread, list);
  const message = isQuestion ? list + REPLY_PREFIX_BYTES : list;
  const header = wordAt(thread, message, LIST);
  const length = (header >>> 16) & (isQuestion ? 0xff : 0xffff);
  linesAt(thread, message, length, header).forEach((line) => host.console.write(line));
  if (isQuestion) {
    // With a 31-bit address in the first word, the reply's length has moved to the message's first byte.
    expectReply(context, list, (first < 0 ? header : first) >>> 24);
  }
  gpr[1] = ++context.state(MessageIds).last;
  gpr[15] = 0;
}

class MessageIds {
  last: number = 0;
}

function replyAddress(first: number): number {
  return first & (first < 0 ? 0x7fffffff : LOW_24_BITS);
}

/** It tells a WTOR from a WTO of more than 255 characters, which has text in this place. */
function hasEvent(thread: Thread, list: number): boolean {
  return thread.allows(thread.addressIn(wordAt(thread, list + WORD, LIST)), WORD, 'write');
}

function linesAt(thread: Thread, message: number, length: number, flags: number): string[] {
  if (flags & MessageFlag.TextByAddress) {
    const address = wordAt(thread, message + HEADER_BYTES, LIST);
    return [textAt(thread, address + 2, numberAt(thread, address, 2))];
  }
  const lines = [textAt(thread, message + HEADER_BYTES, length - HEADER_BYTES)];
  if (flags & MessageFlag.MultipleLines) {
    let at = message + length + (flags & MessageFlag.HasCodes ? WORD : 0);
    const count = numberAt(thread, at + 3, 1);
    for (at += WORD; lines.length < count; at += numberAt(thread, at, 2)) {
      lines.push(textAt(thread, at + HEADER_BYTES, numberAt(thread, at, 2) - HEADER_BYTES));
    }
    // A last line without text only marks the end.
    return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  }
  return lines;
}

function numberAt(thread: Thread, address: number, size: number): number {
  return unsignedValue(operand(thread, address, size, 'read', 'The text of WTO').read());
}

function textAt(thread: Thread, address: number, length: number): string {
  if (length < 0) {
    throw Abend.system(
      'D23',
      `The length before the text at ${hex(address, 8)} is less than ${HEADER_BYTES}.`,
    );
  }
  const text = operand(thread, address, length, 'read', 'The text of WTO').read();
  return withoutTrailingBlanks(printable(text, thread.codePage));
}

function expectReply(context: OsContext, list: number, length: number): void {
  const { thread, host } = context;
  const { cpu, codePage } = thread;
  const area = operand(thread, replyAddress(cpu.readWord(list)), length, 'write', 'The reply area of WTOR');
  const ecb = thread.addressIn(cpu.readWord(list + WORD));
  const events = context.state(Events);
  events.expect(host.console.reply(), (reply) => {
    if (reply === undefined) {
      events.obstacle = host.isOnline
        ? 'WTOR gets no reply online.'
        : 'Standard input has ended before the reply to WTOR.';
    } else {
      area.write(codePage.encode(reply.normalize(), '?'));
      events.post(ecb, 0);
    }
  });
}
