export interface Extent {
  readonly address: number;
  readonly length: number;
}

/** Disjoint stretches of addresses, in order, with neighbours joined. */
export class ExtentSet {
  readonly #extents: Extent[] = [];

  get extents(): readonly Extent[] {
    return this.#extents;
  }

  /** It must not overlap what the set has. */
  add({ address, length }: Extent): void {
    const next = this.#firstAfter(address);
    const before = this.#extents[next - 1] as Extent | undefined;
    const after = this.#extents[next] as Extent | undefined;
    const joinsBefore = before !== undefined && endOf(before) === address;
    const joinsAfter = after !== undefined && after.address === address + length;
    const start = joinsBefore ? before.address : address;
    const end = joinsAfter ? endOf(after) : address + length;
    this.#extents.splice(next - Number(joinsBefore), Number(joinsBefore) + Number(joinsAfter), {
      address: start,
      length: end - start,
    });
  }

  /** Takes it out only if the set has all of it. */
  remove(extent: Extent): boolean {
    const index = this.#firstAfter(extent.address) - 1;
    const holder = this.#extents[index] as Extent | undefined;
    if (holder === undefined || endOf(extent) > endOf(holder)) {
      return false;
    }
    const rest = [
      { address: holder.address, length: extent.address - holder.address },
      { address: endOf(extent), length: endOf(holder) - endOf(extent) },
    ];
    this.#extents.splice(index, 1, ...rest.filter(({ length }) => length > 0));
    return true;
  }

  #firstAfter(address: number): number {
    let low = 0;
    let high = this.#extents.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#extents[middle].address <= address) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

function endOf({ address, length }: Extent): number {
  return address + length;
}
