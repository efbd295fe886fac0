import { rmSync } from 'node:fs';
import { refuseFaults } from '../fault.js';
import { readConfiguration, type LocationOptions } from '../reading/configuration.js';
import { writeFile } from '../writing/write-file.js';
import { compareOutput } from './compare-output.js';
import { planOutput } from './plan-output.js';

/** Brings the output up to date, and says what it did. A file that is right keeps its time stamp. */
export function generate(only: readonly string[], options: LocationOptions): string {
  const plan = planOutput(readConfiguration(options), only);
  const { missing, stale, leftOver } = compareOutput(plan);
  const outdated = new Set([...missing, ...stale]);
  for (const [file, text] of plan.files) {
    if (outdated.has(file)) {
      writeFile(file, text);
    }
  }
  leftOver.forEach((file) => rmSync(file));
  return `${outdated.size} written, ${plan.files.size - outdated.size} unchanged, ${leftOver.length} removed`;
}

/** Fails wherever `generate` would change something. */
export function check(only: readonly string[], options: LocationOptions): string {
  const plan = planOutput(readConfiguration(options), only);
  const { missing, stale, leftOver } = compareOutput(plan);
  refuseFaults([
    ...missing.map((file) => ({ file, cause: 'is missing; run generate' })),
    ...stale.map((file) => ({ file, cause: 'is stale; run generate' })),
    ...leftOver.map((file) => ({ file, cause: 'is left over from an earlier spec; run generate' })),
  ]);
  return `${plan.files.size} up to date`;
}
