import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTufilf } from '@complete370/complete-nucleus/internal';
import { temporaryFolder } from '@complete370/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { findNuclei } from '../../packages/complete-nucleus/src/operator/control/client.js';
import { openControlChannel } from '../../packages/complete-nucleus/src/operator/control/server.js';
import { defineFile, runInBatch, scriptedSystem } from './support.js';

const { system, start, perform } = scriptedSystem();

async function tufilf(parm: string, home = system.home.folder) {
  const lines: string[] = [];
  return `${await runTufilf(home, parm, (line) => lines.push(line))} ${lines.join()}`;
}

describe('TUFILF', () => {
  it('takes a file from the programs that have it, and gives it back', async () => {
    const { ddName, name } = await defineFile(system, { reusable: true });
    const read = () => perform(async ({ files }) => (await files.open(ddName)).read('100'));
    const terminal = await start(async ({ files, terminal }) => {
      const file = await files.open(ddName);
      await terminal.wait();
      await file.read('100');
    });

    expect(await tufilf(` COMPLETE , btch , ${ddName} `)).toMatch(/^0 COMUFI0021/);
    await (await system.home.data()).store.catalog.empty(name);
    await terminal.press('ENTER');
    expect(terminal.text()).toContain('VSM0009');
    await expect(read()).rejects.toThrow('VSM0009');

    expect(await tufilf(`,ONLN,${ddName}`)).toMatch(/^0 COMUFI0022/);
    await expect(read()).resolves.toBeUndefined();
  });

  it.each([
    ['*,BTCH,UNKNOWN', /^4 COMUFI0003/],
    ['OTHER,BTCH,FILE1', /^8 No nucleus is named OTHER. Running: COMPLETE/],
    ['COMPLETE,SHUT,FILE1', /^16 /],
    ['BTCH,FILE1', /^16 /],
    ['', /^16 /],
  ])("answers '%s' with %s", async (parm, answer) => {
    expect(await tufilf(parm)).toMatch(answer);
  });

  it('gives 8 when no nucleus runs', async () => {
    expect(await tufilf(',BTCH,FILE1', temporaryFolder({}))).toMatch(/^8 No nucleus is running/);
  });

  it('can be called and linked to again and again, and logs to SYSPRINT', async () => {
    const { ddName } = await defineFile(system);
    const log = join(temporaryFolder({}), 'log.txt');

    const said = await runInBatch(
      system,
      `CALL TUFILF,(PARM),VL
       NUMBER 15
       MVC TEXT+1(4),=C'ONLN'
       LINK EP=TUFILF,PARAM=(PARM),VL=1
       NUMBER 15
       SR R1,R1
       CALL TUFILF
       NUMBER 15`,
      `PARM: DC Y(L'TEXT)\nTEXT: DC C',BTCH,${ddName}'`,
      [`SYSPRINT=${log}`],
    );

    expect(said).toEqual(['00000', '00000', '00016']);
    expect(readFileSync(log, 'utf8')).toMatch(/UFI0021.*\n.*UFI0022.*\nTUFILF takes/);
  });
});

describe('the control channel', () => {
  async function listen(home: string, patchCharacter: string) {
    const channel = await openControlChannel(home, {
      identify: () => ({ installation: 'TEST', patchCharacter, processId: 1 }),
      setFileStatus({ ddName }, { reply }) {
        [...ddName].forEach(reply);
        throw new Error('no such luck');
      },
    } as Parameters<typeof openControlChannel>[1]);
    onTestFinished(() => channel.close());
    return channel;
  }

  it('serves each nucleus of a home with a very long path, to its owner alone', async () => {
    const home = join(temporaryFolder({}), 'long'.repeat(50));
    await listen(home, 'B');
    await listen(home, 'A');
    await (await listen(home, 'C')).close();

    expect((await findNuclei(home)).map(({ patchCharacter }) => patchCharacter)).toEqual(['A', 'B']);
    expect(readdirSync(join(home, 'run'))).toHaveLength(2);
    expect(statSync(join(home, 'run')).mode & 0o777).toBe(0o700);
  });

  it("streams replies, passes on a handler's error, and names a request that it does not know", async () => {
    const home = temporaryFolder({});
    await listen(home, 'A');
    const [nucleus] = await findNuclei(home);
    const replies: string[] = [];

    const asked = nucleus.ask(
      'setFileStatus',
      { ddName: 'A\nÜ', status: 'ONLN' },
      { onReply: (reply) => replies.push(reply) },
    );

    await expect(asked).rejects.toThrow('no such luck');
    expect(replies).toEqual(['A', '\n', 'Ü']);
    await expect(nucleus.ask('toString' as 'identify', null)).rejects.toThrow(
      'does not know the request toString',
    );
  });

  it('passes over a socket that nobody listens on, and clears it away at the next start', async () => {
    const home = temporaryFolder({});
    mkdirSync(join(home, 'run'));
    writeFileSync(join(home, 'run', 'old.sock'), '');
    utimesSync(join(home, 'run', 'old.sock'), 0, 0);

    expect(await findNuclei(home)).toEqual([]);
    await listen(home, 'A');

    expect(readdirSync(join(home, 'run'))).not.toContain('old.sock');
  });
});
