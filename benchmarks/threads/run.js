// What a terminal costs while its program waits: in a thread, and rolled out.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { connectTerminal } from '@complete370/tn3270';

const TERMINALS = Number(process.argv[2] ?? 10_000);
const AT_A_TIME = 50;
const MEGABYTE = 1024 * 1024;
const COMMAND = fileURLToPath(new URL('../../packages/cli/bin/complete370.js', import.meta.url));
const SOURCE = fileURLToPath(new URL('waiter.asm', import.meta.url));

const home = mkdtempSync(join(tmpdir(), 'complete370-'));
const env = { ...process.env, COMPLETE370_HOME: home, COMPLETE370_ADMIN_PASSWORD: crypto.randomUUID() };

async function serve(threads) {
  const group = `THREAD-GROUP=(DEFAULT,(DEFAULT,1008,${threads}))`;
  const options = ['--port', '0', '--http-port', '0', '--sysparm', group];
  const child = spawn(process.execPath, [COMMAND, 'serve', ...options], { env });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  while (!output.includes('http://')) {
    await once(child.stdout, 'data');
  }
  const [, port, url] = /c3270 \S+:(\d+)[^]*(http:\S+)/.exec(output);
  async function metrics() {
    const text = await (await fetch(`${url}metrics`)).text();
    const value = (name) => Number(new RegExp(`^${name} (\\S+)`, 'm').exec(text)[1]);
    return { bytes: value('process_resident_memory_bytes'), cpu: value('process_cpu_seconds_total') };
  }
  return { child, port: Number(port), metrics };
}

async function inBatches(action) {
  for (let first = 0; first < TERMINALS; first += AT_A_TIME) {
    const count = Math.min(AT_A_TIME, TERMINALS - first);
    await Promise.all(Array.from({ length: count }, (_, index) => action(first + index)));
  }
}

async function measure(threads) {
  const { child, port, metrics } = await serve(threads);
  try {
    const empty = await metrics();
    const terminals = [];
    await inBatches(async (index) => {
      terminals[index] = await connectTerminal({ host: '127.0.0.1', port, timeoutMs: 60_000 });
      await terminals[index].enter('*WAITER');
    });
    const waiting = await metrics();
    await inBatches((index) => terminals[index].enter());
    const answered = await metrics();
    if (!terminals.every((terminal) => terminal.line(1) === '0000002')) {
      throw new Error('A program lost its count');
    }
    return {
      'resident MB': Math.round(answered.bytes / MEGABYTE),
      'KB for each terminal': Math.round((answered.bytes - empty.bytes) / TERMINALS / 1024),
      'CPU µs for each round trip': Math.round((1e6 * (answered.cpu - waiting.cpu)) / TERMINALS),
    };
  } finally {
    child.kill('SIGKILL');
    await once(child, 'close');
  }
}

try {
  spawnSync(process.execPath, [COMMAND, 'asm', SOURCE], { env, stdio: 'inherit' });
  spawnSync(process.execPath, [COMMAND, 'tulib'], { env, input: 'CAT,WAITER,BL' });
  const baseline = await measure(TERMINALS);
  const rolled = await measure(256);
  const ratio = Object.entries(rolled).map(([name, value]) => [name, +(value / baseline[name]).toFixed(2)]);
  console.table({ 'a thread for each': baseline, '256 threads': rolled, ratio: Object.fromEntries(ratio) });
} finally {
  rmSync(home, { recursive: true, force: true });
}
