import { ConnectionError, findNuclei, type RunningNucleus } from '../operator/control/client.js';
import { isDdName, type FileStatus } from './file-catalog.js';

const ReturnCode = { done: 0, failed: 4, noConnection: 8, badParameters: 16 } as const;

interface Parameters {
  readonly target: string;
  readonly status: FileStatus;
  readonly ddName: string;
}

/**
 * Switches a file between ONLN and BTCH, and gives the return code. `parm` is `target,status,ddname`. The target
 * is an INSTALLATION name or a patch character; without one, every nucleus of the home is meant.
 */
export async function runTufilf(home: string, parm: string, print: (line: string) => void): Promise<number> {
  const parameters = parse(parm);
  if (parameters === undefined) {
    print('TUFILF takes target,status,ddname, such as COMPLETE,BTCH,MYFILE. The status is ONLN or BTCH.');
    return ReturnCode.badParameters;
  }
  const { target, ...body } = parameters;
  try {
    let returnCode: number = ReturnCode.done;
    for (const nucleus of await nucleiNamed(target, home)) {
      const { isDone } = await nucleus.ask('setFileStatus', body, { onReply: print });
      returnCode = isDone ? returnCode : ReturnCode.failed;
    }
    return returnCode;
  } catch (error) {
    print((error as Error).message);
    const isUnreached = error instanceof ConnectionError || 'errno' in (error as Error);
    return isUnreached ? ReturnCode.noConnection : ReturnCode.failed;
  }
}

function parse(parm: string): Parameters | undefined {
  const parts = parm.split(',').map((part) => part.trim().toUpperCase());
  const [target, status, ddName] = parts;
  return parts.length === 3 && (status === 'ONLN' || status === 'BTCH') && isDdName(ddName)
    ? { target, status, ddName }
    : undefined;
}

async function nucleiNamed(target: string, home: string): Promise<RunningNucleus[]> {
  const running = await findNuclei(home);
  const namesOf = ({ installation, patchCharacter }: RunningNucleus): string[] =>
    [installation, patchCharacter].map((name) => name.toUpperCase());
  const named = running.filter((nucleus) => target === '' || namesOf(nucleus).includes(target));
  if (running.length === 0) {
    throw new ConnectionError(`No nucleus is running on ${home}`);
  }
  if (named.length === 0) {
    const names = running.map((nucleus) => namesOf(nucleus).join(' or ')).join(', ');
    throw new ConnectionError(`No nucleus is named ${target}. Running: ${names}`);
  }
  return named;
}
