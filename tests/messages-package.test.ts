import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const SUBPATHS = {
  'groups/tam': 'TAM',
  format: 'formatMessage',
  'abend-codes': 'findAbendCodes',
  applymods: 'findApplymod',
};

function run(script) {
  return execFileSync(process.execPath, ['-e', script], { cwd: root, encoding: 'utf8' }).trim();
}

/** The text of a built module and of all that it loads. */
function loadedText(file) {
  const text = readFileSync(file, 'utf8');
  const loaded = [...text.matchAll(/(?:from |import |require\()"(\.[^"]+)"/g)];
  return text + loaded.map(([, path]) => loadedText(join(dirname(file), path))).join('');
}

describe('the built messages package', () => {
  it.each(Object.entries({ ...SUBPATHS, wording: 'loadWording' }))('gives /%s both ways', (subpath, name) => {
    const module = `'@complete370/messages/${subpath}'`;

    expect(
      run(`import(${module}).then((m) => console.log('${name}' in m, '${name}' in require(${module})))`),
    ).toBe('true true');
  });

  it.each(Object.keys(SUBPATHS))('loads /%s without the other groups', (subpath) => {
    const required = run(`console.log(require.resolve('@complete370/messages/${subpath}'))`);
    const whole = run(`console.log(require.resolve('@complete370/messages'))`);

    for (const ending of ['.cjs', '.js']) {
      expect(loadedText(whole.replace('.cjs', ending))).toContain('VTM2036');
      expect(loadedText(required.replace('.cjs', ending))).not.toContain('VTM2036');
    }
  });
});
