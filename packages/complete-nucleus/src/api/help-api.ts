import { HLM } from '@complete370/messages/groups/hlm';
import type { Authority } from '../security/authority.js';
import { Refusal } from '../security/refusal.js';
import { isLanguage, languageKey, splitLanguageKey } from '../site/language-key.js';
import type { RecordView } from '../system-data/record-view.js';
import type { SystemData } from '../system-data/system-data.js';

export interface HelpKey {
  readonly name: string;
  /** A menu, a text or a glossary. */
  readonly type: 'M' | 'T' | 'G';
  readonly language: number;
}

export interface HelpMenuEntry {
  /** 1 to 24. */
  readonly position: number;
  readonly description: string;
  /** The name of a menu or text, or `*NAME` for a program. */
  readonly topic: string;
}

export interface HelpContent {
  readonly title: string;
  /** Of a text or a glossary. */
  readonly lines?: readonly string[];
  /** Of a menu. */
  readonly entries?: readonly HelpMenuEntry[];
}

export type HelpItem = HelpKey & HelpContent;

/** The help that a site has written. Changes are the administrator's, and reject with a `Refusal`. */
export class HelpApi {
  readonly #authority: Pick<Authority, 'demand'>;
  readonly #systemData: Pick<SystemData, 'view'>;

  constructor(authority: Pick<Authority, 'demand'>, systemData: Pick<SystemData, 'view'>) {
    this.#authority = authority;
    this.#systemData = systemData;
  }

  async list(): Promise<HelpItem[]> {
    return (await this.#view.list()).map(([id, content]) => {
      const { language, name } = splitLanguageKey(id);
      return { ...content, language, type: name[0] as HelpKey['type'], name: name.slice(1) };
    });
  }

  async save({ title, lines, entries, ...key }: HelpItem): Promise<void> {
    await this.#view.put(await this.#idOf(key), { title, lines, entries });
  }

  async delete(key: HelpKey): Promise<void> {
    if (!(await this.#view.delete(await this.#idOf(key)))) {
      throw new Refusal(HLM.HLM0012(), 'name');
    }
  }

  get #view(): RecordView<HelpContent> {
    return this.#systemData.view('HELP', '');
  }

  async #idOf({ name, type, language }: HelpKey): Promise<string> {
    await this.#authority.demand('the help');
    if (!/^[A-Z\d]{1,8}$/.test(name)) {
      throw new Refusal(HLM.HLM0002(), 'name');
    }
    if (!isLanguage(language)) {
      throw new Refusal(HLM.HLM0006(), 'language');
    }
    return languageKey(language, type + name);
  }
}
