import { UFI } from '@complete370/messages/groups/ufi';
import type { ConsoleLog } from '../operator/console-log.js';
import type { ControlHandler } from '../operator/control/protocol.js';
import type { OnlineFiles } from './online-files.js';

/** The nucleus's side of TUFILF. */
export function fileStatusHandler(
  files: Pick<OnlineFiles, 'setStatus'>,
  console: Pick<ConsoleLog, 'log' | 'format'>,
): ControlHandler<'setFileStatus'> {
  return async ({ ddName, status }, { reply }) => {
    const isDone = await files.setStatus(ddName, status);
    const announcement = status === 'BTCH' ? UFI.UFI0021 : UFI.UFI0022;
    const message = (isDone ? announcement : UFI.UFI0003)({ ddName });
    console.log(message);
    reply(console.format(message));
    return { isDone };
  };
}
