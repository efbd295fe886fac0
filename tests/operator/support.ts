import type { Api } from '@complete370/complete-nucleus';
import { runTulib } from '@complete370/complete-nucleus/internal';
import type { TerminalOptions, TestSystem } from 'complete370/testing';
import { expect, vi } from 'vitest';
import { program } from '../support/monitor.js';

/** Counts the inputs that it has answered. */
export const COUNT = program(`
  NEXT: LA R3,1(R3)
  SHOW R3
  MCALL WRTC,(=C'?',1)
  B NEXT`);

/** The answer to an operator command, as one text. */
export async function op(system: TestSystem, line: string) {
  return (await system.nucleus.command(line)).lines.join('\n');
}

export async function tulib(system: TestSystem, ...lines: string[]) {
  const { results } = await runTulib(system.home, [Buffer.from(lines.join('\n'))]);
  expect(results.filter(({ isDone }) => !isDone)).toEqual([]);
}

export function statusOf(system: TestSystem, userId: string) {
  return system.nucleus.figures.terminals().find((terminal) => terminal.userId === userId);
}

export function logged(system: TestSystem, pattern: RegExp) {
  return vi.waitFor(() => expect(system.log.join('\n')).toMatch(pattern), { timeout: 10_000, interval: 10 });
}

export function running(system: TestSystem, name: string, state = 'running') {
  const programs = () => system.nucleus.figures.programs();
  const wanted = expect.objectContaining({ name, state });
  return vi.waitFor(() => expect(programs()).toContainEqual(wanted), { timeout: 10_000, interval: 5 });
}

/** A program, HOLD, that keeps its thread until the test lets it go. */
export function holder() {
  const waiting: (() => void)[] = [];
  return {
    release: () => waiting.splice(0).forEach((resume) => resume()),
    program: {
      name: 'HOLD',
      async run({ terminal }: Api) {
        await new Promise<void>((resume) => waiting.push(resume));
        await terminal.write('Released');
      },
    },
  };
}

/** A program, LEND, that lends its API to the test. */
export function lender() {
  let lend: (api: Api) => void = () => {};
  return {
    program: {
      name: 'LEND',
      async run(api: Api) {
        lend(api);
        await api.terminal.wait();
      },
    },
    async apiOf(system: TestSystem, userId?: string, options?: TerminalOptions) {
      const terminal = await system.logOn(userId, options);
      const api = new Promise<Api>((resolve) => (lend = resolve));
      await terminal.enter('*LEND');
      return { api: await api, terminal };
    },
  };
}
