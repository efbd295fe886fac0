import { describe, expect, it } from 'vitest';
import { runVector, VECTORS } from './testing/vectors.js';

const names = [...new Set(VECTORS.map(({ name }) => name))];

describe.each(['never', 'always'] as const)('with translate: %s', (translate) => {
  it.each(names)('%s does what Hercules does', (name) => {
    for (const vector of VECTORS.filter((each) => each.name === name)) {
      expect(runVector(vector, translate), `${vector.code} at ${vector.at}`).toEqual(vector.expect);
    }
  });
});
