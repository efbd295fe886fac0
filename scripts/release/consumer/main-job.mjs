// The main job, by the command that the argument names: assemble, serve, log on, and run programs.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { connectTerminal } from '@complete370/tn3270';

const PASSWORD = crypto.randomUUID();
const PATIENCE_MS = 120_000;
const command = resolve(process.argv[2]);
const options = {
  env: { ...process.env, COMPLETE370_HOME: mkdtempSync('home-'), COMPLETE370_ADMIN_PASSWORD: PASSWORD },
  stdio: ['ignore', 'pipe', 'inherit'],
  timeout: PATIENCE_MS,
};

async function announcedAddresses(monitor) {
  let log = '';
  for await (const line of createInterface({ input: monitor.stdout })) {
    log += `${line}\n`;
    const [, port, url] = /OPC0000[^]*c3270 \S+:(\d+)[^]*(http:\S+)/.exec(log) ?? [];
    if (url !== undefined) {
      return { port: Number(port), url };
    }
  }
  throw new Error(`The monitor did not start:\n${log}`);
}

async function runPrograms(port) {
  const terminal = await connectTerminal({ port });
  await terminal.fill('User ID', 'SAGADMIN').fill('Password', PASSWORD).press('ENTER');
  await terminal.enter('*HELLO WORLD');
  assert.match(terminal.text(), /You said \*HELLO WORLD/);
  await terminal.press('ENTER');
  await terminal.enter('*BANK');
  await terminal.enter('100042');
  assert.match(terminal.text(), /Balance \.+: +1,250\.00/);
  await terminal.close();
}

async function fetchBrowserTerminal(url) {
  const page = await (await fetch(url)).text();
  const files = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, file]) => file);
  assert.ok(files.includes('terminal.js'), page);
  for (const file of files) {
    const response = await fetch(new URL(file, url));
    assert.equal(response.status, 200, file);
    assert.notEqual(await response.text(), '', file);
  }
}

execFileSync(process.execPath, [command, 'asm', 'HELLO.asm'], options);
const monitor = spawn(process.execPath, [command, 'serve', '--port', '0', '--http-port', '0'], options);
const exited = once(monitor, 'exit');
try {
  const { port, url } = await announcedAddresses(monitor);
  monitor.stdout.resume();
  await runPrograms(port);
  await fetchBrowserTerminal(url);
} finally {
  monitor.kill();
}
assert.deepEqual(await exited, [0, null]);
execFileSync(process.execPath, [command, 'verify'], options);
console.log('HELLO, BANK and the browser terminal answered');
