import type { Message } from '@complete370/messages/format';
import { ABE } from '@complete370/messages/groups/abe';
import { OPC } from '@complete370/messages/groups/opc';
import { OPERATOR_COMMANDS, type OperatorVerb } from '../generated/operator-commands.js';
import { clockTime } from './clock-text.js';
import { showTable, type Call, type Handler, type Handlers } from './commands/command.js';
import type { ConsoleLog } from './console-log.js';

export interface CommandResult {
  /** False if the command, or a part of it, was refused. */
  readonly isDone: boolean;
  /** The answer, worded as on the console. */
  readonly lines: readonly string[];
}

export interface CommandProcessorServices {
  readonly console: Pick<ConsoleLog, 'log' | 'format'>;
  readonly handlers: Handlers<Exclude<OperatorVerb, 'HELP'>>;
  /** The word of EOJ-VER, which the log must not give away. */
  readonly secret: string | undefined;
  readonly isStopping: () => boolean;
}

type Command = (typeof OPERATOR_COMMANDS)[number];

/** The source whose answers need no way back, since it reads the log. */
export const CONSOLE: string = 'CONSOLE';

const LONGEST_COMMAND: number = 1000;
const SHOWN_OF_UNKNOWN: number = 20;

/** Carries out operator commands, wherever they come from. */
export class CommandProcessor {
  readonly #services: CommandProcessorServices;
  readonly #handlers: Readonly<Partial<Record<string, Handler>>>;

  constructor(services: CommandProcessorServices) {
    this.#services = services;
    this.#handlers = { ...services.handlers, HELP: help };
  }

  /** It never rejects. `source` says in the log who entered the command. */
  async enter(line: string, source: string): Promise<CommandResult> {
    const { console } = this.#services;
    const [, verb = '', text = ''] = /^([^\s,]*)[\s,]*(.*)$/s.exec(line.trim()) ?? [];
    const command = line.length > LONGEST_COMMAND ? undefined : findCommand(verb.toUpperCase());
    const lines: string[] = [];
    let isDone = true;
    const answer = (message: Message, isLogged: boolean, detail?: string): void => {
      lines.push(console.format(message), ...(detail === undefined ? [] : [`  ${detail}`]));
      if (isLogged) {
        console.log(message, undefined, detail);
      }
    };
    const call: Call = {
      command: command?.verb ?? verb.slice(0, SHOWN_OF_UNKNOWN),
      operands: text.toUpperCase().match(/[^\s,]+/g) ?? [],
      text,
      reply: (message) => answer(message, true),
      show: (message) => answer(message, source === CONSOLE),
      refuse: (message, detail) => {
        isDone = false;
        answer(message, true, detail);
      },
    };
    console.log(OPC.OPC0099({ time: clockTime(new Date()), source, command: this.#echoOf(line) }));
    await this.#carryOut(command, call);
    return { isDone, lines };
  }

  async #carryOut(command: Command | undefined, call: Call): Promise<void> {
    const handler = command && this.#handlers[command.verb];
    if (handler === undefined) {
      return call.refuse(OPC.OPC0003({ command: call.command }), command?.effect);
    }
    if (this.#services.isStopping() && call.command !== 'EOJ') {
      return call.refuse(OPC.OPC0030());
    }
    try {
      await handler(call);
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      call.refuse(ABE.ABE0014({ text: `${call.command} failed: ${cause}` }));
    }
  }

  #echoOf(line: string): string {
    const secret = this.#services.secret?.toUpperCase();
    const echo = line.trim().slice(0, LONGEST_COMMAND);
    return echo.replace(/[^\s,=]+/g, (word) => (word.toUpperCase() === secret ? '********' : word));
  }
}

/** A verb may be cut to any start that no other has. */
function findCommand(verb: string): Command | undefined {
  const starts = OPERATOR_COMMANDS.filter(
    ({ spellings, inFull }) => !inFull && spellings.some((spelling) => spelling.startsWith(verb)),
  );
  const exact = OPERATOR_COMMANDS.find(({ spellings }) => spellings.includes(verb));
  return exact ?? (starts.length === 1 ? starts[0] : undefined);
}

function help(call: Call): void {
  if (call.operands.length === 0) {
    return showTable(call, [['Command', ({ syntax }) => syntax]], OPERATOR_COMMANDS);
  }
  const command = findCommand(call.operands[0]);
  if (command === undefined) {
    return call.refuse(OPC.OPC0003({ command: call.operands[0] }));
  }
  [command.syntax, command.effect].forEach((line) => call.show(OPC.OPC0067({ line })));
}
