import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@complete370/testing';
import { startSystem } from 'complete370/testing';
import { describe, expect, it } from 'vitest';
import { program, sharedSystem } from '../support/monitor.js';

const system = sharedSystem();

function application(file: string, source: string, others = {}) {
  return temporaryFolder({
    'application.yaml': `programs:\n  - source: ${file}\n`,
    [file]: source,
    ...others,
  });
}

describe('installing a TypeScript program', () => {
  it('takes in what it imports, and replaces a load module of its name', async () => {
    system.assembleText('GREET', program("MCALL WRTD,(=C'old',3)"));
    const source = `import type { Program } from '@complete370/complete-nucleus';
      import { Word } from './words.js';
      export default { name: 'GREET', run: ({ terminal }) => terminal.write(Word.hello) } satisfies Program;`;

    await system.install(
      application('greet.ts', source, { 'words.ts': "export enum Word { hello = 'Grüß dich' }" }),
    );

    const terminal = await system.logOn();
    await terminal.enter('*GREET');
    expect(terminal.line(1)).toBe('Grüß dich');
  });

  it.each([
    ['bad.ts', '\nexport default {{', /bad\.ts:2:17: /],
    ['bad.ts', "import x from './gone.js'; export default x;", /bad\.ts:1:15: .*gone\.js/],
    ['bad.ts', 'export const run = 1;', /default export/],
    ['bad.ts', "export { FileError as default } from '@complete370/complete-nucleus';", /only types/],
    ['much-too-long.ts', 'export default {};', /up to 8/],
  ])('refuses %s with %j', async (file, source, message) => {
    await expect(system.install(application(file, source))).rejects.toThrow(message);
    expect(existsSync(join(system.home.folder, 'complib/BAD.mjs'))).toBe(false);
  });
});

describe('the test harness', () => {
  it('may be stopped twice, and leaves nothing behind', async () => {
    const { stop, home, logOn } = await startSystem();
    const terminal = await logOn();

    await Promise.all([stop(), stop()]);

    await terminal.waitForClose();
    expect(existsSync(home.folder)).toBe(false);
  });

  it('throws what is wrong with an application or a sysparm', async () => {
    await expect(startSystem({ install: [application('BAD.asm', ' NOSUCH\n END')] })).rejects.toThrow(
      /BAD.asm:1/,
    );
    await expect(startSystem({ sysparms: ['MAXENQS=many'] })).rejects.toThrow('INP0003');
  });
});
