import { fileURLToPath } from 'node:url';
import { ts } from 'ts-morph';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { CATALOGUES } from '../catalogues/index.js';
import { readCatalogue } from '../reading/read-catalogue.js';
import { site } from '../testing/site.js';
import { isMarkedAs } from './generated-mark.js';

const AWKWARD = '*/ `a` ${{b}} \\n \\ "c" \'d\' | <e> [f](g) @deprecated &h; \u2028 $& {{{{i}}}}';
const AS_SHOWN = AWKWARD.replaceAll('{{', '{').replaceAll('}}', '}');

function evaluate(source) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS };
  const { outputText, diagnostics } = ts.transpileModule(source, {
    compilerOptions,
    reportDiagnostics: true,
  });
  expect(diagnostics).toEqual([]);
  const exports = {};
  new Function('exports', outputText)(exports);
  return exports;
}

async function generated() {
  const explanation = `${AWKWARD}\n\n# Heading\n`;
  const message = { id: 'PAY0001', text: `${AWKWARD} {function}`, operands: ['function'], explanation };
  const { generate, contents } = site({
    'specs/messages/pay.yaml': stringify({ group: 'PAY', title: AWKWARD, messages: [message] }),
    'specs/translations.yaml': stringify({ language: 2, messages: [{ id: 'PAY0001', text: AWKWARD }] }),
    'specs/applymods.yaml': stringify({ applymods: [{ number: 1, name: 'a', effect: explanation }] }),
    'specs/abend-codes.yaml': stringify({ system: [{ code: 'S001', title: AWKWARD, explanation }] }),
  });
  expect(await generate()).toMatchObject({ status: 0 });
  return { output: contents('out'), explanation };
}

describe("a spec's text", () => {
  it('comes out of the TypeScript as it went in', async () => {
    const { output, explanation } = await generated();
    const load = (name) => evaluate(output[`typescript/${name}.ts`]);

    expect(load('groups/pay').PAY.PAY0001({ function: 'X' }).text).toBe(`${AS_SHOWN} X`);
    expect(load('messages').MESSAGES[0].explanation).toBe(explanation);
    expect(load('translations').TRANSLATIONS[2].PAY0001).toBe(AWKWARD);
    expect(load('applymods').APPLYMODS[0].effect).toBe(explanation);
    expect(load('abend-codes').ABEND_CODES[0].title).toBe(AWKWARD);
  });

  it.each(['messages', 'messages/pay', 'applymods', 'abend-codes'])(
    'is not markup in %s.md',
    async (page) => {
      const text = (await generated()).output[`docs/${page}.md`];
      const withoutEscapes = text.replace(/\\./g, '');
      const cellCounts = withoutEscapes.match(/^\|.*/gm).map((row) => row.split('|').length);

      expect(text).toContain('\\| \\<e\\> \\[f\\](g)');
      expect(withoutEscapes).not.toMatch(/<e>|\[f\]|`a` \$|&h;|^# Heading/m);
      expect(new Set(cellCounts).size).toBe(1);
    },
  );
});

const INTRUDER = '*/ `${x}` " \' <e> | &X\nINTRUDER';

/** The spec with an awkward end to each sentence, wherever its schema allows one. */
function withIntruders(spec, schema) {
  const changed = (value, path, refused) => {
    if (typeof value === 'string') {
      return /[a-z]{2} [a-z]{2}/.test(value) && !refused.has(path.join()) ? `${value} ${INTRUDER}` : value;
    }
    if (typeof value !== 'object' || value === null) {
      return value;
    }
    const entries = Object.entries(value).map(([key, item]) => [key, changed(item, [...path, key], refused)]);
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  };
  const issues = schema.safeParse(changed(spec, [], new Set())).error?.issues ?? [];
  return changed(spec, [], new Set(issues.map(({ path }) => path.join())));
}

function isBroken({ path, text }) {
  if (path.endsWith('.ts')) {
    return ts.transpileModule(text, { reportDiagnostics: true }).diagnostics.length > 0;
  }
  const withoutCode = text.replace(/^```[^]*?^```/gm, '');
  const withoutContinuations = text.replace(/, +X$/gm, ',');
  return path.endsWith('.md')
    ? /^INTRUDER|(?<!\\)<e>/m.test(withoutCode)
    : /^INTRUDER|^.{71}\S/m.test(withoutContinuations);
}

describe.each(CATALOGUES)("the output of this project's $name", (catalogue) => {
  const specs = fileURLToPath(new URL('../../../../specs', import.meta.url));
  const files = readCatalogue(catalogue, specs, []);
  const outputOf = (some) => Object.values(catalogue.generators).flatMap((generator) => generator(some));
  const paths = (output) => output.map(({ path }) => path);

  it('carries the mark by which left-overs are known', () => {
    expect(paths(outputOf(files).filter(({ text }) => !isMarkedAs(text, catalogue.name)))).toEqual([]);
  });

  it('keeps awkward sentences as text', () => {
    const awkward = files.map((file) => ({ ...file, spec: withIntruders(file.spec, catalogue.schema) }));

    expect(paths(outputOf(awkward).filter(isBroken))).toEqual([]);
  });
});
