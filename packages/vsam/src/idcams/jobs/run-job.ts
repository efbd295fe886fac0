import { readFileSync } from 'node:fs';
import { decodeTextLines } from '@complete370/ebcdic';
import { messageOf } from '../../errors.js';
import { deleteFile } from '../commands/delete.js';
import { copy } from '../commands/repro.js';
import type { Context } from '../context.js';
import { Allocations } from '../files/allocations.js';
import { fileFailure } from '../files/file-source.js';
import type { HostFiles } from '../files/host-files.js';
import { cannotOpen, Code, message, SyntaxFault } from '../messages.js';
import { guarded, runStatements } from '../run-statements.js';
import { numberLines, type Line } from '../syntax/lines.js';
import { readJclStatements } from './jcl-statements.js';
import { SkippedSteps } from './skipped-steps.js';
import { StepPlanner, type Step } from './steps.js';

type Tools = Omit<Context, 'allocations'>;

/** Beside IDCAMS, the two programs that such jobs use to prepare its files. */
const PROGRAMS: ReadonlyMap<string, (context: Context, step: Step) => Promise<number>> = new Map([
  ['IDCAMS', async (context: Context) => runStatements(context, await controlLines(context))],
  ['IEFBR14', () => Promise.resolve(Code.done)],
  ['IEBGENER', generate],
  ['ICEGENER', generate],
]);

export async function runJob(tools: Tools, files: HostFiles, lines: readonly Line[]): Promise<number> {
  const { print } = tools;
  const steps = plan(tools, files, lines);
  if (steps === undefined) {
    return Code.severe;
  }
  const codes: { step: string; code: number }[] = [];
  const skipped = new SkippedSteps();
  for (const step of steps) {
    const program = PROGRAMS.get(step.program);
    if (skipped.hasRefused) {
      print(message('stepSkipped', { step: step.name, cause: 'the job has ended to keep data' }));
    } else if (!step.conditions.every((holds) => holds(codes))) {
      print(message('stepSkipped', { step: step.name, cause: 'its condition says so' }));
    } else if (program === undefined) {
      skipped.add(step);
      print(
        message('stepSkipped', {
          step: step.name,
          cause: `${step.program} is not one of ${[...PROGRAMS.keys()].join(', ')}`,
        }),
      );
    } else {
      print(message('stepStarted', { step: step.name, program: step.program }));
      const allocations = new Allocations(tools.store.catalog, files, step);
      const context = { ...tools, allocations, beforeLossOf: skipped.beforeLossOf };
      const code = await guarded(context, async () => dispose(context, step, await program(context, step)));
      codes.push({ step: step.name, code });
    }
  }
  const code = Math.max(skipped.hasRefused ? Code.failed : Code.done, ...codes.map((ended) => ended.code));
  print(message('jobEnded', { code }));
  return code;
}

/** As on a mainframe, a fault anywhere in the JCL keeps all of the job from running. */
function plan(tools: Tools, files: HostFiles, lines: readonly Line[]): Step[] | undefined {
  const planner = new StepPlanner((member, libraries) => {
    const path = [...libraries, ''].map((library) => files.find(`${library}(${member})`)).find(Boolean);
    return path === undefined ? undefined : readJclStatements(readLines(tools, path));
  });
  try {
    planner.add(readJclStatements(lines));
    if (!planner.steps.some(({ program }) => PROGRAMS.has(program))) {
      throw new SyntaxFault(lines.length, 'the job ends without a step that has PGM=IDCAMS');
    }
    return planner.steps;
  } catch (error) {
    const cause = messageOf(error);
    tools.print(error instanceof SyntaxFault ? message('invalidJob', { line: error.line, cause }) : cause);
    return undefined;
  }
}

async function controlLines(context: Context): Promise<Line[]> {
  return (await context.allocations.file('SYSIN', 'input')).flatMap((location) => {
    if (location.kind === 'vsam' || location.kind === 'printer') {
      throw cannotOpen('SYSIN', 'it must be in-stream data or a text file');
    }
    return location.kind === 'file'
      ? readLines(context, location.path)
      : 'lines' in location
        ? location.lines
        : [];
  });
}

function readLines({ codePage }: Tools, path: string): Line[] {
  try {
    return numberLines(decodeTextLines(readFileSync(path), codePage));
  } catch (error) {
    throw fileFailure(path, error);
  }
}

async function generate(context: Context, step: Step): Promise<number> {
  const { allocations } = context;
  if (step.definitions.has('SYSIN') && (await controlLines(context)).some(({ text }) => text.trim() !== '')) {
    throw cannotOpen('SYSIN', `${step.program} only copies here, and takes no control statements`);
  }
  const inputs = await allocations.file('SYSUT1', 'input');
  const [output] = await allocations.file('SYSUT2', 'output');
  return copy(context, inputs, output);
}

/** Carries out DISP=(...,DELETE) for files, unless the step has failed and they may be needed again. */
function dispose(context: Context, step: Step, code: number): number {
  for (const { dataSet, disposition } of [...step.definitions.values()].flat()) {
    if (dataSet !== undefined && disposition === 'DELETE' && code < Code.error) {
      deleteFile(context, dataSet);
    }
  }
  return code;
}
