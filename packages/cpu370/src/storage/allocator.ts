import { Arena } from './arena.js';

export interface Allocation {
  readonly arena: Arena;
  readonly offset: number;
}

/** Finds room among a growing set of arenas. */
export class Allocator {
  private readonly arenas: Arena[] = [];

  constructor(private readonly arenaCapacity: number) {}

  allocate(size: number): Allocation {
    for (const arena of this.arenas) {
      const offset = arena.allocate(size);
      if (offset !== undefined) {
        return { arena, offset };
      }
    }
    this.arenas.push(new Arena(Math.max(size, this.arenaCapacity)));
    return this.allocate(size);
  }

  /** WebAssembly cannot give pages back, so whole arenas are dropped. One is kept for the next request. */
  release(arena: Arena, offset: number, size: number): void {
    arena.release(offset, size);
    if (!arena.isUnused) {
      return;
    }
    const hasSpare = this.arenas.some((other) => other !== arena && other.isUnused);
    if (hasSpare || arena.bytes.length > 2 * this.arenaCapacity) {
      this.arenas.splice(this.arenas.indexOf(arena), 1);
    }
  }
}
