import { startNucleus, type Home, type Nucleus } from '@complete370/complete-nucleus';
import { readConsole } from '../console-input.js';
import { standardPrograms } from '../standard-programs.js';
import { tuneCollector } from '../tune-collector.js';
import { withHome, type HomeFlags } from '../with-home.js';

interface ServeFlags extends HomeFlags {
  readonly host: string;
  readonly port: number;
  readonly httpPort: number;
  readonly log: 'text' | 'json';
}

const LINGER_MS: number = 1000;
const ECHO_MS: number = 100;

export default async function serve(flags: ServeFlags): Promise<number> {
  tuneCollector();
  // A JSON log has stdout to itself.
  const tell = flags.log === 'json' ? console.error : console.log;
  await withHome(flags, (home) => serveUntilStopped(home, flags, tell), tell);
  // A timer or a socket that a site's program has left behind must not keep the process alive.
  setTimeout(() => process.exit(), LINGER_MS).unref();
  return 0;
}

async function serveUntilStopped(home: Home, flags: ServeFlags, tell: (text: string) => void): Promise<void> {
  const { host, port, httpPort, log: logFormat } = flags;
  const starting = startNucleus({
    home,
    host,
    port,
    httpPort,
    ...standardPrograms(home),
    log: console.log,
    logFormat,
  });
  const whenStarted = (action: (nucleus: Nucleus) => unknown): void => void starting.then(action, () => {});
  let signals = 0;
  const stop = (): void => whenStarted((nucleus) => nucleus.stop({ force: ++signals > 1 }));
  process.on('SIGINT', withoutEcho(stop)).on('SIGTERM', stop);
  // Neither a closed log pipe nor a site program's stray error may take the other terminals down.
  const report = (error: unknown): void =>
    whenStarted((nucleus) => nucleus.reportFault('Uncaught error', error));
  process.on('unhandledRejection', report).on('uncaughtException', report);
  process.stdout.on('error', () => {});
  process.stderr.on('error', () => {});

  const nucleus = await starting;
  tell(howToConnect(host, nucleus, home.sysparms.tlsCertificateFile !== undefined));
  const closeConsole = readConsole((line) => nucleus.command(line));
  await nucleus.stopped;
  closeConsole();
}

/** Under npm, one Ctrl+C arrives twice: from the terminal, and passed on by npm. */
function withoutEcho(action: () => void): () => void {
  let last = -Infinity;
  return () => {
    if (performance.now() - last > ECHO_MS) {
      last = performance.now();
      action();
    }
  };
}

function howToConnect(host: string, { port, httpPort }: Nucleus, hasTls: boolean): string {
  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  const address = reachable.includes(':') ? `[${reachable}]` : reachable;
  return [
    '',
    `  With a 3270 emulator:  c3270 ${hasTls ? 'L:' : ''}${address}:${port}`,
    `  With a browser:        ${hasTls ? 'https' : 'http'}://${address}:${httpPort}/`,
    '',
    '  Log on as SAGADMIN and type *BANK. Here, HELP lists the operator commands, and Ctrl+C stops.',
    '',
  ].join('\n');
}
