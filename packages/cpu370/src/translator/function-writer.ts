import { block, branch, branchIf, I32, loop, when, type Code, type Label, type Local } from '../wasm/code.js';
import { i32 } from '../wasm/operators.js';
import type { Block, Part } from './blocks.js';
import { commonKnowledge, noKnowledge, type Frame, type Knowledge } from './frame.js';
import { translateInstruction } from './instructions/index.js';
import type { Speculation } from './speculation.js';
import type { Source } from './steps.js';
import { Writer, type BlockContext } from './writer.js';

/** A branch to the label arrives at the start of the part. */
interface Destination {
  readonly part: Part;
  readonly label: Label;
}

/** What can be branched to from some point: the parts that lie ahead, and the heads of the open loops. */
type Destinations = ReadonlyMap<Block, Destination>;

/**
 * Writes the blocks of a translation as one function. WebAssembly can enter a loop only at its top. To reach
 * another block in it, the code sets `wanted` to that block's number, and the top of the loop passes it on.
 */
export class FunctionWriter {
  /** From 1, in the order in which the blocks are written. */
  readonly numbers: Map<Block, number> = new Map();
  /** The blocks that `wanted` can name. */
  private readonly wantedBlocks: Set<Block> = new Set();
  private readonly knowledgeAt: Map<Block, Knowledge> = new Map();

  constructor(
    private readonly parts: readonly Part[],
    private readonly source: Source,
    private readonly speculation: Speculation,
    private readonly frame: Frame,
    private readonly wanted: Local,
  ) {
    for (const each of parts.flatMap(({ blocks }) => blocks)) {
      this.numbers.set(each, this.numbers.size + 1);
      if (each.isEntry) {
        this.wantedBlocks.add(each);
      }
    }
    parts.forEach((part) => this.findSideEntrances(part));
  }

  write(): Code {
    const { frame } = this;
    const body = [this.sequence(this.parts, new Map(), false), frame.leave(0)];
    return [frame.prologue(), block(frame.exitLabel, body, I32), frame.epilogue()];
  }

  private findSideEntrances({ head, blocks, loop: inner = [] }: Part): void {
    const inside = new Set(blocks);
    for (const each of blocks) {
      if (each !== head && each.predecessors.some((from) => !inside.has(from))) {
        this.wantedBlocks.add(each);
      }
    }
    inner.forEach((part) => this.findSideEntrances(part));
  }

  /** Each part follows the end of a WebAssembly block that holds all the parts before it. */
  private sequence(parts: readonly Part[], outer: Destinations, isLoop: boolean): Code {
    const places = parts.map((part) => ({ part, label: Symbol() }));
    const ahead = isLoop ? places.slice(1) : places;
    const destinations = new Map(outer);
    ahead.forEach((place) => place.part.blocks.forEach((each) => destinations.set(each, place)));
    const routes = ahead.flatMap((place) => this.routesTo(place));
    let code: Code = routes.length === 0 ? [] : when(this.wanted, routes);
    for (const [index, { part, label }] of places.entries()) {
      code = [block(label, code), this.part(part, destinations, isLoop && index === 0)];
    }
    return code;
  }

  private routesTo({ part: { head, blocks }, label }: Destination): Code[] {
    const { wanted, wantedBlocks } = this;
    const routes: Code[] = [];
    if (wantedBlocks.has(head)) {
      routes.push(when(i32.eq(wanted, this.numberOf(head)), [wanted.set(0), branch(label)]));
    }
    if (blocks.some((each) => each !== head && wantedBlocks.has(each))) {
      routes.push(branchIf(i32.leU(wanted, this.numberOf(blocks[blocks.length - 1])), label));
    }
    return routes;
  }

  private part(part: Part, destinations: Destinations, isLoopHead: boolean): Code {
    const { frame } = this;
    const { head } = part;
    if (part.loop !== undefined) {
      const label = Symbol();
      return loop(label, this.sequence(part.loop, new Map(destinations).set(head, { part, label }), true));
    }
    if (!isLoopHead) {
      return this.block(head, destinations);
    }
    const outOfBudget = frame.addExit({ address: head.address, cost: 0, refused: false });
    return [frame.leaveIf(i32.leS(frame.budget, 0), outOfBudget), this.block(head, destinations)];
  }

  private block(current: Block, destinations: Destinations): Code {
    // Every block that leads here has been written by now, unless this one is an entry or heads a loop.
    const inherited = this.wantedBlocks.has(current) ? undefined : this.knowledgeAt.get(current);
    const context: BlockContext = {
      frame: this.frame,
      mode: this.source.mode,
      volatile: this.source.volatile,
      speculation: this.speculation,
      knowledge: inherited ?? noKnowledge(),
      cost: 0,
      jump: (address) => this.jump(current, address, context, destinations),
    };
    const code = current.steps.map((step): Code => {
      const writer = new Writer(context, step);
      translateInstruction(writer);
      return writer.code;
    });
    const { fallsThrough, next } = current.steps[current.steps.length - 1];
    return fallsThrough ? [code, context.jump(next)] : code;
  }

  private jump(
    from: Block,
    address: number,
    { cost, knowledge }: BlockContext,
    destinations: Destinations,
  ): Code {
    const { frame } = this;
    const target = from.successors.find((successor) => successor.address === address);
    const destination = target && destinations.get(target);
    if (target === undefined || destination === undefined) {
      return frame.leave(frame.addExit({ address, cost, refused: false }));
    }
    this.knowledgeAt.set(target, commonKnowledge(this.knowledgeAt.get(target) ?? knowledge, knowledge));
    return [
      frame.budget.set(i32.sub(frame.budget, cost)),
      target === destination.part.head ? [] : this.wanted.set(this.numberOf(target)),
      branch(destination.label),
    ];
  }

  private numberOf(each: Block): number {
    return this.numbers.get(each) ?? 0;
  }
}
