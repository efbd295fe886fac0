import { Command, InvalidArgumentError } from 'commander';
import { reportFailure } from './failure.js';
import { VERSION } from './version.js';

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 0xffff) {
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  }
  return Number(text);
}

function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Loads a command's code only when it runs, so that each starts quickly. It gives the exit status. */
function lazily<Arguments extends unknown[]>(
  load: () => Promise<{ default: (...args: Arguments) => Promise<number> }>,
): (...args: Arguments) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load()).default(...args);
  };
}

const program: Command = new Command('complete370')
  .description('Run, test and debug mainframe online programs without a mainframe')
  .version(VERSION);

function command(syntax: string, description: string): Command {
  return program
    .command(syntax)
    .description(description)
    .option('--home <dir>', 'the home (default: $COMPLETE370_HOME, else ./complete370-home)');
}

command('serve', 'run the monitor')
  .option('--host <host>', 'the address to listen on', '127.0.0.1')
  .option('--port <port>', 'for 3270 emulators', port, 3270)
  .option('--http-port <port>', 'for browsers', port, 8270)
  .option('--sysparm <keyword=value>', 'override a sysparm; may be repeated', repeatable)
  .action(lazily(() => import('./commands/serve.js')));

command('asm <files...>', "assemble and link a program into the home's library")
  .option('--maclib <dir>', 'a folder of macros and COPY members; may be repeated', repeatable)
  .option('--listing <file>', 'write the listing and the link map')
  .option('--object <file>', 'write the object deck')
  .action(lazily(() => import('./commands/asm.js')));

command('install <dir>', 'build and catalog the application that a folder holds').action(
  lazily(() => import('./commands/install.js')),
);

command('explain <code...>', 'explain a message, abend code, applymod or opcode').action(
  lazily(() => import('./commands/print-explanation.js')),
);

program.parseAsync().catch(reportFailure);
