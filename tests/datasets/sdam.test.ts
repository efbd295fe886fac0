import { verifyHome } from '@complete370/complete-nucleus/maintenance';
import { describe, expect, it, onTestFinished } from 'vitest';
import { linesOf } from '../support/monitor.js';
import { ebcdic, runOnline, scriptedSystem, source } from './support.js';

const { system, perform } = scriptedSystem({ sysparms: ['PATCHAR=A'] });

const bytes = (text: string) => ebcdic.encode(text);
const site = (objectId: string, more = {}) => ({ view: 'CUSTDATA', objectId, ...more });
const outcome = ({ returnCode, record }: { returnCode: number; record?: { data: Uint8Array } }) =>
  record === undefined ? returnCode : ebcdic.decode(record.data);

const DO = `
  MACRO
  DO &OPER
  MVC SACOPER,=CL8'&OPER'
  CALL SDAM,(SACB,AREA),VL
  L 3,SACRCOD
  NUMBER 3
  MEND`;
const DATA = 'CMSACB DSECT=NO\nAREA: DS CL40';

describe('SDAM from assembler', () => {
  it('keeps site data, with a return code for each misuse', async () => {
    const said = await runOnline(
      system,
      `${DO}
       DO READ
       DO OPEN
       DO FETCH
       DO READ
       MVC SACARLN,=H'5'
       DO READ
       MVC SACVIEW,=CL8'CUSTDATA'
       MVC SACOBID,=CL12'GREETING'
       DO READ
       MVC AREA(5),=C'HELLO'
       DO WRITE
       DO WRITE
       DO UPDATE
       DO READ
       MVI AREA,C'J'
       DO UPDATE
       XC AREA,AREA
       MVC SACOPER,=CL8'READ'
       SDAM (SACB,AREA)
       SAY AREA,5
       DO DELETE
       DO DELETE
       SAY SACMESS,10
       DO CLOSE
       DO READ`,
      DATA,
    );

    expect(said.join(' ').replaceAll(/\b000/g, '')).toBe(
      '36 00 40 56 44 04 00 08 64 00 00 JELLO 00 04 COMSDA0004 00 36',
    );
  });

  it("opens the monitor's views only to a privileged program of a control user", async () => {
    const code = `${DO}
      DO OPEN
      MVC SACVIEW,=CL8'USERID'
      MVC SACOBID,=CL12'SAGADMIN'
      MVC SACARLN,=Y(SDAUSIZE)
      DO READ
      SAY AREA,10`;
    for (const name of ['PLAIN', 'TRUSTED']) {
      system.assembleText(name, source('online', code, `${DATA}\nSDAV0080\nMAIN: CSECT`));
    }
    await (await system.home.data()).programCatalog.entries.put('TRUSTED', { privileged: true });
    const said = async (name: string, userId?: string) => {
      const terminal = await system.logOn(userId);
      await terminal.enter(`*${name}`);
      const lines = linesOf(terminal).slice(1);
      await terminal.press('ENTER');
      await terminal.enter('*ULOG OFF');
      return lines.map((line) => line.trim());
    };

    expect(await said('PLAIN', 'SAGADMIN')).toEqual(['00080']);
    expect(await said('TRUSTED')).toEqual(['00080']);
    expect(await said('TRUSTED', 'SAGADMIN')).toEqual(['00000', 'SAGADMINYA']);
  });
});

