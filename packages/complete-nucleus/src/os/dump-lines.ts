import { abendSite, registerLines } from '../programs/abend-report.js';
import { hex } from '../programs/bytes.js';
import type { Thread } from '../programs/thread.js';
import { operand, WORD } from './operands.js';

const LINE_BYTES: number = 32;

/** The title, with the place of the SVC that asks for the dump. */
export function headingLine(thread: Thread, title: string): string {
  const { psw, location, source } = abendSite(thread, thread.cpu.psw.address - 2);
  const place = [location && `AT ${location}`, source && `LINE ${source.line}`];
  return [title, ...place, `PSW ${psw.slice(0, 8)} ${psw.slice(8)}`].filter(Boolean).join('  ');
}

export function registerDump({ cpu }: Thread): string[] {
  return registerLines([...cpu.gpr]);
}

/** Each line has an address, eight words in hexadecimal, and the same as characters. */
export function storageDump(thread: Thread, start: number, length: number): string[] {
  const area = operand(thread, start, length, 'read', 'The storage to dump');
  const bytes = Buffer.from(area.read());
  return Array.from({ length: Math.ceil(length / LINE_BYTES) }, (_, line) => {
    const part = bytes.subarray(line * LINE_BYTES, (line + 1) * LINE_BYTES);
    const words = part.toString('hex').toUpperCase().replace(/.{8}/g, '$& ');
    const text = thread.codePage.decode(part).replace(/[^ -~]/g, '.');
    return `${hex(area.address + line * LINE_BYTES, 8)}  ${words.padEnd(2 * LINE_BYTES + LINE_BYTES / WORD)} *${text}*`;
  });
}
