import type { CodePage } from '@complete370/ebcdic';
import type { DeadlockError } from '@complete370/vsam';
import { isNamed } from '../datasets/file-error.js';
import { deadlockAbend } from '../datasets/open-file.js';
import type { Task } from '../dispatch/task.js';
import type { Security } from '../security/start-security.js';
import type { SdamServices } from './sdam-session.js';
import type { SystemData } from './system-data.js';

/** SDAM as a program at a terminal sees it. */
export function onlineSdam(
  task: Task,
  data: SystemData,
  codePage: CodePage,
  { exits, audit }: Pick<Security, 'exits' | 'audit'>,
): SdamServices {
  return {
    data,
    codePage,
    isTrusted() {
      const { executable, attributes } = task.launch;
      const isPrivileged = executable.kind === 'typescript' || attributes.privileged === true;
      const isTrusted = isPrivileged && task.terminal.logon?.user.control === true;
      if (!isTrusted) {
        audit.violation(task.terminal, 'CONTROL', "the monitor's system data");
      }
      return isTrusted;
    },
    sitePermits(operation, view, objectId) {
      const caller = { userId: task.terminal.logon?.user.id ?? '', program: task.launch.name };
      const isPermitted = exits.call('SDAMSEX1', { ...caller, operation, view, objectId }).returnCode === 0;
      if (!isPermitted) {
        const level = operation === 'READ' || operation === 'POINT' ? 'READ' : 'UPDATE';
        audit.violation(task.terminal, level, `SDAM view ${view} by SDAMSEX1`);
      }
      return isPermitted;
    },
    async inUnit(request) {
      task.throwIfEnded();
      try {
        return await task.wait(request(task.work));
      } catch (error) {
        if (isNamed<DeadlockError>(error, 'DeadlockError')) {
          task.end({ kind: 'abend', abend: deadlockAbend('COMSYS', 'SDAM', error) });
        }
        throw error;
      }
    },
  };
}
