import type { CodePage } from '@complete370/ebcdic';
import { ZUS } from '@complete370/messages/groups/zus';
import type { Applymods } from '../config/applymods.js';
import type { ConsoleLog } from '../operator/console-log.js';
import { hex, hexBytes } from '../programs/bytes.js';
import type { Audit } from '../security/audit.js';
import { Refusal } from '../security/refusal.js';
import type { Terminal } from '../terminals/terminal.js';
import type { LiveStorage } from './live-storage.js';
import type { LiveSpace, StorageImage, StorageSpace } from './storage-space.js';

export interface StorageApiServices {
  readonly liveStorage: Pick<LiveStorage, 'spaces'>;
  readonly codePage: CodePage;
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly audit: Pick<Audit, 'violation'>;
  readonly console: Pick<ConsoleLog, 'log'>;
}

/** New bytes for a place, which must still hold the old ones. Both have the same length. */
export interface Patch {
  readonly address: number;
  readonly verify: Uint8Array;
  readonly replace: Uint8Array;
}

/** Other programs' storage. For any but a control user, each function throws a `Refusal`. */
export class StorageApi {
  readonly #terminal: Terminal;
  readonly #services: StorageApiServices;

  constructor(terminal: Terminal, services: StorageApiServices) {
    this.#terminal = terminal;
    this.#services = services;
  }

  /** Of the characters in storage, in dumps and in load modules. */
  get codePage(): CodePage {
    return this.#services.codePage;
  }

  /** The threads of running load modules, the resident programs and the common areas. */
  list(): StorageSpace[] {
    return Array.from(this.#spaces(), ([id, { kind, name, owner, address, length }]) => ({
      id,
      kind,
      name,
      owner,
      address,
      length,
    }));
  }

  /** Undefined if it is gone. */
  read(id: number): StorageImage | undefined {
    return this.#spaces().get(id)?.image();
  }

  /** A change is logged, except under applymod 50. */
  alter(id: number, { address, verify, replace }: Patch): 'done' | 'gone' | 'protected' | 'differs' {
    const space = this.#spaces().get(id);
    const old = space?.readAlterable({ address, length: replace.length });
    if (space === undefined || old === undefined) {
      return space === undefined ? 'gone' : 'protected';
    }
    if (Buffer.compare(old, verify) !== 0) {
      return 'differs';
    }
    space.write(address, replace);
    if (!this.#services.applymods.isOn('noConsoleLogOfStorageChanges')) {
      this.#log(space, { address, verify, replace });
    }
    return 'done';
  }

  #log({ kind, name, owner }: LiveSpace, { address, verify, replace }: Patch): void {
    const { console } = this.#services;
    const { id: tid, name: terminalName, logon } = this.#terminal;
    const place = `In the ${kind} storage of ${name}${owner ? ` at TID ${owner.terminalId}` : ''}`;
    console.log(ZUS.ZUS0001({ userId: logon?.user.id ?? '', tid, terminalName }));
    console.log(ZUS.ZUS0002({ address: hex(address, 8) }), undefined, place);
    console.log(ZUS.ZUS0003({ contents: hexBytes(verify) }));
    console.log(ZUS.ZUS0004({ contents: hexBytes(replace) }));
  }

  #spaces(): Map<number, LiveSpace> {
    if (this.#terminal.logon?.user.control !== true) {
      this.#services.audit.violation(this.#terminal, 'CONTROL', 'the storage of other programs');
      throw new Refusal(ZUS.ZUS0005());
    }
    return this.#services.liveStorage.spaces();
  }
}
