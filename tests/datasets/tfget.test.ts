import { describe, expect, it, vi } from 'vitest';
import { defineFile, ebcdic, PEOPLE, runOnline, scriptedSystem } from './support.js';

const { system, start, perform } = scriptedSystem();

const DATA = 'COPY CCRPL45\nAREA: DS CL18\nSLOT: DS F';
const naming = (ddName: string) => `MVC RPLIDENT,=C'0450'\nMVC RPLDDN,=CL8'${ddName}'\nMVC RPLOCNT,=H'1'`;

describe('TFGET and its family', () => {
  it('read, rewrite and add records of a keyed file, by MCALL and by CALL', async () => {
    const file = await defineFile(system);

    const said = await runOnline(
      system,
      `${naming(file.ddName)}
       MVC RPLACC,=C'DIR'
       MVC KEY,=C'150'
       MCALL TFGET,(RPL45,AREA,KEY)
       NUMBER 15
       MVC RPLOCNT,=H'2'
       MVC RPLOPTN,=C'KGE'
       MVC RPLNOREC,=H'2'
       CALL TFGETU,(RC,RPL45,AREA,KEY),VL
       SAY AREA,12
       MVC AREA(12),=C'200BEN210CAL'
       CALL TFPUTU,(RC,RPL45,AREA),VL
       MVC RPLOCNT,=H'1'
       MVC RPLACC,=C'SEQ'
       MCALL TFGET,(RPL45,AREA)
       NUMBER 15
       SAY AREA,6
       MVC AREA(12),=C'050ZOE100ADA'
       CALL TFPUT,(RC,RPL45,AREA),VL
       L R3,RC
       NUMBER R3
       LH R3,RPLINERR
       NUMBER R3
       MVC RPLACC,=C'BGN'
       MCALL TFGET,(RPL45,AREA)
       SAY AREA,12`,
      DATA,
    );

    expect(said).toEqual(['00004', '200BOB210CYD', '00004', '300DOT', '00008', '00002', '050ZOE100ADA']);
    expect(await file.contents()).toEqual(['050ZOE', '100ADA', '200BEN', '210CAL', '300DOT']);
  });

  it('go by record number in a relative file', async () => {
    const file = await defineFile(system, { organization: 'numbered' });

    const said = await runOnline(
      system,
      `${naming(file.ddName)}
       MVC RPLACC,=C'DIR'
       MVC SLOT,=F'8'
       MVC RPLNOREC,=H'2'
       MVC AREA(12),=C'EIGHT NINE..'
       MCALL TFPUT,(RPL45,AREA,SLOT)
       MVC SLOT,=F'9'
       MCALL TFGET,(RPL45,REC,SLOT)
       SAY REC,6`,
      DATA,
    );

    expect(said).toEqual(['NINE..']);
    expect(await file.contents()).toEqual([...PEOPLE, 'EIGHT ', 'NINE..']);
  });

  it.each([
    ['RFI0001', "MVC RPLIDENT,=C'0440'\nMCALL TFGET,(RPL45,AREA)"],
    ['RFI0002', "MVC RPLDDN,=CL8'NOWHERE'\nMCALL TFGET,(RPL45,AREA)"],
    ['RFI0008', 'LA R3,8\nMCALL TFGET,(RPL45,(R3))'],
    ['RFI0009', "MVC RPLOCNT,=H'2'\nMVC RPLOPTN,=C'KGE'\nMCALL TFGET,(RPL45,AREA)"],
    ['RFI0010', 'MCALL TFPUTU,(RPL45,AREA)'],
    ['RFI0011', "MVC RPLNOREC,=H'-1'\nMCALL TFGET,(RPL45,AREA)"],
    ['RFI0012', "MVC RPLACC,=C'DIR'\nMCALL TFGET,(RPL45,AREA)"],
    ['RFI0015', "MCALL TFGETU,(RPL45,AREA)\nMVI AREA,C'9'\nMCALL TFPUTU,(RPL45,AREA)"],
    ['RFI0025', 'MCALL TFPUT,(RPL45,AREA)'],
  ])('end a program with %s', async (id, code) => {
    const { ddName } = await defineFile(system, { entry: { access: ['retrieve', 'update'] } });

    const said = await runOnline(system, `${naming(ddName)}\nMVC RPLACC,=C'SEQ'\n${code}`, DATA);

    expect(said[0]).toContain(id);
  });

  it('let the next TFENQ through only when the changes made under the last are committed', async () => {
    const { ddName } = await defineFile(system, { records: [] });
    let step = 'none';
    const first = await start(async ({ files: { tf }, terminal }) => {
      await tf.enqueue(ddName);
      await terminal.wait();
      await tf.put({ ddName }, [ebcdic.encode('100ADA')]);
      await tf.dequeue(ddName);
      await new Promise((resolve) => setTimeout(resolve, 30));
    });

    const second = perform(async ({ files: { tf } }) => {
      step = 'waiting';
      const reserved = [await tf.enqueue(ddName), await tf.enqueue(ddName)];
      return { reserved, found: (await tf.get({ ddName })).records.map((record) => ebcdic.decode(record)) };
    });
    await vi.waitUntil(() => step === 'waiting');
    await first.press('ENTER');

    expect(await second).toEqual({ reserved: [true, false], found: ['100ADA'] });
  });
});
