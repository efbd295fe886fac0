import { RFI } from '@complete370/messages/groups/rfi';
import type { DataSet } from '@complete370/vsam';
import { isContainer } from '../system-data/containers.js';
import type { FileEntry } from './file-catalog.js';
import { FileError } from './file-error.js';
import type { FileHost } from './file-host.js';
import { FileWork } from './file-work.js';
import { OpenFile, type Lease } from './open-file.js';

export interface OpenRequest {
  readonly ddName: string;
  readonly forUpdate: boolean;
  readonly password?: string;
  /** Empties a reusable cluster first. Only batch programs may. */
  readonly reset?: boolean;
}

/** Where a program's files come from. It throws `FileError`s and `VsamError`s. */
export interface FileSource {
  /** What the program may do with the file. */
  entryFor(request: OpenRequest): Promise<FileEntry>;
  lease(request: OpenRequest, dataSet: string, access: 'read' | 'update'): Promise<Lease>;
}

/** The files of one run of a program. Its end closes them. */
export class ProgramFiles {
  readonly work: FileWork;
  readonly #source: FileSource;
  readonly #open: Set<OpenFile> = new Set();
  #hasEnded: boolean = false;

  constructor(
    readonly host: FileHost,
    source: FileSource,
  ) {
    this.#source = source;
    // Cleanups run in reverse order, so the last changes are committed before the files close.
    host.onEnd(() => this.#closeAll());
    this.work = new FileWork(host);
  }

  async open(request: OpenRequest): Promise<OpenFile> {
    const { ddName, forUpdate } = request;
    const cataloged = await this.#source.entryFor(request);
    const access = cataloged.access.filter((kind) => forUpdate || kind === 'retrieve');
    const changes = access.some((kind) => kind !== 'retrieve');
    const lease = await this.#source.lease(request, cataloged.dataSet, changes ? 'update' : 'read');
    // A path must not open a cluster that is closed under its own name.
    const names = [...new Set([cataloged.dataSet, lease.dataSet.cluster.name])];
    const permits = (level: 'READ' | 'UPDATE'): boolean =>
      names.every((name) => this.host.permits?.(name, level) ?? true);
    const file = new OpenFile(ddName, { ...cataloged, access }, lease, this.work, () => permits('UPDATE'));
    this.#open.add(file);
    const refusal =
      systemDataRefusal(ddName, lease.dataSet) ??
      (permits('READ') ? undefined : new FileError('notPermitted', RFI.RFI0022({ ddName })));
    if (refusal !== undefined || this.#hasEnded) {
      await this.close(file);
      throw refusal ?? new Error('The program has ended');
    }
    return file;
  }

  async close(file: OpenFile): Promise<void> {
    if (this.#open.delete(file)) {
      await file.close();
    }
  }

  async #closeAll(): Promise<void> {
    this.#hasEnded = true;
    await Promise.all([...this.#open].map((file) => this.close(file)));
  }
}

/** It goes by the cluster, since a path can give a container any name. */
function systemDataRefusal(ddName: string, { cluster }: DataSet): FileError | undefined {
  return isContainer(cluster.name)
    ? new FileError('systemData', RFI.RFI0022({ ddName }), `programs reach ${cluster.name} only through SDAM`)
    : undefined;
}
