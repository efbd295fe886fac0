import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { join, parse } from 'node:path';
import { describe, expect, it } from 'vitest';
import { COMMAND, complete370 } from '../support/command.js';
import { sharedBatch, step } from './support.js';

const batch = sharedBatch();
const run = (args: string[], input?: string) => complete370(batch.home().folder, ['run', ...args], { input });
const source = (code: string, data = '') => batch.file(step(code, data), '.asm');

describe('complete370 asm', () => {
  const asm = (...args: string[]) => complete370(batch.home().folder, ['asm', ...args]);

  it('links an object deck with a source, and names a deck that is cut short', () => {
    const deck = batch.file(undefined, '.obj');
    asm(batch.file(step("WTO 'FROM THE DECK'", '', 'INDECK'), '.asm'), '--object', deck);
    const caller = source('CALL INDECK');
    expect(asm(caller, deck).status).toBe(0);
    expect(run([parse(caller).name]).stdout).toBe('FROM THE DECK\n');

    truncateSync(deck, 100);
    expect(asm(deck)).toMatchObject({ stderr: expect.stringContaining(`${deck}: error`), status: 8 });
  });

  it('does not write the listing over a source', () => {
    const file = source('');
    expect([asm(file, '--listing', file).status, batch.text(file)]).toEqual([1, step('')]);
  });
});

describe('complete370 run', () => {
  it('writes WTO lines alone to stdout, and exits with R15', () => {
    const file = source('L R2,0(,R1)\nWTO TEXT=(R2)\nLA R15,4\nB EXITRC');
    expect(run([file, '--parm', 'a, b'])).toMatchObject({ stdout: 'a, b\n', stderr: '', status: 4 });
  });

  it('runs a module of the library, and does not take 256 for success', () => {
    batch.install('BIG', step('LA R15,256\nB EXITRC'));
    expect(run(['big'])).toMatchObject({ stderr: expect.stringContaining('R15 is 256'), status: 255 });
  });

  it('makes a filter of a program', () => {
    const file = join(import.meta.dirname, '../../benchmarks/start-up/payroll.asm');
    const { stdout } = run(
      [file, '--dd', 'HOURS=-', '--dd', 'REPORT=-'],
      `10002${'BAKER'.padEnd(20)}B4501875\n`,
    );
    expect(stdout).toMatch(/10002 +BAKER +BILLING +890.63 +311.72 +578.91/);
  });

  it('reports an abend, an assembly error and a missing program on stderr', () => {
    const failure = (text: string, status: number) => ({
      stdout: '',
      stderr: expect.stringContaining(text),
      status,
    });
    expect(run([source('ABEND 12')])).toMatchObject(failure('U0012', 255));
    expect(run([source('LR R1,NOWHERE')])).toMatchObject(failure('NOWHERE', 8));
    expect(run(['nowhere.asm'])).toMatchObject(failure('nowhere.asm: there is no such file', 1));
  });

  it('ends after a reply though stdin stays open', async () => {
    const file = source("WTOR 'Go?',SHOWSAVE,1,ECB\nWAIT ECB=ECB", "ECB: DC F'0'");
    const child = spawn(process.execPath, [COMMAND, 'run', file, '--home', batch.home().folder]);
    child.stdout.once('data', () => child.stdin.write('y\n'));
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});
