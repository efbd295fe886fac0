import type { LoadModule } from '@complete370/asm370';
import { TAM } from '@complete370/messages/groups/tam';
import { ZAP } from '@complete370/messages/groups/zap';
import { ZSS } from '@complete370/messages/groups/zss';
import type { Store } from '@complete370/vsam';
import type { ConsoleLog } from '../operator/console-log.js';
import { hex, hexBytes } from '../programs/bytes.js';
import { LibraryError, type ProgramLibrary } from '../programs/program-library.js';
import type { AccessControl } from '../security/access-control.js';
import type { AccessRequest, Requester } from '../security/access.js';
import { Refusal } from '../security/refusal.js';
import type { Patch } from './storage-api.js';

export interface ZapApiServices {
  readonly library: Pick<ProgramLibrary, 'readModule' | 'replaceText'>;
  readonly store: Pick<Store, 'keySpace' | 'transact'>;
  readonly access: Pick<AccessControl, 'permits'>;
  readonly refreshRules: () => Promise<void>;
  readonly console: Pick<ConsoleLog, 'log'>;
}

const LIBRARY_NAME: string = 'COMPLIB';

/** The bytes of the modules in the load library. What cannot be done is a `Refusal`. */
export class ZapApi {
  readonly #requester: Requester;
  readonly #services: ZapApiServices;

  constructor(requester: Requester, services: ZapApiServices) {
    this.#requester = requester;
    this.#services = services;
  }

  /** As it is on disk now. */
  async read(name: string): Promise<LoadModule> {
    await this.#demand(name, 'READ');
    return this.#find(name);
  }

  /** Refuses what `apply` would, and changes nothing. The address of a patch is an offset in the module. */
  async check(name: string, patch: Patch): Promise<void> {
    patched(await this.#findForUpdate(name), patch);
  }

  /** Replaces the member whole, and its aliases, and logs that. Running programs keep the old bytes. */
  async apply(name: string, patch: Patch): Promise<void> {
    const { store, library, console } = this.#services;
    const { name: mainName } = await this.#findForUpdate(name);
    await store.transact(async (unit) => {
      // Another nucleus must not write the member between the verification and the change.
      await store.keySpace('zaps').lock(Buffer.from(mainName), unit);
      const text = patched(this.#find(name), patch);
      try {
        library.replaceText(name, text);
      } catch (error) {
        throw refusal(`${name} could not be written: ${String(error)}`, 'module');
      }
    });
    const { address, verify, replace } = patch;
    const text = `Zapped ${name}+${hex(address, 6)} from ${hexBytes(verify)} to ${hexBytes(replace)}`;
    console.log(ZAP.ZAP0010({ text }), this.#requester);
  }

  /** The change reaches the module under each of its names. */
  async #findForUpdate(name: string): Promise<LoadModule> {
    await this.#demand(name, 'UPDATE');
    const module = this.#find(name);
    for (const other of [module, ...module.aliases].filter((each) => each.name !== name)) {
      await this.#demand(other.name, 'UPDATE');
    }
    return module;
  }

  #find(name: string): LoadModule {
    let module: LoadModule | undefined;
    try {
      module = this.#services.library.readModule(name);
    } catch (error) {
      throw error instanceof LibraryError ? new Refusal(TAM.TAM0004({ program: name }), 'module') : error;
    }
    if (module === undefined) {
      throw new Refusal(TAM.TAM0003({ program: name }), 'module');
    }
    return module;
  }

  async #demand(name: string, level: 'READ' | 'UPDATE'): Promise<void> {
    const { access, refreshRules } = this.#services;
    const { id: tid, logon } = this.#requester;
    const requests: AccessRequest[] = [
      { resourceClass: 'ZAP', resource: name, level },
      { resourceClass: 'LIBRARY', resource: LIBRARY_NAME, level },
    ];
    await refreshRules();
    const denied = requests.find((request) => !access.permits(this.#requester, request));
    if (denied !== undefined) {
      const resource = `${denied.resourceClass} ${denied.resource}`;
      throw new Refusal(
        ZSS.ZSS0031({ userId: logon?.user.id ?? '-', tid, access: level, resource }),
        'module',
      );
    }
  }
}

function patched({ name, text }: LoadModule, { address, verify, replace }: Patch): Uint8Array {
  if (!Number.isInteger(address) || address < 0 || address + verify.length > text.length) {
    throw refusal(`${name} ends at offset ${hex(text.length - 1, 6)}`, 'address');
  }
  if (replace.length === 0 || replace.length !== verify.length) {
    throw refusal('The new bytes must be as many as the old ones', 'replace');
  }
  const old = text.subarray(address, address + verify.length);
  if (Buffer.compare(old, verify) !== 0) {
    throw refusal(`Not verified: the module has ${hexBytes(old)} there`, 'verify');
  }
  const changed = Uint8Array.from(text);
  changed.set(replace, address);
  return changed;
}

function refusal(text: string, field: keyof Patch | 'module'): Refusal {
  return new Refusal(ZAP.ZAP0010({ text }), field);
}
