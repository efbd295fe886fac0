import type { Api, Program } from '@complete370/complete-nucleus';
import type { TestSystem } from 'complete370/testing';

const scripts: ((api: Api) => Promise<void>)[] = [];

/** Runs the functions that tests hand to `lineFor`. */
export const scripted: Program = {
  name: 'SCRIPT',
  run: (api) => scripts[Number(api.terminal.read().split(' ')[1])](api),
};

/** The line that starts a function as a program. */
export function lineFor(script: (api: Api) => Promise<void>): string {
  return `*SCRIPT ${scripts.push(script) - 1}`;
}

/** Runs a function as a program for a new user, up to its end or its first wait. */
export async function perform<Result>(system: TestSystem, script: (api: Api) => Promise<Result>) {
  let result: Result | undefined;
  const terminal = await system.logOn();
  await terminal.enter(lineFor(async (api) => void (result = await script(api))));
  return { terminal, result };
}
