import { openWriter } from '../os/files/open-records.js';
import { WORD } from '../os/operands.js';
import type { OsContext } from '../os/service.js';
import { unsignedValue } from '../programs/bytes.js';
import type { Thread } from '../programs/thread.js';

const PRINT_NAME: string = 'SYSPRINT';
const LINE_LENGTH: number = 255;
const HALFWORD: number = 2;

class PrintedBefore {
  isSo: boolean = false;
}

/** The SVC in the module TUFILF. Its messages go to SYSPRINT if there is one. */
export async function serveTufilf(context: OsContext, home: string): Promise<void> {
  const { runTufilf } = await import('./tufilf.js');
  const lines: string[] = [];
  const parm = parmIn(context.thread);
  context.thread.cpu.gpr[15] = await context.host.wait(runTufilf(home, parm, (line) => lines.push(line)));
  print(context, lines);
}

/** R1 addresses the address of a halfword length and the text. Anything else counts as no parameters. */
function parmIn(thread: Thread): string {
  const read = (address: number, length: number): Uint8Array =>
    thread.area(thread.addressIn(address), length, 'read')?.read() ?? new Uint8Array();
  const parm = unsignedValue(read(thread.cpu.gpr[1], WORD));
  return thread.codePage.decode(read(parm + HALFWORD, unsignedValue(read(parm, HALFWORD))));
}

function print(context: OsContext, lines: readonly string[]): void {
  const { host, thread } = context;
  const { codePage } = thread;
  const definition = host.dataDefinitions(PRINT_NAME).at(0);
  if (definition === undefined) {
    return lines.forEach((line) => host.console.note(line));
  }
  const before = context.state(PrintedBefore);
  const layout = { kind: 'variable', length: LINE_LENGTH, hasControl: false, codePage } as const;
  const writer = openWriter(
    host,
    PRINT_NAME,
    before.isSo ? { ...definition, append: true } : definition,
    layout,
  );
  before.isSo = true;
  lines.forEach((line) => writer.write(codePage.encode(line.slice(0, LINE_LENGTH), '?')));
  writer.close();
}
