import type { Task } from '../dispatch/task.js';
import type { Switches } from '../operator/switches.js';
import { CatalogMaintenance } from '../programs/catalog-maintenance.js';
import type { ProgramLoader } from '../programs/program-loader.js';
import type { Audit } from '../security/audit.js';
import type { SystemData } from '../system-data/system-data.js';

export interface CatalogApiServices {
  readonly systemData: Pick<SystemData, 'view'>;
  readonly loader: Pick<ProgramLoader, 'refresh'>;
  readonly audit: Pick<Audit, 'violation'>;
  readonly switches: Pick<Switches, 'ULIB'>;
}

/** The program catalog, with the rights of the program's user. */
export class CatalogApi extends CatalogMaintenance {
  readonly #task: Task;
  readonly #apiServices: CatalogApiServices;

  constructor(task: Task, services: CatalogApiServices, system?: string) {
    super({
      entries: () => services.systemData.view('PROGRAM', system),
      isControlUser: () => task.terminal.logon?.user.control ?? false,
      onViolation: () => services.audit.violation(task.terminal, 'CONTROL', 'the program catalog'),
      isAllowed: () => services.switches.ULIB,
      refresh: (name) => services.loader.refresh(name),
    });
    this.#task = task;
    this.#apiServices = services;
  }

  /** Only the entries of one system: a patch character, or '' for the global ones. */
  of(system: string): CatalogApi {
    return new CatalogApi(this.#task, this.#apiServices, system);
  }
}
