import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@complete370/testing';
import type { Api } from '@complete370/complete-nucleus';
import { vendorCaptureRecord } from '@complete370/complete-nucleus/internal';
import { symbolsOf } from '@complete370/asm370';
import type { TestSystem } from 'complete370/testing';
import { assert, describe, expect, it } from 'vitest';
import capture from '../../packages/cli/src/commands/capture.js';
import { linesOf, ownSystem, program, run, sharedSystem } from '../support/monitor.js';
import { withApplymod } from './applymod.js';
import { perform, scripted } from './scripted.js';

const system = sharedSystem({ programs: [scripted] });
const SIZE = { recordLength: 1, recordCount: 2 };

const sdFileNames = async ({ sdFiles }: Api) => (await sdFiles.list()).map(({ name }) => name);

describe('SD files', () => {
  it("keeps a terminal's file apart from a shared one of the same name", async () => {
    await perform(system, async ({ sdFiles }) => {
      await (await sdFiles.open('NOTES', SIZE))?.write(Uint8Array.of(1));
      await (await sdFiles.open('NOTES', { ...SIZE, owner: 'shared' }))?.write(Uint8Array.of(2));
    });
    const code = `MCALL SDOPEN,(NAME)
      SHOW R15
      MCALL SDOPEN,(NAME,0,0,=C'SHR')
      MCALL SDREAD,(NAME,RC)
      L R3,RC
      SHOW R3`;
    expect(linesOf(await run(system, program(code, "NAME: DC CL8'NOTES'")))).toEqual([
      '0000000C',
      '02FFFFFF',
    ]);
  });

  it('backs out to the last wait at an abend, and deletes a temporary file even then', async () => {
    const { terminal } = await perform(system, async ({ sdFiles, terminal, program }) => {
      await sdFiles.open('KEPT', SIZE);
      await sdFiles.open('&&TEMP', SIZE);
      await terminal.wait();
      await sdFiles.open('LOST', SIZE);
      await program.rollOut();
      program.abend();
    });
    await terminal.press('ENTER');
    const { result } = await perform(system, sdFileNames);
    expect(result?.filter((name) => /KEPT|TEMP|LOST/.test(name))).toEqual(['KEPT']);
  });

  it('loses no update when terminals count in one record at once', async () => {
    const count = async ({ sdFiles, program }: Api) => {
      const file = await sdFiles.open('COUNT', { ...SIZE, owner: 'shared' });
      assert(file);
      const record = await file.read(1);
      const next = typeof record === 'string' ? 1 : record[0] + 1;
      await program.rollOut(0.01);
      await file.write(Uint8Array.of(next), 1);
      return next;
    };
    const runs = await Promise.all([1, 2, 3, 4].map(() => perform(system, count)));
    expect(runs.map(({ result }) => result).sort()).toEqual([1, 2, 3, 4]);
  });
});

describe('capture', () => {
  async function recordsOf({ home }: TestSystem) {
    const records = [];
    for await (const record of (await home.data()).capture.records()) {
      records.push(record);
    }
    return records;
  }

  it("keeps what is committed, and gives it the vendor's header", async () => {
    await run(system, program("MCALL CAPTUR,(=C'First',5,=CL8'AUDIT')"));
    await run(system, program("MCALL CAPTUR,(=C'Undone',6)\n MCALL ABEND"));
    const records = await recordsOf(system);
    const { codePage } = system.home;
    expect(records.map(({ id, data }) => [id, codePage.decode(data)])).toEqual([['AUDIT', 'First']]);

    const dated = { ...records[0], terminalId: 258, time: new Date(2024, 1, 3, 0, 0, 1) };
    expect(Buffer.from(vendorCaptureRecord(dated, codePage)).toString('hex')).toBe(
      '01 24034f 000064 ffffffff 060801 c1e4c4c9e3404040 0102 0124034f 00000000 c68999a2a3'.replaceAll(
        ' ',
        '',
      ),
    );
  });

  it('is saved to a new file by the command, and only then cleared', async () => {
    const own = await ownSystem();
    await run(own, program("MCALL CAPTUR,(=C'First',5)"));
    const flags = { home: own.home.folder, output: join(temporaryFolder({}), 'saved') };
    await capture(flags);
    await expect(capture({ ...flags, clear: true })).rejects.toThrow('EEXIST');
    expect(await recordsOf(own)).toHaveLength(1);

    await capture({ ...flags, output: `${flags.output}2`, clear: true });
    const saved = readFileSync(`${flags.output}2`);
    expect([saved.length, saved.readUInt16BE()]).toEqual([41, 41]);
    expect(await recordsOf(own)).toEqual([]);
  });

  it('is turned off by SUBSYS-IGNORE', async () => {
    const quiet = await ownSystem({ sysparms: ['SUBSYS-IGNORE=CAPTURE'] });
    expect(linesOf(await run(quiet, program("MCALL CAPTUR,(=C'First',5)\n SHOW R15")))).toEqual(['00000004']);
    expect(await recordsOf(quiet)).toEqual([]);
  });
});

