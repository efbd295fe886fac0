import { isBranch, successorsOf, type Step } from './steps.js';

/** Instructions that run one after another. */
export interface Block {
  readonly address: number;
  readonly steps: Step[];
  readonly successors: Block[];
  readonly predecessors: Block[];
  /** Whether the translation can be entered here. */
  isEntry: boolean;
}

/** A block, or a loop. A loop's first part is its head, and every turn passes through it. */
export interface Part {
  readonly head: Block;
  /** In the order in which they are written out. */
  readonly blocks: readonly Block[];
  readonly loop?: readonly Part[];
}

/** The blocks that can be reached from the entries. */
export function findBlocks(steps: ReadonlyMap<number, Step>, entries: ReadonlySet<number>): Block[] {
  const leaders = new Set(entries);
  const fallenInto = new Set<number>();
  for (const step of steps.values()) {
    if (isBranch(step.observation) || fallenInto.has(step.next)) {
      successorsOf(step).forEach((address) => leaders.add(address));
    }
    fallenInto.add(step.next);
  }

  const blocks = new Map<number, Block>();
  const blockAt = (address: number): Block[] => {
    const first = steps.get(address);
    if (first === undefined) {
      return [];
    }
    const isEntry = entries.has(address);
    const block = blocks.get(address) ?? {
      address,
      steps: [first],
      successors: [],
      predecessors: [],
      isEntry,
    };
    blocks.set(address, block);
    return [block];
  };
  entries.forEach(blockAt);
  for (const block of blocks.values()) {
    let last = block.steps[0];
    for (let next = steps.get(last.next); next; next = steps.get(last.next)) {
      if (isBranch(last.observation) || leaders.has(last.next)) {
        break;
      }
      block.steps.push((last = next));
    }
    block.successors.push(...successorsOf(last).flatMap(blockAt));
    block.successors.forEach((successor) => successor.predecessors.push(block));
  }
  return [...blocks.values()];
}

/** Tarjan's strongly connected components, ordered so that control passes only from earlier to later ones. */
function components(blocks: readonly Block[]): Block[][] {
  const unvisited = new Set(blocks);
  const stack: Block[] = [];
  const positions = new Map<Block, number>();
  const found: Block[][] = [];
  const visit = (block: Block): number => {
    if (!unvisited.delete(block)) {
      return positions.get(block) ?? Infinity;
    }
    const position = stack.push(block) - 1;
    positions.set(block, position);
    const lowest = Math.min(position, ...block.successors.map(visit));
    if (lowest < position) {
      return lowest;
    }
    const component = stack.splice(position);
    component.forEach((member) => positions.delete(member));
    found.push(component);
    return Infinity;
  };
  blocks.forEach(visit);
  return found.reverse();
}

/** Of the ways into a loop, the least used is the likeliest to be its outermost turn. */
function chooseHead(members: readonly Block[]): Block {
  const inside = new Set(members);
  const ways = members.filter(
    (block) => block.isEntry || block.predecessors.some((from) => !inside.has(from)),
  );
  const uses = (block: Block): number => block.steps[0].observation.count || Infinity;
  return ways.reduce((best, block) => (uses(block) < uses(best) ? block : best));
}

/** Nests any flow of control into the loops that WebAssembly requires. */
export function nestLoops(blocks: readonly Block[]): Part[] {
  return components(blocks).map((members) => {
    const [first] = members;
    if (members.length === 1 && !first.successors.includes(first)) {
      return { head: first, blocks: members };
    }
    const head = chooseHead(members);
    const loop = [{ head, blocks: [head] }, ...nestLoops(members.filter((block) => block !== head))];
    // The budget is checked at the head, so that is where a later run goes on.
    head.isEntry = true;
    return { head, blocks: loop.flatMap((part) => part.blocks), loop };
  });
}
