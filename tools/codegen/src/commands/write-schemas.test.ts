import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { CATALOGUES } from '../catalogues/index.js';
import { PAY, site } from '../testing/site.js';

it('writes a JSON Schema for each catalogue and the configuration, which tells good from bad', async () => {
  const { run, contents } = site({});

  await run('schemas', '--out', '@schemas');

  const schemas = contents('schemas');
  const accepts = (name, yaml) =>
    z.fromJSONSchema(JSON.parse(schemas[`${name}.schema.json`])).safeParse(parse(yaml)).success;
  expect(Object.keys(schemas)).toHaveLength(CATALOGUES.length + 1);
  expect(accepts('messages', PAY)).toBe(true);
  expect(accepts('messages', PAY.replace('PAY0002', 'PAY2'))).toBe(false);
  expect(accepts('messages', PAY.replace('explanation', 'explained'))).toBe(false);
  expect(accepts('codegen', 'outputs: { messages: { docs: pages } }')).toBe(true);
  expect(accepts('codegen', 'outputs: { messages: { pages: docs } }')).toBe(false);
});
