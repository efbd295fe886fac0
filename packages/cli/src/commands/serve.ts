import { startNucleus, type Home, type Nucleus } from '@complete370/complete-nucleus';
import { utilities } from '@complete370/utilities';
import { describeFailure } from '../failure.js';
import { withHome, type HomeFlags } from '../with-home.js';

interface ServeFlags extends HomeFlags {
  readonly host: string;
  readonly port: number;
  readonly httpPort: number;
}

export default function serve(flags: ServeFlags): Promise<number> {
  return withHome(flags, (home) => serveUntilSignalled(home, flags), console.log);
}

async function serveUntilSignalled(home: Home, { host, port, httpPort }: ServeFlags): Promise<number> {
  const signalled = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  // Neither a closed log pipe nor a site program's stray promise may take the other terminals down.
  process.stdout.on('error', () => {});
  process.on('unhandledRejection', (error) =>
    console.log(`A program left an error unhandled: ${describeFailure(error)}`),
  );

  const nucleus = await startNucleus({ home, host, port, httpPort, programs: utilities, log: console.log });
  console.log(howToConnect(host, nucleus));
  await signalled;
  await nucleus.stop();
  return 0;
}

function howToConnect(host: string, { port, httpPort }: Nucleus): string {
  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  const address = reachable.includes(':') ? `[${reachable}]` : reachable;
  return [
    '',
    `  With a 3270 emulator:  c3270 ${address}:${port}`,
    `  With a browser:        http://${address}:${httpPort}/`,
    '',
    '  Log on as SAGADMIN and type *BANK. Ctrl+C stops the monitor.',
    '',
  ].join('\n');
}
