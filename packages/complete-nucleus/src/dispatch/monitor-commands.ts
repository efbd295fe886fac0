import type { AttentionKey, Input } from '@complete370/tn3270';
import type { Terminal } from '../terminals/terminal.js';

/** The options of `*UP` that keys stand for. */
const PAGING_KEYS: Readonly<Partial<Record<AttentionKey, string>>> = {
  PF1: 'N',
  PF2: 'P',
  PF3: '1',
  PF4: 'H',
  PF5: 'C',
};

/** On a screen with a command line, no other field is read for commands. */
export function commandInput(input: Input, commandAddress: number | undefined): Input {
  return commandAddress === undefined
    ? input
    : { ...input, fields: input.fields.filter(({ address }) => address === commandAddress) };
}

/** A first field that starts with an asterisk may be meant for the monitor. */
export function monitorCommand({ codePage }: Terminal, { fields }: Input): string | undefined {
  const first = fields.at(0)?.data;
  if (first === undefined || first[0] !== codePage.byteOf('*')) {
    return undefined;
  }
  return codePage.decode(first).trimEnd().toUpperCase();
}

/** While the terminal has pages, `*UP/option` and the paging keys are served without leaving the program. */
export function pagingOption(terminal: Terminal, input: Input, hasKeys: boolean): string | undefined {
  if (terminal.pageFile === undefined) {
    return undefined;
  }
  const typed = /^\*UP(?:[/ ,] *|$)(.*)$/.exec(monitorCommand(terminal, input) ?? '')?.[1];
  return (hasKeys ? PAGING_KEYS[input.key] : undefined) ?? typed;
}
