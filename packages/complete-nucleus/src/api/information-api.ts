import { INF } from '@complete370/messages/groups/inf';
import { MSM } from '@complete370/messages/groups/msm';
import type { Requester } from '../security/access.js';
import { Refusal } from '../security/refusal.js';
import { isLanguage, languageKey, splitLanguageKey } from '../site/language-key.js';
import type { RecordView } from '../system-data/record-view.js';
import type { SystemData } from '../system-data/system-data.js';

export interface InformationText {
  readonly description: string;
  /** Who may change it. */
  readonly protection: 'anyone' | 'control' | 'owner';
  readonly lines: readonly string[];
}

interface StoredItem extends InformationText {
  readonly owner: string;
  /** In ISO 8601 form. */
  readonly changed: string;
}

export interface InformationItem extends StoredItem {
  readonly id: string;
}

const ID_CHARACTERS: number = 8;

/** The site's notice board. All may read it, and control users add to it. A failure is a `Refusal`. */
export class InformationApi {
  readonly #requester: Requester;
  readonly #systemData: Pick<SystemData, 'view'>;

  constructor(requester: Requester, systemData: Pick<SystemData, 'view'>) {
    this.#requester = requester;
    this.#systemData = systemData;
  }

  /** The latest change first. */
  async list(language: number): Promise<InformationItem[]> {
    return (await this.#view.list())
      .filter(([id]) => splitLanguageKey(id).language === language)
      .map(([id, item]) => ({ ...item, id }))
      .sort((first, second) => second.changed.localeCompare(first.changed));
  }

  /** Control users may always, or the item of an owner who has left would stay for ever. */
  mayChange({ protection, owner }: Pick<InformationItem, 'protection' | 'owner'>): boolean {
    const user = this.#requester.logon?.user;
    const isOwn = protection === 'owner' && owner === user?.id;
    return user !== undefined && (user.control || isOwn || protection === 'anyone');
  }

  async add(language: number, text: InformationText): Promise<void> {
    if (!this.mayChange({ protection: 'control', owner: '' })) {
      throw new Refusal(INF.INF0010({ text: 'Only control users can add items' }));
    }
    if (!isLanguage(language)) {
      throw new Refusal(MSM.MSM0055(), 'language');
    }
    const id = languageKey(language, crypto.randomUUID().slice(0, ID_CHARACTERS));
    await this.#view.put(id, this.#stamped(text));
  }

  /** The user becomes its owner. */
  async modify(id: string, text: InformationText): Promise<void> {
    await this.#demand(id);
    await this.#view.put(id, this.#stamped(text));
  }

  async delete(id: string): Promise<void> {
    await this.#demand(id);
    await this.#view.delete(id);
  }

  get #view(): RecordView<StoredItem> {
    return this.#systemData.view('SITEINFO', '');
  }

  async #demand(id: string): Promise<void> {
    const item = await this.#view.get(id);
    if (item === undefined || !this.mayChange(item)) {
      throw new Refusal(item ? INF.INF0012() : INF.INF0010({ text: 'Someone has purged this item' }));
    }
  }

  #stamped({ description, protection, lines }: InformationText): StoredItem {
    if (description.trim() === '') {
      throw new Refusal(INF.INF0005(), 'description');
    }
    if (lines.every((line) => line.trim() === '')) {
      throw new Refusal(INF.INF0007(), 'lines');
    }
    const owner = this.#requester.logon?.user.id ?? '';
    return { description, protection, lines, owner, changed: new Date().toISOString() };
  }
}
