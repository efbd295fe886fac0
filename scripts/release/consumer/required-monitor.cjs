// A whole monitor from the CommonJS builds, with a load module and with a site's program from its library.
const assert = require('node:assert/strict');
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { startSystem } = require('complete370/testing');

const GREET = `export default { name: 'GREET', run: ({ terminal }) => terminal.write('Good morning') };`;

async function screenOf(system, line) {
  const terminal = await system.logOn();
  await terminal.enter(line);
  const screen = terminal.text();
  await terminal.close();
  return screen;
}

async function main() {
  const system = await startSystem();
  try {
    system.assemble('HELLO.asm');
    writeFileSync(join(system.home.folder, 'complib', 'GREET.mjs'), GREET);
    assert.match(await screenOf(system, '*HELLO'), /You said \*HELLO/);
    assert.match(await screenOf(system, '*GREET'), /Good morning/);
  } finally {
    await system.stop();
  }
  console.log('HELLO and GREET answered');
}

main();
