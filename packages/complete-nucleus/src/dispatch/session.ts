import { decodeInput, type Input, type InputField } from '@complete370/tn3270';
import { part } from '../programs/bytes.js';
import type { MaybePromise } from '../programs/run-thread.js';
import { lineInput } from '../terminals/input-buffer.js';
import type { Typing } from '../terminals/level-view.js';
import type { Terminal } from '../terminals/terminal.js';
import { TypeAhead } from '../terminals/type-ahead.js';
import { assignedInput } from './assigned-input.js';
import { signalAttention } from './attention.js';
import type { ComPassKeys } from './com-pass-keys.js';
import {
  copyScreen,
  isHardcopyKey,
  UCOPY_START,
  ucopyOperand,
  type HardcopyRequest,
  type HardcopyRequestServices,
} from './hardcopy-request.js';
import { immediateAnswer } from './immediate-commands.js';
import { Interjections } from './interjections.js';
import { requestByKey, requestByTyping, type LevelRequest } from './level-requests.js';
import { LevelRouter } from './level-router.js';
import { Levels, type LevelsServices } from './levels.js';

export interface SessionServices extends LevelsServices, HardcopyRequestServices {
  readonly keys: ComPassKeys;
}

/** The first byte of a record of structured fields, which no key sends. */
const STRUCTURED_REPLY: number = 0x88;
const IMMEDIATE_COMMAND: RegExp = /^\*.\./;

/** Decides whom a terminal's input is for: COM-PASS, or the level that has the terminal. */
export class Session {
  readonly levels: Levels;
  readonly interjections: Interjections;
  readonly #services: SessionServices;
  readonly #router: LevelRouter;
  readonly #typeAhead: TypeAhead = new TypeAhead((line) => this.#offer(lineInput(line)));

  constructor(
    readonly terminal: Terminal,
    services: SessionServices,
  ) {
    this.#services = services;
    this.levels = new Levels(terminal, services);
    this.interjections = new Interjections(terminal, this.levels, (input) => this.#offer(input));
    this.#router = new LevelRouter(terminal, this.levels, services);
    terminal.onTextSent = (isInvitation) => this.#afterText(isInvitation);
    terminal.onHeldLines = () => this.levels.active.showHeldLines();
    terminal.beforeLogOff = () => this.levels.logOff();
  }

  get isInterrupted(): boolean {
    return this.levels.isInterrupted;
  }

  open(): void {
    this.levels.active.begin();
  }

  /** A 3270's input to a program that is not waiting only counts as attention. */
  receive(record: Uint8Array): void {
    const { task } = this.levels.active;
    this.terminal.traffic += record.length;
    if (this.terminal.kind === 'teletype') {
      this.#typeAhead.add(record);
    } else if (task?.onReply !== undefined && !this.levels.isCovered) {
      task.onReply(record);
    } else if (this.levels.reader.takes(record) || record[0] === STRUCTURED_REPLY) {
      return;
    } else if (!this.#offer(decodeInput(record)) && task !== undefined) {
      task.keyboard.hasAttention = true;
    }
  }

  attention(): void {
    const { applymods } = this.#services;
    const { active, isBusy, isCovered } = this.levels;
    const suspends =
      applymods.isOn('attentionKeySuspends') && active.isWaitingForInput && !isBusy && !isCovered;
    this.#typeAhead.clear();
    if (!(suspends && this.#request({ kind: 'suspend' })) && active.task !== undefined) {
      signalAttention(active.task, applymods);
    }
  }

  /** Some emulators clear their screen for the SYSREQ key. */
  repaint(): void {
    if (this.terminal.kind === 'screen') {
      this.interjections.drop();
      void this.levels.inTurn(() => this.levels.switchTo(this.levels.active));
    }
  }

  /** Cancels the program for the operator. Then it shows the text that `action` gives, or else starts afresh. */
  interrupt(action: () => MaybePromise<string | undefined>): Promise<void> {
    this.#typeAhead.clear();
    this.interjections.drop();
    return this.levels.interrupt(action);
  }

  /** Cancels the programs of all levels. Resolves when they have ended. */
  close(): Promise<void> {
    this.#typeAhead.clear();
    this.interjections.drop();
    return this.levels.close();
  }

  #afterText(isInvitation: boolean): void {
    const { applymods } = this.#services;
    const endsText = applymods.isOn('endOfTextAfterConversationalOutput')
      ? isInvitation
      : applymods.isOn('endOfTextAfterOutput');
    if (endsText) {
      this.terminal.connection.teletype?.endText();
    }
    if (isInvitation) {
      this.#typeAhead.invite();
    }
  }

  /** False if nobody waits for input. */
  #offer(input: Input): boolean {
    if (this.interjections.takes(input)) {
      return true;
    }
    const { active, isBusy, isCovered } = this.levels;
    if (isBusy || !(isCovered || active.isWaitingForInput)) {
      return false;
    }
    if (isCovered) {
      this.#answerCover(input);
    } else if (this.terminal.logon !== undefined && isHardcopyKey(input, this.#services.keys, active)) {
      this.#copyScreen({ mustRead: input.cursor === undefined }, input);
    } else if (!this.#request(requestByKey(input, this.#services.keys), input) && !this.#obeyTyping(input)) {
      this.#pass(input);
    }
    return true;
  }

  #pass(input: Input): void {
    const { active } = this.levels;
    const assigned = assignedInput(active.task, input);
    if (assigned === undefined) {
      return active.answer(input);
    }
    const [entered, command] = assigned;
    if (!this.#obey({ text: this.terminal.codePage.decode(command.data), before: '' }, entered, command)) {
      active.answer(entered);
    }
  }

