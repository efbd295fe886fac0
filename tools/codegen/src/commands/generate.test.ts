import { existsSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { PAY, site, WAYS_OF_SAVING } from '../testing/site.js';

const SPECS = { 'specs/messages/pay.yaml': PAY };
const APPLYMODS = 'applymods:\n  - { number: 1, name: quiet, effect: No bell }\n';

describe('generate', () => {
  it('needs only a folder of specs and a folder for the output', async () => {
    const { generate, check, contents } = site(SPECS);

    expect(await generate()).toEqual({ status: 0, lines: ['5 written, 0 unchanged, 0 removed'] });
    expect(Object.keys(contents('out'))).toEqual([
      'docs/messages.md',
      'docs/messages/pay.md',
      'typescript/groups/pay.ts',
      'typescript/message-types.ts',
      'typescript/messages.ts',
    ]);
    expect(await check()).toEqual({ status: 0, lines: ['5 up to date'] });
  });

  it('follows a configuration, whose folders are relative to it', async () => {
    const configuration = 'specs: tables\noutputs:\n  messages:\n    docs: pages\n';
    const { run, contents } = site({ 'app/codegen.yaml': configuration, 'app/tables/messages.yml': PAY });

    await run('generate', '--config', '@app/codegen.yaml');

    expect(Object.keys(contents('app/pages'))).toEqual(['messages.md', 'messages/pay.md']);
  });

  it.each(WAYS_OF_SAVING)('gives the same output for a spec saved with %s', async (_, save) => {
    const [clean, saved] = [site(SPECS), site({ 'specs/messages/pay.yaml': save(PAY) })];

    await Promise.all([clean.generate(), saved.generate()]);

    expect(saved.contents('out')).toEqual(clean.contents('out'));
    expect(saved.read('out/docs/messages/pay.md')).toContain('für');
  });

  it('leaves a file that is right untouched', async () => {
    const { generate, path } = site(SPECS);
    await generate();
    utimesSync(path('out/docs/messages.md'), 0, 0);
    writeFileSync(path('specs/messages/pay.yaml'), PAY.replace('are ready', 'are printed'));

    expect((await generate()).lines).toEqual(['2 written, 3 unchanged, 0 removed']);
    expect(statSync(path('out/docs/messages.md')).mtimeMs).toBe(0);
  });

  it('removes its own left-overs and no other file', async () => {
    const foreign = {
      'out/docs/notes.md': 'Mine',
      'out/docs/api-report.md': '<!-- Generated from the source code. Do not edit. -->',
    };
    const { generate, path, contents } = site({ ...SPECS, ...foreign, 'specs/applymods.yaml': APPLYMODS });
    await generate();
    rmSync(path('specs/messages'), { recursive: true });

    expect((await generate()).lines).toEqual(['0 written, 2 unchanged, 5 removed']);
    expect(Object.keys(contents('out/docs'))).toEqual(['api-report.md', 'applymods.md', 'notes.md']);
  });

  it('keeps to the catalogues that are named', async () => {
    const { generate, path } = site({ ...SPECS, 'specs/applymods.yaml': APPLYMODS });
    await generate();
    writeFileSync(path('specs/messages/pay.yaml'), 'broken');

    expect(await generate('applymods')).toEqual({ status: 0, lines: ['0 written, 2 unchanged, 0 removed'] });
  });
});

describe('check', () => {
  it('fails on stale, missing and left-over output, and changes nothing', async () => {
    const { generate, check, path, read, contents } = site(SPECS);
    await generate();
    writeFileSync(path('out/docs/messages/old.md'), read('out/docs/messages/pay.md'));
    writeFileSync(path('out/docs/messages/pay.md'), 'Edited');
    rmSync(path('out/typescript/messages.ts'));
    const before = contents('out');

    expect(await check()).toEqual({
      status: 1,
      lines: [
        'out/docs/messages/old.md: is left over from an earlier spec; run generate',
        'out/docs/messages/pay.md: is stale; run generate',
        'out/typescript/messages.ts: is missing; run generate',
      ],
    });
    expect(contents('out')).toEqual(before);
  });

  it('accepts output that was checked out with CRLF', async () => {
    const { generate, check, path, read } = site(SPECS);
    await generate();
    writeFileSync(path('out/docs/messages.md'), read('out/docs/messages.md').replaceAll('\n', '\r\n'));

    expect((await check()).status).toBe(0);
  });
});

describe('--watch', () => {
  it('follows changes and new files, and outlives a bad spec', async () => {
    const { start, path, read } = site(SPECS);
    const stop = new AbortController();
    const eventually = (assertion) => vi.waitFor(assertion, { timeout: 20_000 });
    const { lines, status } = start(
      ['generate', '--watch', '--specs', '@specs', '--out', '@out'],
      stop.signal,
    );

    try {
      await eventually(() => expect(lines).toHaveLength(1));
      writeFileSync(path('specs/messages/pay.yaml'), PAY.replace('{run}', '{walk}'));
      await eventually(() => expect(lines.join()).toContain('pay.yaml:5: PAY0001 uses {walk}'));
      writeFileSync(path('specs/messages/pay.yaml'), PAY.replace('is due', 'is open'));
      await eventually(() => expect(read('out/docs/messages/pay.md')).toContain('No run is open'));
      writeFileSync(path('specs/applymods.yaml'), APPLYMODS);
      await eventually(() => expect(existsSync(path('out/docs/applymods.md'))).toBe(true));
    } finally {
      stop.abort();
    }
    expect(await status).toBe(0);
  });
});
