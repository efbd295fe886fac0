import { serveStorageMacro } from '../programs/storage-requests.js';
import { serveManipulation } from '../datasets/vsam/serve-manipulation.js';
import { serveVsamRequest } from '../datasets/vsam/serve-request.js';
import { MonitorCall } from '../programs/low-storage.js';
import { serveAssist } from './assist/serve-assist.js';
import { serveClockConversion, serveTime } from './clock.js';
import { serveWto } from './console-messages.js';
import { serveDevtype } from './devtype.js';
import { serveDeq, serveEnq } from './enqueue.js';
import { servePost, serveWait } from './events.js';
import { serveQsam } from './files/qsam.js';
import { serveClose, serveOpen } from './open-close.js';
import { serveDelete, serveLink, serveLoad, serveXctl } from './program-linkage.js';
import { serveAbend } from './recovery/completion-code.js';
import { serveEstae } from './recovery/estae.js';
import { serveEspie, serveSpie } from './recovery/spie.js';
import type { ServiceTable } from './service.js';
import { serveSnap } from './snap.js';
import { serveFreemainList, serveGetmainList, serveStorage, serveStorageBelow } from './storage.js';
import { Svc } from './svc-numbers.js';
import { serveStimer, serveTtimer } from './timer.js';

/** The supervisor calls that batch and online programs have in common. */
export const OS_SERVICES: ServiceTable = {
  [Svc.Wait]: serveWait,
  [Svc.Post]: servePost,
  [Svc.GetmainList]: serveGetmainList,
  [Svc.FreemainList]: serveFreemainList,
  [Svc.Link]: serveLink,
  [Svc.Xctl]: serveXctl,
  [Svc.Load]: serveLoad,
  [Svc.Delete]: serveDelete,
  [Svc.StorageBelow]: serveStorageBelow,
  [Svc.Time]: serveTime,
  [Svc.Abend]: serveAbend,
  [Svc.Spie]: serveSpie,
  [Svc.Devtype]: serveDevtype,
  [Svc.Wto]: serveWto,
  [Svc.Ttimer]: serveTtimer,
  [Svc.Stimer]: serveStimer,
  [Svc.Deq]: serveDeq,
  [Svc.Snap]: serveSnap,
  [Svc.Enq]: serveEnq,
  [Svc.Estae]: serveEstae,
  // DOM takes a message off the operator's screen, and a log has none.
  [Svc.Dom]: () => {},
  [Svc.Espie]: serveEspie,
  [Svc.Storage]: serveStorage,
  [Svc.ConvertClock]: serveClockConversion,
  [Svc.Qsam]: serveQsam,
  [Svc.Assist]: serveAssist,
  [Svc.VsamRequest]: serveVsamRequest,
  [Svc.VsamControlBlock]: serveManipulation,
  [Svc.Open]: serveOpen,
  [Svc.Close]: (context) => serveClose(context, false),
  [Svc.CloseTemporarily]: (context) => serveClose(context, true),
  [MonitorCall.Storage]: ({ thread }) => serveStorageMacro(thread),
};
