import { I32, push, returns, when, whileTrue, type Code } from '../wasm/code.js';
import { compile, instantiate, type FunctionDefinition } from '../wasm/module.js';
import { i32, v128 } from '../wasm/operators.js';

export const PAGE_BYTES: number = 4096;
const STRIDE: number = 256;

/** The first page from `page` up to `end` that is not all zeros, or else `end`. */
export type PageFinder = (page: number, end: number) => number;

const FIND: FunctionDefinition = {
  parameters: [I32, I32],
  result: I32,
  body: (_, at, end): Code => {
    const vectors = Array.from({ length: STRIDE / 16 }, (_, index) => v128.load(at, 16 * index));
    const found = v128.anyTrue(vectors.reduce((all, vector) => v128.or(all, vector)));
    const stride = [when(found, returns(i32.and(at, -PAGE_BYTES))), at.set(i32.add(at, STRIDE))];
    return [whileTrue(i32.ltU(at, end), stride), push(end)];
  },
};

let compiled: WebAssembly.Module | undefined;

/** Every release scans all of an instance's storage, and vector instructions do that several times as fast. */
export function pageFinderFor(memory: WebAssembly.Memory): PageFinder {
  return instantiate((compiled ??= compile(FIND)), memory) as PageFinder;
}
