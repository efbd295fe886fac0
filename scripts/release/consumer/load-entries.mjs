// Loads each entry point that the arguments name, by import and by require, and compares the two.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const namesOf = (module) => Object.keys(module).sort();
const requiredTwins = new Map();

for (const specifier of process.argv.slice(2)) {
  const imported = await import(specifier);
  const required = require(specifier);
  assert.match(require.resolve(specifier), /\.cjs$/);
  assert.notDeepEqual(namesOf(imported), [], `${specifier} exports nothing`);
  assert.deepEqual(namesOf(required), namesOf(imported), `${specifier} differs when it is required`);

  for (const [name, value] of Object.entries(imported).filter(([, value]) => typeof value === 'function')) {
    const twin = requiredTwins.get(value) ?? required[name];
    assert.equal(required[name], twin, `${specifier} has its own copy of ${name} when it is required`);
    requiredTwins.set(value, twin);
  }
}
console.log(`${process.argv.length - 2} entry points`);