describe('dumps', () => {
  async function newest() {
    const { result } = await perform(system, async ({ dumps }) => dumps.read((await dumps.list())[0].number));
    assert(result);
    return result;
  }
  const sizeOf = ({ storage }: Awaited<ReturnType<typeof newest>>) =>
    storage.reduce((sum, { bytes }) => sum + bytes.length, 0);

  it('keeps the registers, storage, symbols and source line of an abend', async () => {
    await run(system, program("LA R5,77\n MVC FIELD,=C'WXYZ'\n AP FIELD,FIELD", 'FIELD: DS CL4'));
    const dump = await newest();
    expect(dump).toMatchObject({
      code: 'S0C7',
      message: { id: 'ABS0006' },
      userId: expect.stringMatching(/^USER/),
    });
    expect(dump.site.registers[5]).toBe(77);
    expect(dump.site.source?.text).toContain('AP FIELD,FIELD');

    const [{ address, module }] = dump.modules;
    const symbol = symbolsOf(module).symbols.find(({ name }) => name === 'FIELD');
    assert(symbol);
    const field = address + symbol.offset;
    const piece = dump.storage.findLast((each) => each.address <= field);
    assert(piece);
    expect(system.home.codePage.decode(piece.bytes.subarray(field - piece.address).subarray(0, 4))).toBe(
      'WXYZ',
    );
  });

  it('holds the called module in which the program has failed', async () => {
    system.assembleText('CALLED', program("DC H'0'"));
    await run(system, program("MCALL COLINK,(=CL8'CALLED')"));
    const { modules, site } = await newest();
    expect(modules.at(-1)?.module.name).toBe('CALLED');
    expect(site.location).toMatch(/^CALLED\+/);
  });

  it('holds free storage only with applymod 9', async () => {
    await run(system, program('MCALL ABEND'));
    expect(sizeOf(await newest())).toBeLessThan(16 * 1024);
    withApplymod(system, 9);
    await run(system, program('MCALL ABEND'));
    expect(sizeOf(await newest())).toBeGreaterThan(256 * 1024);
  });

  it('is taken at *CANCEL', async () => {
    await (await run(system, program("MCALL WRTC,(=C'?',1)"))).enter('*CANCEL');
    expect((await newest()).message?.id).toBe('ABS0002');
  });

  it('keeps the last 32 snaps, with their areas, until they are deleted', async () => {
    const code = 'LA R3,33\n AGAIN: MCALL SNAP,(TITLE,RC,=A(AREAS))\n BCT R3,AGAIN\n L R3,RC\n SHOW R3';
    const data = "TITLE: DC CL77'USR0001 Look'\n AREAS: DC A(4,RC),CL8'CODE',F'0'";
    const number = parseInt((await run(system, program(code, data))).line(1), 16);
    expect(await newest()).toMatchObject({
      number,
      title: 'USR0001 Look',
      areas: [{ label: 'CODE', length: 4 }],
    });

    const { result } = await perform(system, async ({ dumps }) => [
      (await dumps.list()).length,
      await dumps.delete(number),
      await dumps.delete(number),
      await dumps.read(number),
      (await dumps.list()).length,
    ]);
    expect(result).toEqual([32, true, false, undefined, 31]);
  });
});
