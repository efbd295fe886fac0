import { RFI } from '@complete370/messages/groups/rfi';
import type { Store } from '@complete370/vsam';
import type { DataDefinition } from '../os/files/data-definition.js';
import type { RecordView } from '../system-data/record-view.js';
import type { FileAccess, FileEntry } from './file-catalog.js';
import { FileError } from './file-error.js';
import type { Lease } from './open-file.js';
import type { FileSource, OpenRequest } from './program-files.js';

interface BatchHome {
  data(): Promise<{ readonly store: Store; readonly files: RecordView<FileEntry> }>;
}

interface JobStep {
  dataDefinitions(ddName: string): readonly DataDefinition[];
}

const ALL_ACCESS: readonly FileAccess[] = ['retrieve', 'update', 'add'];

/** The files of a batch run. Of the file catalog's rules, only `recoverable` holds in batch. */
export class BatchFiles implements FileSource {
  readonly #home: BatchHome;
  readonly #step: JobStep;

  constructor(home: BatchHome, step: JobStep) {
    this.#home = home;
    this.#step = step;
  }

  async entryFor({ ddName }: OpenRequest): Promise<FileEntry> {
    const given = this.#step.dataDefinitions(ddName).at(0)?.name.toUpperCase();
    const entry = await (await this.#home.data()).files.get(ddName);
    const dataSet = given ?? entry?.dataSet.toUpperCase();
    if (dataSet === undefined) {
      throw new FileError('notCataloged', RFI.RFI0002({ ddName }), `give --dd ${ddName}=CLUSTER.NAME`);
    }
    const recoverable = dataSet === entry?.dataSet.toUpperCase() ? entry.recoverable : undefined;
    return { dataSet, access: ALL_ACCESS, recoverable };
  }

  async lease({ reset }: OpenRequest, name: string, access: 'read' | 'update'): Promise<Lease> {
    const { store } = await this.#home.data();
    if (reset && access === 'update') {
      await store.catalog.empty(name);
    }
    const dataSet = await store.open(name, { access });
    return { dataSet, isWithdrawn: false, release: () => dataSet.close() };
  }
}
