import type { Api, Program } from '@complete370/complete-nucleus';
import { describe, expect, it, vi } from 'vitest';
import { hashPassword } from '../../packages/complete-nucleus/src/security/passwords.js';
import { linesOf, run } from '../support/monitor.js';
import { defineFile, ebcdic, PEOPLE, runOnline, scriptedSystem, source } from './support.js';

const { system, start, perform } = scriptedSystem();

const text = (record: Uint8Array | undefined) => record && ebcdic.decode(record);

describe('the file catalog', () => {
  const open = (ddName: string, operands = '') =>
    runOnline(
      system,
      'OPEN (FILE)\nNUMBER 15\nIC R15,FILE+49\nNUMBER 15',
      `FILE: ACB DDNAME=${ddName}${operands}\nRIGHT: DC X'06',C'SESAME'\nWRONG: DC X'06',C'SESAMO'`,
    );

  it('lets OPEN fail for an unknown file, a missing cluster, BTCH status and a container, and logs why', async () => {
    const { files } = await system.home.data();
    await files.put('LOST', { dataSet: 'NO.SUCH', access: ['retrieve'] });
    await files.put('USERS', { dataSet: 'COM.COMSYS.USERDEF', access: ['retrieve'] });
    const { ddName } = await defineFile(system, { entry: { status: 'BTCH' } });

    const said = [await open('UNKNOWN'), await open('LOST'), await open(ddName), await open('USERS')];

    expect(said.map(String)).toEqual(['00008,00128', '00008,00148', '00008,00168', '00008,00152']);
    expect(system.log.join('\n')).toMatch(/OPEN of UNKNOWN .*RFI0002[^]*NO\.SUCH[^]*VSM0009[^]*SDAM/);
  });

  it('asks for its password', async () => {
    const { ddName } = await defineFile(system, { entry: { password: await hashPassword('SESAME', 16) } });

    const said = [
      await open(ddName, ',PASSWD=RIGHT'),
      await open(ddName, ',PASSWD=WRONG'),
      await open(ddName),
    ];

    expect(said.map(String)).toEqual(['00000,00000', '00008,00152', '00008,00152']);
  });

  it('permits only the access that it lists, whatever the program asks for', async () => {
    const file = await defineFile(system, { reusable: true, entry: { access: ['retrieve', 'add'] } });

    const said = await runOnline(
      system,
      `OPEN (FILE)
       GET RPL=REQ
       CODES REQ
       MODCB RPL=REQ,OPTCD=NUP
       MVC REC,=C'400EVE'
       PUT RPL=REQ
       CODES REQ`,
      `FILE: ACB DDNAME=${file.ddName},MACRF=(OUT,RST)
       REQ: RPL ACB=FILE,AREA=REC,AREALEN=6,RECLEN=6,OPTCD=UPD`,
    );

    expect(said).toEqual(['08068', '00000']);
    expect(await file.contents()).toEqual([...PEOPLE, '400EVE']);
    await expect(perform(async ({ files }) => (await files.open(file.ddName)).erase('100'))).rejects.toThrow(
      'RFI0024',
    );
  });
});

describe('files at a terminal', () => {
  it('keep a position through a wait, and refuse an update if the record has changed meanwhile', async () => {
    const file = await defineFile(system);
    const terminal = await run(
      system,
      source(
        'online',
        `OPEN (FILE)
         GET RPL=REQ
         MCALL WRTC,(REC,6)
         PUT RPL=REQ
         CODES REQ
         GET RPL=REQ
         SAY REC,6`,
        `FILE: ACB DDNAME=${file.ddName},MACRF=OUT
         REQ: RPL ACB=FILE,AREA=REC,AREALEN=6,RECLEN=6,OPTCD=UPD`,
      ),
    );

    await perform(async ({ files }) =>
      (await files.open(file.ddName)).update('100', ebcdic.encode('100NEW')),
    );
    await terminal.press('ENTER');

    expect(linesOf(terminal).slice(-2)).toEqual(['08020', '200BOB']);
    expect((await file.contents())[0]).toBe('100NEW');
  });

  it('can be read, changed and browsed from TypeScript, also across a wait and through a path', async () => {
    const file = await defineFile(system, { records: ['100ANN', '200BOB', '300ANN', '400ANN'] });
    const { store, files: catalog } = await system.home.data();
    await store.catalog.defineAlternateIndex({
      name: 'BY.NAME',
      cluster: file.name,
      key: { offset: 3, length: 3 },
    });
    await store.catalog.buildIndex('BY.NAME');
    await store.catalog.definePath({ name: 'BY.NAME.PATH', target: 'BY.NAME' });
    await catalog.put('NAMES', { dataSet: 'BY.NAME.PATH', access: ['retrieve'] });
    const seen: unknown[] = [];

    const terminal = await start(async ({ files, terminal }) => {
      const people = await files.open(file.ddName.toLowerCase());
      await people.insert(ebcdic.encode('500ANN'));
      await people.erase('400');
      seen.push(text(await people.readForUpdate('200')), text(await people.read('400')));
      for await (const { record } of (await files.open('NAMES')).browse({ prefix: 'A' })) {
        seen.push(text(record));
        await terminal.wait();
      }
    });
    for (let turn = 0; turn < 3; turn++) {
      await terminal.press('ENTER');
    }

    expect(seen).toEqual(['200BOB', undefined, '100ANN', '300ANN', '500ANN']);
  });

  it('commit a file that is not recoverable before the reply leaves', async () => {
    const file = await defineFile(system, { records: [], entry: { recoverable: false } });

    await start(async ({ files, terminal }) => {
      await (await files.open(file.ddName)).insert(ebcdic.encode('100ADA'));
      await terminal.wait();
    });

    expect(await file.contents()).toEqual(['100ADA']);
  });

  it('end one party of a deadlock, even if it catches the error, and let the other finish', async () => {
    const file = await defineFile(system);
    let holders = 0;
    const cross =
      (first: string, second: string, name: string) =>
      async ({ files, terminal }: Api) => {
        const people = await files.open(file.ddName);
        await terminal.wait();
        await people.update(first, ebcdic.encode(first + name));
        holders++;
        await vi.waitUntil(() => holders === 2, { interval: 1 });
        await people.update(second, ebcdic.encode(second + name)).catch(() => {});
      };
    const terminals = [await start(cross('100', '200', 'ONE')), await start(cross('200', '100', 'TWO'))];

    await Promise.all(terminals.map((terminal) => terminal.press('ENTER')));

    const screens = terminals.map((terminal) => /VSM0004[^]*Deadlock/.test(terminal.text()));
    const winner = screens[0] ? 'TWO' : 'ONE';
    expect(screens.toSorted()).toEqual([false, true]);
    expect((await file.contents()).slice(0, 2)).toEqual([`100${winner}`, `200${winner}`]);
  });

  it('hold a cluster only while some program has it open', async () => {
    const file = await defineFile(system);
    const { catalog } = (await system.home.data()).store;
    const hold: Program['run'] = async ({ files, terminal }) => {
      await files.open(file.ddName);
      await terminal.wait();
    };
    const [first, second] = [await start(hold), await start(hold)];

    await first.press('ENTER');
    await expect(catalog.delete(file.name)).rejects.toMatchObject({ condition: 'inUse' });
    await second.press('ENTER');

    await expect(catalog.delete(file.name)).resolves.toHaveLength(1);
  });
});
