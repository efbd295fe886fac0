import { commandRows, withTable, type ScreenText } from '../toolkit/index.js';
import { COMMANDS } from './commands/all-commands.js';
import type { DebugCommand } from './commands/command.js';
import { OPTIONS } from './commands/set-commands.js';

const WIDEST_TERM: number = 22;
const COMMANDS_CAPTION: string =
  'The commands, of which the capitals are enough. A semicolon parts them, and * leaves an operand out.';

const EXPRESSIONS: string = `An address is a sum of terms: numbers (hexadecimal; decimal after Z), labels
and other symbols, MODULE.LABEL, the registers R0 to R15, * for the top of the screen, #number counted from
RELOC, and (address) for the word that lies there. So (R13+4) is the caller's save area.`;

/** A screen's own help, and then what holds on all of them. */
export function helpOf(screen: ScreenText): ScreenText {
  const withCommands = withTable(screen.help, COMMANDS_CAPTION, COMMANDS.map(rowOf));
  const help = withTable(`${withCommands}\n\n${EXPRESSIONS}`, 'The options of SET:', commandRows(OPTIONS));
  return { ...screen, help };
}

/** Many operands would leave no room for the meanings, so they go in front of theirs. */
function rowOf(command: DebugCommand): [string, string] {
  const [[term, summary]] = commandRows([command]);
  return term.length > WIDEST_TERM ? [command.name, `${command.operands}: ${summary}`] : [term, summary];
}
