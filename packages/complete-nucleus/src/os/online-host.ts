import type { Store } from '@complete370/vsam';
import type { OnlineFiles } from '../datasets/online-files.js';
import type { Task } from '../dispatch/task.js';
import type { ConsoleLog } from '../operator/console-log.js';
import { printable } from './files/record-encoding.js';
import type { OsHost } from './host.js';

export interface OnlineHostServices extends Pick<OsHost, 'library' | 'maximumEnqueues'> {
  readonly store: Store;
  readonly files: Pick<OnlineFiles, 'of'>;
  readonly console: Pick<ConsoleLog, 'note'>;
}

const SYSOUT_NAMES: ReadonlySet<string> = new Set(['SYSOUT', 'SYSPRT', 'SYSLST', 'SYSPRINT']);

/** The OS services' view of a program at a terminal. Its messages and its SYSOUT go to the console log. */
export function onlineHost(task: Task, services: OnlineHostServices): OsHost {
  const log = (line: string): void =>
    services.console.note(`TID ${task.terminal.id} ${task.launch.name}: ${line}`.trimEnd());
  return {
    isOnline: true,
    console: { write: log, note: log, reply: () => Promise.resolve(undefined) },
    library: services.library,
    maximumEnqueues: services.maximumEnqueues,
    store: () => services.store,
    work: () => task.work,
    commit: () => task.commit(),
    locks: () => task.locks,
    files: () => services.files.of(task),
    onEnd: (cleanup) => task.onEnd(cleanup),
    wait: (event) => task.wait(event),
    pace() {
      task.throwIfEnded();
      return task.clock.pace()?.then(() => task.throwIfEnded());
    },
    dataDefinitions: (ddName) => (SYSOUT_NAMES.has(ddName) ? [{ kind: 'standard', name: ddName }] : []),
    openSysout: (ddName, { codePage }) => ({
      write: (record) => log(`${ddName} ${printable(record, codePage)}`),
      close: () => {},
    }),
    readSysin: () => Promise.resolve(new Uint8Array()),
  };
}