describe('SDAM from TypeScript', () => {
  it('reads from its buffer unless NEWCOPY, and refuses an update of what has changed', async () => {
    const results = await perform(async ({ systemData }) => {
      const [mine, other] = [systemData.open(), systemData.open()];
      await mine.write(site('SHARED'), bytes('OLD'));
      await mine.read(site('SHARED'));
      await other.read(site('SHARED'));
      await other.update(site('SHARED'), bytes('NEW'));
      return [
        await mine.read(site('SHARED')),
        await mine.update(site('SHARED'), bytes('LOST')),
        await other.read(site('SHARED')),
        await mine.read(site('SHARED')),
        await mine.update(site('SHARED'), bytes('MINE')),
        await other.read(site('SHARED', { options: ['NEWCOPY'] })),
        await mine.write(site('LONG'), new Uint8Array(4033)),
        await mine.write(site('THIRTEENCHARS'), bytes('X')),
      ];
    });

    expect(results.map(outcome)).toEqual(['OLD', 68, 'NEW', 'NEW', 0, 'MINE', 16, 48]);
  });

  it('reads in sequence by a generic or a full key, and items of a table', async () => {
    const results = await perform(async ({ systemData }) => {
      const sdam = systemData.open();
      for (const [id, subrecord] of [
        ['SEQA', 0],
        ['SEQB', 0],
        ['SEQB', 7],
        ['SER', 0],
      ] as const) {
        await sdam.write(site(id, { subrecord }), bytes(id + subrecord));
      }
      const found = [];
      for (const options of [[], ['FULLKEY']]) {
        await sdam.point(site('SEQB', { genericLength: 3, options }));
        do {
          found.push(await sdam.read(site('')));
        } while (found[found.length - 1].returnCode === 0);
      }
      await sdam.endRequest();
      found.push(await sdam.read(site('SER', { occurrence: 2, itemLength: 2 })));
      await sdam.update(site('SER', { occurrence: 4 }), bytes('ZZ'));
      return [
        ...found,
        await sdam.read(site('SER')),
        await sdam.read(site('SER', { occurrence: 5, itemLength: 2 })),
      ];
    });

    expect(results.map(outcome)).toEqual([
      'SEQA0',
      'SEQB0',
      'SEQB7',
      12,
      'SEQB0',
      'SEQB7',
      12,
      'R0',
      'SER0  ZZ',
      4,
    ]);
  });

  it('prefers local records only under applymod 81, and takes just one system with SYSOK', async () => {
    onTestFinished(() => void system.home.applymods.set(81, false));
    const look = () =>
      perform(async ({ systemData }) => {
        const sdam = systemData.open();
        await sdam.write(site('SCOPE1'), bytes('GLOBAL'));
        await sdam.write(site('SCOPE1', { system: 'A' }), bytes('LOCAL'));
        await sdam.write(site('SCOPE2', { system: 'B' }), bytes('FOREIGN'));
        const found = [
          await sdam.read(site('SCOPE1')),
          await sdam.read(site('SCOPE1', { options: ['SYSOK'] })),
          await sdam.read(site('SCOPE2', { options: ['SYSOK'], system: 'B' })),
        ];
        await sdam.point(site('SCOPE', { genericLength: 5 }));
        return [...found, await sdam.read(site('')), await sdam.read(site(''))].map(outcome);
      });

    const without = await look();
    system.home.applymods.set(81, true);

    expect(without).toEqual(['GLOBAL', 'GLOBAL', 'FOREIGN', 'GLOBAL', 12]);
    expect(await look()).toEqual(['LOCAL', 'GLOBAL', 'FOREIGN', 'LOCAL', 12]);
  });

  it('backs site data out at an abend', async () => {
    await expect(
      perform(async ({ systemData }) => {
        await systemData.open().write(site('DOOMED'), bytes('X'));
        throw new Error('on purpose');
      }),
    ).rejects.toThrow('on purpose');

    expect(outcome(await perform(({ systemData }) => systemData.open().read(site('DOOMED'))))).toBe(4);
  });

  it('neither shows nor changes a password hash', async () => {
    const { files, users } = await system.home.data();
    const password = (await users.get('SAGADMIN'))?.password;
    await files.put('SECRET', { dataSet: 'A.B', access: ['add'], password });
    const request = { view: 'FILE', objectId: 'SECRET' };

    const results = await perform(async ({ systemData }) => {
      const sdam = systemData.open();
      const shown = await sdam.read(request);
      return [shown, await sdam.update(request, bytes('{"dataSet":"C.D","access":["add"],"password":null}'))];
    }, 'SAGADMIN');

    expect(results.map(outcome)).toEqual(['{"dataSet":"A.B","access":["add"]}', 0]);
    expect(await files.get('SECRET')).toEqual({ dataSet: 'C.D', access: ['add'], password });
  });
});

describe("the monitor's views", () => {
  it('share a physical record, and grow and shrink over subrecords', async () => {
    const { systemData } = await system.home.data();
    const [profiles, last] = [systemData.view<object>('USERPROF'), systemData.view<object>('USERLAST')];
    const long = { text: 'é'.repeat(9000) };

    await profiles.put('GROWING', { small: true });
    await last.put('GROWING', long);
    const grown = [await profiles.get('GROWING'), await last.get('GROWING')];
    await last.delete('GROWING');

    expect(grown).toEqual([{ small: true }, long]);
    expect(await profiles.list()).toContainEqual(['GROWING', { small: true }]);
    expect(await last.get('GROWING')).toBeUndefined();
    await expect(last.put('GROWING', { text: 'x'.repeat(600_000) })).rejects.toThrow('SDA0016');
  });

  it('use and change the local record under applymod 81', async () => {
    const { systemData, programCatalog } = await system.home.data();
    const { entries } = programCatalog;
    await entries.put('TWOFOLD', { regionKilobytes: 8 });
    await systemData.view('PROGRAM', 'A').put('TWOFOLD', { regionKilobytes: 16 });

    system.home.applymods.set(81, true);
    await entries.update('TWOFOLD', ({ regionKilobytes = 0 }) => ({ regionKilobytes: 2 * regionKilobytes }));
    const local = await entries.get('TWOFOLD');
    system.home.applymods.set(81, false);

    expect([local, await entries.get('TWOFOLD')]).toEqual([{ regionKilobytes: 32 }, { regionKilobytes: 8 }]);
  });

  it('notice records that were changed or copied outside SDAM, until they are deleted', async () => {
    const { store, users } = await system.home.data();
    await perform(({ systemData }) => systemData.open().write(site('PRICE'), bytes('100')));
    const key = (id: number[], name: string) => Uint8Array.of(...id, 0, ...bytes(name.padEnd(12)), 0);
    const [base, userdef] = [await store.open('COM.COMSYS.BASE'), await store.open('COM.COMSYS.USERDEF')];
    const price = Uint8Array.from((await base.read(key([0xf0, 0], 'PRICE'))) ?? []);
    const administrator = Uint8Array.from((await userdef.read(key([0, 0x80], 'SAGADMIN'))) ?? []);
    price.set(bytes('0'), 57);
    administrator.set(key([0, 0x80], 'COPY'));
    await base.update(price.subarray(0, 16), price);
    await userdef.insert(administrator);

    await expect(users.get('COPY')).rejects.toThrow('SDA0208');
    expect((await verifyHome(system.home.folder)).problems).toEqual([
      expect.stringMatching(/SDA0208.*PRICE/),
      expect.stringMatching(/SDA0208.*COPY/),
    ]);
    const results = await perform(async ({ systemData }) => {
      const sdam = systemData.open();
      return [
        await sdam.read(site('PRICE')),
        await sdam.delete(site('PRICE')),
        await sdam.read(site('PRICE')),
      ];
    });
    expect(results.map(outcome)).toEqual([208, 0, 4]);
    expect(await users.delete('COPY')).toBe(true);
  });
});
