import { Command, CommanderError } from 'commander';
import { CATALOGUES } from './catalogues/index.js';
import { check, generate } from './commands/generate.js';
import { importManual, type ImportOptions } from './commands/import-manual.js';
import { watch } from './commands/watch.js';
import { writeSchemas } from './commands/write-schemas.js';
import type { LocationOptions } from './reading/configuration.js';

export interface Console {
  readonly log: (line: string) => void;
  readonly error: (line: string) => void;
}

/** Runs the command and gives its exit status. Only `signal` ends a run with `--watch`. */
export async function runCommandLine(
  args: readonly string[],
  output: Console,
  signal?: AbortSignal,
): Promise<number> {
  let status = 0;
  const attempt = (action: () => string): void => {
    try {
      output.log(action());
      status = 0;
    } catch (error) {
      output.error(error instanceof Error ? error.message : String(error));
      status = 1;
    }
  };

  const program = new Command('complete370-codegen')
    .description('Turns YAML catalogues into TypeScript, assembler macros and reference pages.')
    .showHelpAfterError()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => output.log(text.trimEnd()),
      writeErr: (text) => output.error(text.trimEnd()),
    });
  const addOutputCommand = (name: string, description: string, action: typeof generate): void => {
    program
      .command(name)
      .description(description)
      .argument('[catalogue...]', `only these, of ${CATALOGUES.map((each) => each.name).join(', ')}`)
      .option('--config <file>', 'the configuration (default: codegen.yaml)')
      .option('--specs <dir>', 'the folder of specs, in place of the configured one')
      .option('--out <dir>', 'put each kind of output in a folder below this one; needs no configuration')
      .option('--watch', 'do it again whenever a spec changes')
      .action(async (only: string[], options: LocationOptions & { watch?: boolean }) => {
        const act = (): void => attempt(() => action(only, options));
        await (options.watch ? watch(options, act, signal) : act());
      });
  };

  addOutputCommand('generate', 'bring the output up to date; --watch keeps it so', generate);
  addOutputCommand('check', 'fail if any output is stale, missing or left over', check);
  program
    .command('schemas')
    .description('write JSON Schemas of the specs, for editors')
    .option('--out <dir>', 'the folder for the schemas', 'schemas')
    .action(({ out }: { out: string }) => attempt(() => writeSchemas(out)));
  program
    .command('import-manual')
    .description("turn your copy of the vendor's Messages and Codes into specs")
    .argument('<file>', 'the manual, saved as text')
    .requiredOption('--out <dir>', 'the specs go to messages/ in this folder')
    .option('--specs <dir>', 'name the operands as these specs do (default: the configured specs, if any)')
    .action((file: string, options: ImportOptions) => attempt(() => importManual(file, options)));

  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) {
      return error.exitCode;
    }
    throw error;
  }
}
