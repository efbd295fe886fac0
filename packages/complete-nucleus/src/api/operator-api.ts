import type { Message } from '@complete370/messages/format';
import { CTL } from '@complete370/messages/groups/ctl';
import { UDT } from '@complete370/messages/groups/udt';
import type { Applymods } from '../config/applymods.js';
import type { Task } from '../dispatch/task.js';
import type { CommandProcessor, CommandResult } from '../operator/command-processor.js';
import type { ConsoleEntry, ConsoleLog } from '../operator/console-log.js';
import type { Figures } from '../operator/figures.js';
import type { Switches } from '../operator/switches.js';
import {
  isTerminalName,
  type TerminalDefinition,
  type TerminalDefinitions,
  type TerminalGroup,
} from '../operator/terminal-definitions.js';
import type { Audit } from '../security/audit.js';
import type { RecordView } from '../system-data/record-view.js';
import type { SystemData } from '../system-data/system-data.js';

export interface OperatorApiServices {
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly commands: Pick<CommandProcessor, 'enter'>;
  readonly console: Pick<ConsoleLog, 'recent' | 'format'>;
  readonly audit: Pick<Audit, 'violation'>;
  readonly figures: Figures;
  readonly switches: Switches;
  readonly definitions: Pick<TerminalDefinitions, 'load' | 'save' | 'delete'>;
  readonly systemData: Pick<SystemData, 'view'>;
}

const GROUP_MEMBER: RegExp = /^(?:\d{1,5}|(?:USERID=)?[A-Z0-9@#$]{1,8})$/;

/** The operator's view of the nucleus. Changes need control status; a message is a refusal. */
export class OperatorApi {
  readonly #task: Task;
  readonly #services: OperatorApiServices;

  constructor(task: Task, services: OperatorApiServices) {
    this.#task = task;
    this.#services = services;
  }

  get figures(): Figures {
    return this.#services.figures;
  }

  /** Control users may, and under applymod 6 all who are logged on. */
  get mayOperate(): boolean {
    const { logon } = this.#task.terminal;
    return (
      logon !== undefined && (logon.user.control || this.#services.applymods.isOn('operatorCommandsForAll'))
    );
  }

  /** The latest console messages, oldest first, for a user who may operate. */
  consoleMessages(): ConsoleEntry[] {
    return this.mayOperate ? this.#services.console.recent : [];
  }

  /** False after the operator's DISALLOW. */
  isAllowed(facility: 'RJE' | 'ULIB' | 'UQ'): boolean {
    return this.#services.switches[facility];
  }

  async command(line: string): Promise<CommandResult> {
    const { commands, console, audit } = this.#services;
    const { terminal } = this.#task;
    this.#task.throwIfEnded();
    if (!this.mayOperate) {
      audit.violation(terminal, 'CONTROL', 'the operator commands');
      return { isDone: false, lines: [console.format(CTL.CTL0010())] };
    }
    return commands.enter(line, `${terminal.logon?.user.id} at TID ${terminal.id}`);
  }

  /** Here and below, `system` is a patch character, or '' for the global records. By default it means those in force. */
  terminalDefinitions(system?: string): Promise<[name: string, definition: TerminalDefinition][]> {
    return this.#services.definitions.load(system);
  }

  async defineTerminal(
    name: string,
    definition: TerminalDefinition,
    system?: string,
  ): Promise<Message | undefined> {
    return this.#refusal() ?? this.#services.definitions.save(name, definition, system);
  }

  async deleteTerminal(name: string, system?: string): Promise<Message | undefined> {
    return this.#delete(() => this.#services.definitions.delete(name, system), 'definition', name);
  }

  terminalGroups(system?: string): Promise<[name: string, group: TerminalGroup][]> {
    return this.#groups(system).list();
  }

  async defineGroup(name: string, { members }: TerminalGroup, system?: string): Promise<Message | undefined> {
    const isValid = isTerminalName(name) && members.every((member) => GROUP_MEMBER.test(member));
    const refusal = this.#refusal() ?? (isValid ? undefined : UDT.UDT0006());
    if (refusal === undefined) {
      await this.#groups(system).put(name, { members });
    }
    return refusal;
  }

  async deleteGroup(name: string, system?: string): Promise<Message | undefined> {
    return this.#delete(() => this.#groups(system).delete(name), 'group', name);
  }

  #groups(system?: string): RecordView<TerminalGroup> {
    return this.#services.systemData.view('TERMGRP', system);
  }

  async #delete(remove: () => Promise<boolean>, kind: string, name: string): Promise<Message | undefined> {
    return this.#refusal() ?? ((await remove()) ? undefined : UDT.UDT0003({ kind, name }));
  }

  #refusal(): Message | undefined {
    const { terminal } = this.#task;
    if (terminal.logon?.user.control) {
      return undefined;
    }
    this.#services.audit.violation(terminal, 'CONTROL', 'the terminal definitions');
    return CTL.CTL0010();
  }
}
