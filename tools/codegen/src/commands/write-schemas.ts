import { join } from 'node:path';
import { z } from 'zod';
import { CATALOGUES } from '../catalogues/index.js';
import { configurationSchema } from '../reading/configuration.js';
import { writeFile } from '../writing/write-file.js';

/** Writes `<catalogue>.schema.json` for each kind of spec, and one for the configuration. */
export function writeSchemas(folder: string): string {
  const schemas = [...CATALOGUES, { name: 'codegen', schema: configurationSchema }];
  for (const { name, schema } of schemas) {
    // Draft 7 is the one that all the usual editors understand.
    const json = z.toJSONSchema(schema, { target: 'draft-7', io: 'input', unrepresentable: 'any' });
    writeFile(join(folder, `${name}.schema.json`), `${JSON.stringify(json, undefined, 2)}\n`);
  }
  return `${schemas.length} schemas written to ${folder}`;
}