  /** Another immediate command is answered; any other input brings the level back. */
  #answerCover({ fields }: Input): void {
    const answer = this.#immediateAnswer(
      this.terminal.codePage.decode(fields.at(0)?.data ?? new Uint8Array()),
    );
    if (answer === undefined) {
      this.levels.switchTo(this.levels.active);
    } else {
      this.levels.cover(answer, false);
    }
  }

  /** False if nothing was typed for COM-PASS. Its first characters rule that out for nearly all input. */
  #obeyTyping(input: Input): boolean {
    const { keys } = this.#services;
    const { active } = this.levels;
    const field = input.key === 'ENTER' ? active.commandPart(input).fields.at(0) : undefined;
    if (field === undefined || this.terminal.logon === undefined) {
      return false;
    }
    const { codePage } = this.terminal;
    const sign = field.data.length === 0 ? '' : codePage.characterOf(field.data[0]);
    const isSigned =
      sign === keys.suspendCharacter || sign === keys.recallCharacter || sign === keys.jumpCharacter;
    const start = sign === '*' ? codePage.decode(part(field.data, 0, 3)) : '';
    const isCommand =
      isSigned || (start !== '' && (IMMEDIATE_COMMAND.test(start) || UCOPY_START.test(start)));
    const typing = isCommand ? active.view.typingIn(field) : undefined;
    return typing !== undefined && this.#obey(typing, input, field);
  }

  #obey(typing: Typing, input: Input, field: InputField): boolean {
    const operand = ucopyOperand(typing.text);
    if (operand?.startsWith('SD=')) {
      // An SD file needs a program, which copies the level that it has suspended.
      return this.#request({ kind: 'start', line: `*UCOPY ${operand}` }, input, field);
    }
    if (operand !== undefined) {
      this.#copyScreen({ typed: { destination: operand || undefined }, mustRead: false }, input, field);
      return true;
    }
    const answer = this.#immediateAnswer(typing.text);
    if (answer === undefined) {
      return this.#request(requestByTyping(typing, this.#services.keys), input, field);
    }
    this.levels.active.view.keepInput(input, field);
    this.levels.cover(answer, false);
    return true;
  }

  #copyScreen(request: HardcopyRequest, input: Input, command?: InputField): void {
    this.levels.active.view.keepInput(input, command);
    void this.levels.inTurn(() => copyScreen(this.terminal, this.levels, request, this.#services));
  }

  #immediateAnswer(text: string): string | undefined {
    const { codePage, upperCase } = this.terminal;
    const assignedKeys = this.levels.active.task?.keyboard.assignedKeys ?? {};
    return immediateAnswer((upperCase ? text.toUpperCase() : text).trimEnd(), { codePage, assignedKeys });
  }

  /** False if it does not apply. `command` is the field in which it was typed. */
  #request(request: LevelRequest | undefined, input?: Input, command?: InputField): boolean {
    const { active, isStacking } = this.levels;
    if (request === undefined || !isStacking || active.task?.launch.name === 'ULOG') {
      return false;
    }
    if (!this.#router.applies(request, command !== undefined)) {
      return false;
    }
    if (input !== undefined) {
      active.view.keepInput(input, command);
    }
    // Clear has emptied the terminal's buffer, so only what the program wrote can come back.
    const mustRead = input?.cursor === undefined && input?.key !== 'CLEAR';
    void this.levels.inTurn(() => this.#router.obey(request, mustRead));
    return true;
  }
}
