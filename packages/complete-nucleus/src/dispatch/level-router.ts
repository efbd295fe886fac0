import type { Message } from '@complete370/messages/format';
import { TAM } from '@complete370/messages/groups/tam';
import { UMP } from '@complete370/messages/groups/ump';
import { isLaunch, type Launch } from '../programs/launcher.js';
import type { Terminal } from '../terminals/terminal.js';
import type { LevelRequest } from './level-requests.js';
import { Level } from './level.js';
import type { Destination, Levels, LevelsServices } from './levels.js';

const HOLDS_LOCKS: string = 'This program holds an ENQ or a TFENQ, so it cannot be suspended now.';
const NO_SUCH_PROGRAM: ReadonlySet<string> = new Set(['TAM0003', 'UMP0009', 'UMP0010']);

/** Carries out the suspend, recall and jump commands. */
export class LevelRouter {
  readonly #terminal: Terminal;
  readonly #levels: Levels;
  readonly #services: LevelsServices;

  constructor(terminal: Terminal, levels: Levels, services: LevelsServices) {
    this.#terminal = terminal;
    this.#levels = levels;
    this.#services = services;
  }

  /** False for what means nothing now, and so goes to the program. */
  applies(request: LevelRequest, isTyped: boolean): boolean {
    const { mode, suspended, active } = this.#levels;
    if (mode === 'tpf') {
      return request.kind === 'jump';
    }
    if (request.kind === 'jump' || (request.kind === 'recall' && request.name === undefined)) {
      return !isTyped || suspended.length > 0;
    }
    // The menu starts programs and reports mistakes by itself.
    return active.isWorthKeeping || request.kind === 'suspend';
  }

  /** `mustRead` is for a key that did not send the screen's fields. */
  async obey(request: LevelRequest, mustRead: boolean): Promise<void> {
    const levels = this.#levels;
    const { active } = levels;
    if (mustRead && active.isWorthKeeping) {
      await levels.captureScreen();
    }
    const destination = await this.#destinationOf(request);
    if (isMessage(destination)) {
      return this.#refuse(destination);
    }
    if (destination !== active && !levels.canLeave) {
      return this.#refuse(TAM.TAM0002());
    }
    // Whoever waited for the lock would wait for as long as the program stayed suspended.
    if (destination !== active && active.task?.holdsLocks) {
      return this.#refuse(HOLDS_LOCKS);
    }
    levels.switchTo(destination);
  }

  #refuse(reason: Message | string): void {
    const text =
      typeof reason === 'string'
        ? reason
        : this.#services.console.format(reason, this.#terminal.logon?.user.language);
    if (this.#terminal.kind === 'screen' && typeof reason !== 'string' && NO_SUCH_PROGRAM.has(reason.id)) {
      this.#levels.active.view.inviteAgain(true);
    } else {
      this.#levels.cover(text, true);
    }
  }

  async #destinationOf(request: LevelRequest): Promise<Destination | Message> {
    switch (request.kind) {
      case 'suspend':
        return this.#startUp();
      case 'start':
        return this.#prepare(request.line);
      case 'jump':
        return this.#levels.mode === 'tpf' ? this.#nextService() : this.#nextLevel();
      case 'recall': {
        const { name, line } = request;
        const level = name === undefined ? this.#levels.suspended.at(-1) : this.#named(name);
        return level ?? (line === undefined ? UMP.UMP0009() : this.#prepare(line));
      }
    }
  }

  #prepare(line: string): Promise<Launch | Message> {
    return this.#services.launcher.prepare(line, this.#terminal);
  }

  /** By number, then by the user's name for it, then by its program: the one suspended last. */
  #named(wanted: string): Level | undefined {
    const { suspended, active } = this.#levels;
    const candidates = [active, ...suspended];
    return (
      candidates.find(({ number }) => String(number) === wanted) ??
      candidates.find(({ name }) => name === wanted) ??
      suspended.findLast(({ launch }) => launch?.name === wanted)
    );
  }

  /** A start-up program stands in for the menu, so it runs only once. From it, the user comes to the menu. */
  async #startUp(): Promise<Destination> {
    const { active, suspended } = this.#levels;
    const line = this.#terminal.logon?.user.startUp.replace(/^\*/, '') ?? '';
    const launch = line === '' || !active.isWorthKeeping ? undefined : await this.#prepare(`*${line}`);
    if (launch === undefined || !isLaunch(launch) || launch.name === active.launch?.name) {
      return undefined;
    }
    return suspended.find((level) => level.launch?.name === launch.name) ?? launch;
  }

  #nextLevel(): Level {
    const { all, active } = this.#levels;
    return all.find(({ number }) => number > active.number) ?? all.at(0) ?? active;
  }

  async #nextService(): Promise<Destination | Message> {
    const { all, active } = this.#levels;
    const menu = await this.#services.menuOf(this.#terminal.logon?.user);
    const index = menu.findIndex(({ program }) => program === active.launch?.name);
    const program = (menu.at(index + 1) ?? menu.at(0))?.program;
    if (program === undefined) {
      return active;
    }
    const running = all.find(
      (level) => level.launch?.name === program && (level !== active || active.isWorthKeeping),
    );
    return running ?? this.#prepare(`*${program}`);
  }
}

function isMessage(result: Destination | Message): result is Message {
  return result !== undefined && !(result instanceof Level) && !isLaunch(result);
}
