import type { OperatorApis } from '../operator/create-operator.js';
import type { ProgramOn } from '../programs/program.js';
import type { FilesApi } from './files-api.js';
import type { ProgramApi } from './program-api.js';
import type { SecurityApis } from './security-apis.js';
import type { SessionApi } from './session-api.js';
import type { SystemApi } from './system-api.js';
import type { SystemDataApi } from './system-data-api.js';
import type { TerminalApi } from './terminal-api.js';

/** What a running program can ask of the monitor. MCALL and CALL lead to these same functions. */
export interface Api extends SecurityApis, OperatorApis {
  readonly terminal: TerminalApi;
  readonly program: ProgramApi;
  readonly session: SessionApi;
  readonly system: SystemApi;
  readonly files: FilesApi;
  readonly systemData: SystemDataApi;
}

export type Program = ProgramOn<Api>;
