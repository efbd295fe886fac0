import type { Thread } from '../../programs/thread.js';

export interface ModuleExtent {
  readonly address: number;
  readonly module: { readonly name: string; readonly text: { readonly length: number } };
}

/** The caller of a function, as far as its arguments go: a thread, or what a batch program has sent of itself. */
export interface ProgramStorage extends Pick<Thread, 'codePage' | 'allows' | 'area' | 'block'> {
  readonly modules: readonly ModuleExtent[];
}
