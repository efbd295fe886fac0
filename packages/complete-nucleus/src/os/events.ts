import { Abend } from '../programs/abend.js';
import type { MaybePromise } from '../programs/run-thread.js';
import { HIGH_BIT, LOW_24_BITS, storeWord, WORD, wordAt } from './operands.js';
import type { OsContext } from './service.js';

/** The bit of an event control block (ECB) that POST sets. The code takes the 30 below it. */
const POSTED: number = 1 << 30;

/** Things that happen outside the program, such as replies and timers. They reach it between slices. */
export class Events {
  /** Why an expected event will not come, for the abend of a WAIT that cannot end. */
  obstacle: string | undefined;
  readonly #context: OsContext;
  readonly #arrived: (() => MaybePromise<void>)[] = [];
  #expected: number = 0;
  #wake: () => void = () => {};

  constructor(context: OsContext) {
    this.#context = context;
  }

  get haveArrived(): boolean {
    return this.#arrived.length > 0;
  }

  expect<Value>(event: Promise<Value>, deliver: (value: Value) => MaybePromise<void>): void {
    const arrive = (delivery: () => MaybePromise<void>): void => {
      this.#expected--;
      this.#arrived.push(delivery);
      this.#wake();
    };
    this.#expected++;
    event.then(
      (value) => arrive(() => deliver(value)),
      () => arrive(() => event.then(() => {})),
    );
  }

  async deliver(): Promise<void> {
    while (this.haveArrived) {
      await this.#arrived.shift()?.();
    }
  }

  post(ecb: number, code: number): void {
    storeWord(this.#context.thread, ecb, POSTED | (code & (POSTED - 1)), 'The ECB');
  }

  /** Delivers events until the condition holds. */
  async waitUntil(condition: () => boolean): Promise<void> {
    while (!condition()) {
      if (!this.haveArrived) {
        if (this.#expected === 0) {
          throw Abend.system('522', this.obstacle ?? 'Nothing is under way that could post the ECB.');
        }
        await this.#context.host.wait(new Promise<void>((wake) => (this.#wake = wake)));
      }
      await this.deliver();
    }
  }
}

/** SVC 1. R0 has the number of events, and R1 the address of an ECB, or that of a list, negated. */
export function serveWait(context: OsContext): Promise<void> {
  const { thread } = context;
  const { gpr } = thread.cpu;
  const count = gpr[0] & LOW_24_BITS;
  const isList = gpr[1] < 0 && thread.allows(-gpr[1] & ~HIGH_BIT, WORD, 'read');
  const blocks = isList ? listedBlocks(context, -gpr[1]) : [gpr[1]];
  if (count > blocks.length) {
    throw Abend.system('101', `WAIT asks for ${count} events, and names ${blocks.length}.`);
  }
  const posted = (): number => blocks.filter((ecb) => wordAt(thread, ecb, 'The ECB') & POSTED).length;
  return context.state(Events).waitUntil(() => posted() >= count);
}

function listedBlocks({ thread }: OsContext, list: number): number[] {
  const blocks: number[] = [];
  do {
    blocks.push(wordAt(thread, list + WORD * blocks.length, 'The ECB list'));
  } while (blocks[blocks.length - 1] > 0);
  return blocks;
}

/** SVC 2. R1 addresses the ECB, and R0 has the code. */
export function servePost(context: OsContext): void {
  const { gpr } = context.thread.cpu;
  context.state(Events).post(gpr[1], gpr[0]);
  gpr[15] = 0;
}
