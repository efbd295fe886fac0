import { basename } from 'node:path';
import { sourceLineAt } from '@complete370/asm370';
import { findAbendCodes } from '@complete370/messages/abend-codes';
import type { Message } from '@complete370/messages/format';
import { ABS } from '@complete370/messages/groups/abs';
import type { Abend, AbendSite } from './abend.js';
import { hex } from './bytes.js';
import type { Thread } from './thread.js';

/** Dynamic address translation and interruptions on, key 8, problem state. */
const PROBLEM_STATE_PSW: number = 0x078d0000;
const REGISTERS_PER_LINE: number = 4;

export function pswWords({ cc, mask, address, amode }: Thread['cpu']['psw']): [number, number] {
  return [PROBLEM_STATE_PSW | (cc << 12) | (mask << 8), address | (amode === 31 ? 1 << 31 : 0)];
}

/** `instruction` is the address of the one that failed, or that called the service that did. */
export function abendSite(thread: Thread, instruction: number): AbendSite {
  const { psw, gpr } = thread.cpu;
  const [flags, address] = pswWords(psw);
  const loaded = thread.moduleAt(instruction);
  return {
    psw: hex(flags, 8) + hex(address, 8),
    registers: [...gpr],
    location: loaded && `${loaded.module.name}+${hex(instruction - loaded.address, 6)}`,
    source: loaded && sourceLineAt(loaded.module, instruction - loaded.address),
  };
}

export function abendMessage({ reason, site }: Abend, program: string): Message {
  switch (reason.kind) {
    case 'system':
      return ABS.ABS0006({ program, code: reason.code, psw: site?.psw ?? hex(0, 16) });
    case 'user':
      return ABS.ABS0007({ program, code: String(reason.code).padStart(4, '0') });
    case 'message':
      return reason.message({ program });
  }
}

/** Such as `S0C7` or `U0042`, if it has one. */
export function abendCode({ reason }: Abend): string | undefined {
  if (reason.kind === 'message') {
    return undefined;
  }
  return reason.kind === 'system' ? `S${reason.code}` : `U${String(reason.code).padStart(4, '0')}`;
}

/** The lines that follow the message: what it means, the source line and the registers. */
export function abendDetails({ reason, detail, site }: Abend): string[] {
  const meaning = reason.kind === 'system' ? findAbendCodes(`S${reason.code}`).at(0) : undefined;
  const paragraphs = [
    meaning === undefined ? [] : [`${meaning.title}. ${meaning.explanation}`],
    detail === undefined ? [] : [detail],
    site === undefined ? [] : placeLines(site),
    site === undefined ? [] : registerLines(site.registers),
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []));
}

function placeLines({ location, source }: AbendSite): string[] {
  if (location === undefined) {
    return [];
  }
  if (source === undefined) {
    return [`At ${location}`];
  }
  return [`At ${location}, line ${source.line} of ${basename(source.file)}:`, source.text.trimEnd()];
}

export function registerLines(registers: readonly number[]): string[] {
  const cells = registers.map((value, number) => `R${number}`.padEnd(4) + hex(value, 8));
  return Array.from({ length: cells.length / REGISTERS_PER_LINE }, (_, line) =>
    cells.slice(line * REGISTERS_PER_LINE, (line + 1) * REGISTERS_PER_LINE).join('   '),
  );
}
