import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { parse } from 'yaml';
import { CATALOGUES } from './catalogues/index.js';
import { readCatalogue, type SpecFault } from './reading/read-catalogue.js';

interface Configuration {
  specs: string;
  outputs: Record<string, Record<string, string> | undefined>;
}

function generate(only: string[]): void {
  const { specs, outputs } = parse(readFileSync('codegen.yaml', 'utf8')) as Configuration;
  const faults: SpecFault[] = [];
  const read = CATALOGUES.filter(({ name }) => only.length === 0 || only.includes(name)).map((catalogue) => ({
    catalogue,
    files: readCatalogue(catalogue, specs, faults),
  }));
  if (faults.length > 0) {
    faults.forEach(({ file, line, cause }) => console.error(`${file}:${line}: ${cause}`));
    process.exitCode = 1;
    return;
  }
  for (const { catalogue, files } of read) {
    for (const [kind, folder] of Object.entries(outputs[catalogue.name] ?? {})) {
      for (const { path, text } of catalogue.generators[kind](files)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), text);
      }
    }
  }
}

const program: Command = new Command('complete370-codegen');
program.command('generate').argument('[catalogue...]').action(generate);
program.parse();
