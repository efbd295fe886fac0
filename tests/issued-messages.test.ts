import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MESSAGES } from '@complete370/messages';
import { temporaryFolder } from '@complete370/testing';
import { describe, expect, it } from 'vitest';
import { issuedInCode, rewriteMarks } from '../scripts/issued-messages.js';

describe('the mark on the messages that this product issues', () => {
  it('agrees with the code', () => {
    const inCode = issuedInCode(fileURLToPath(new URL('..', import.meta.url)));
    const marked = new Set(MESSAGES.filter(({ issued }) => issued).map(({ id }) => id));

    const changes = {
      marksToAdd: [...inCode].filter((id) => !marked.has(id)).sort(),
      marksToRemove: [...marked].filter((id) => !inCode.has(id)),
    };

    expect(changes, 'run "npm run mark:messages"').toEqual({ marksToAdd: [], marksToRemove: [] });
  });

  it('counts calls and references, but not comments, strings or tests', () => {
    const root = temporaryFolder({
      'packages/one/src/run.ts': `show(TAM.TAM0001()); // TAM.TAM0002()\nlog('TAM.TAM0003');`,
      'packages/one/src/generated/table.ts': 'export const faults = [ZA4.ZA40001];',
      'packages/one/src/run.test.ts': 'TAM.TAM0004();',
      'packages/one/src/testing/fake.ts': 'TAM.TAM0005();',
    });

    expect([...issuedInCode(root)].sort()).toEqual(['TAM0001', 'ZA40001']);
  });

  it('is added and removed without a change to any other line', () => {
    const root = temporaryFolder({
      'specs/messages/tam.yaml': '# Note\n  - id: TAM0001\n    text: a\n    issued: true\n  - id: TAM0002\n',
    });

    rewriteMarks(root, new Set(['TAM0002']));

    expect(readFileSync(join(root, 'specs/messages/tam.yaml'), 'utf8')).toBe(
      '# Note\n  - id: TAM0001\n    text: a\n  - id: TAM0002\n    issued: true\n',
    );
  });
});
