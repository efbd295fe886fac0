import { existsSync, statSync } from 'node:fs';
import { formatDiagnostic, type LoadModule } from '@complete370/asm370';
import {
  buildProgram,
  findBatchModule,
  runBatch,
  SetupError,
  type BatchResult,
  type Home,
} from '@complete370/complete-nucleus/batch';
import { withHome, type HomeFlags } from '../with-home.js';
import { checkMacroFolders, ERRORS_FOUND } from './asm.js';

interface RunFlags extends HomeFlags {
  readonly parm?: string;
  readonly dd?: readonly string[];
  readonly maclib?: readonly string[];
  readonly system?: string;
}

/** A status has eight bits, and R15 = 256 must not pass for success. It is that of an abend too. */
const HIGHEST_STATUS: number = 255;

export default function run(program: string, flags: RunFlags): Promise<number> {
  checkMacroFolders(flags.maclib);
  return withHome(flags, async (home) => {
    const module = findProgram(home, program, flags);
    return module === undefined ? ERRORS_FOUND : statusOf(await runAtTerminal(home, module, flags));
  });
}

/** A file is assembled for this run alone. Nothing comes back if it has errors. */
function findProgram(home: Home, program: string, { maclib }: RunFlags): LoadModule | undefined {
  if (existsSync(program) && !statSync(program).isDirectory()) {
    const { module, diagnostics } = buildProgram(home, [program], { macroFolders: maclib });
    diagnostics.forEach((diagnostic) => console.error(formatDiagnostic(diagnostic)));
    return module;
  }
  const module = findBatchModule(home, program.toUpperCase());
  if (module === undefined) {
    throw new SetupError(`${program}: there is no such file, and COMPLIB has no module of that name`);
  }
  return module;
}

async function runAtTerminal(
  home: Home,
  module: LoadModule,
  { parm, dd, system }: RunFlags,
): Promise<BatchResult> {
  const cancel = new AbortController();
  const abort = (): void => cancel.abort();
  let hasReadInput = false;
  const readInput = (): AsyncIterator<Uint8Array> => {
    hasReadInput = true;
    return process.stdin[Symbol.asyncIterator]() as AsyncIterator<Uint8Array>;
  };
  process.once('SIGINT', abort).once('SIGTERM', abort);
  process.stdout
    .on('error', abort)
    .once('error', (error: Error) => console.error(`stdout: ${error.message}`));
  try {
    return await runBatch({
      home,
      module,
      parm,
      system,
      dataDefinitions: dd,
      input: { [Symbol.asyncIterator]: readInput },
      signal: cancel.signal,
      onMessage: (line) => process.stdout.write(`${line}\n`),
      onOutput: (data) => process.stdout.write(data),
      onNote: (line) => console.error(line),
    });
  } finally {
    // Input that is still open would keep the process alive.
    if (hasReadInput) {
      process.stdin.destroy();
    }
  }
}

function statusOf(result: BatchResult): number {
  if (result.kind === 'abend') {
    console.error(result.report);
    return HIGHEST_STATUS;
  }
  if (result.returnCode < 0 || result.returnCode > HIGHEST_STATUS) {
    console.error(`The return code in R15 is ${result.returnCode}; the exit status is ${HIGHEST_STATUS}.`);
    return HIGHEST_STATUS;
  }
  return result.returnCode;
}
