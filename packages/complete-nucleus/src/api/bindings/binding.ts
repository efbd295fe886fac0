import type { ThreadDumper } from '../../dumps/thread-dumper.js';
import type { ApiArguments } from '../../generated/api.js';
import type { OsContext } from '../../os/service.js';
import type { ProgramLibrary } from '../../programs/program-library.js';
import type { MaybePromise } from '../../programs/run-thread.js';
import type { Thread } from '../../programs/thread.js';
import type { AbendExit } from '../abend-exit.js';
import type { Api } from '../api.js';
import type { Suffix } from '../linkage/api-function.js';
import type { ProgramStorage } from '../linkage/program-storage.js';

/** What the functions need that only move data, and that batch programs can therefore call too. */
export interface DataContext {
  readonly api: Api;
  readonly thread: ProgramStorage;
  readonly os: { state<State>(kind: new () => State): State };
}

/** What a load module's call is served with. It stays the same for the whole run of the program. */
export interface CallContext {
  readonly api: Api;
  readonly thread: Thread;
  readonly library: Pick<ProgramLibrary, 'findModule'>;
  readonly os: OsContext;
  readonly abendExit: AbendExit;
  readonly dumper: Pick<ThreadDumper, 'snap'>;
  /** Ends the program if the site's exit refuses it that function. */
  readonly checkCall?: (name: string) => void;
}

/** Carries a load module's checked arguments to the typed API, and gives the return code, or none if it goes elsewhere. */
export type Binding<Arguments> = (
  context: CallContext,
  args: Arguments,
  suffix?: Suffix,
) => MaybePromise<number | undefined>;

export type Bindings<Name extends keyof ApiArguments> = {
  readonly [Each in Name]: Binding<ApiArguments[Each]>;
};

export type DataBinding<Arguments> = (context: DataContext, args: Arguments) => MaybePromise<number>;

export type DataBindings<Name extends keyof ApiArguments> = {
  readonly [Each in Name]: DataBinding<ApiArguments[Each]>;
};

export const OK: number = 0;
