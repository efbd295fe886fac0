import { commandRows, withTable, type ScreenText } from '../toolkit/index.js';
import { COMMANDS } from './commands/all-commands.js';
import { OPTIONS } from './commands/set-commands.js';

const COMMANDS_CAPTION: string =
  'The commands, of which the capitals are enough. A semicolon parts them, and * leaves an operand out.';

const EXPRESSIONS: string = `An address is a sum of terms: numbers (hexadecimal; decimal after Z), labels and other symbols, MODULE.LABEL, the registers R0 to R15, * for the top of the screen, #number counted from RELOC, and (address) for the word that lies there. So (R13+4) is the caller's save area.`;

/** A screen's own help, and then what holds on all of them. */
export function helpOf(screen: ScreenText): ScreenText {
  const withCommands = withTable(screen.help, COMMANDS_CAPTION, commandRows(COMMANDS));
  const help = withTable(`${withCommands}\n\n${EXPRESSIONS}`, 'The options of SET:', commandRows(OPTIONS));
  return { ...screen, help };
}
