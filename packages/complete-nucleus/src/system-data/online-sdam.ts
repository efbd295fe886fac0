import type { CodePage } from '@complete370/ebcdic';
import type { DeadlockError } from '@complete370/vsam';
import { isNamed } from '../datasets/file-error.js';
import { deadlockAbend } from '../datasets/open-file.js';
import type { Task } from '../dispatch/task.js';
import type { SdamServices } from './sdam-session.js';
import type { SystemData } from './system-data.js';

/** SDAM as a program at a terminal sees it. */
export function onlineSdam(task: Task, data: SystemData, codePage: CodePage): SdamServices {
  return {
    data,
    codePage,
    isTrusted() {
      const { executable, attributes } = task.launch;
      const isPrivileged = executable.kind === 'typescript' || attributes.privileged === true;
      return isPrivileged && task.terminal.logon?.user.control === true;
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
