import { serveStorageMacro } from '../api/bindings/storage.js';
import { MonitorCall } from '../programs/low-storage.js';
import { serveClose, serveOpen } from './open-close.js';
import type { ServiceTable } from './service.js';
import { Svc } from './svc-numbers.js';

/** The supervisor calls that batch and online programs have in common. */
export const OS_SERVICES: ServiceTable = {
  [Svc.Open]: serveOpen,
  [Svc.Close]: (context) => serveClose(context, false),
  [Svc.CloseTemporarily]: (context) => serveClose(context, true),
  [MonitorCall.Storage]: ({ thread }) => serveStorageMacro(thread),
};
