import { beforeAll, expect, it } from 'vitest';
import { assembler, linesOf, program, run, sharedSystem } from '../support/monitor.js';

const system = sharedSystem();

const DATA = `DNAME: DC CL8'Ann'
  DPRICE: DC PL3'-12.50'
  DCODE: DC ZL3'7'
  DCOUNT: DC H'3'`;

beforeAll(() => {
  const map = (name: string, title: string) =>
    assembler(`${name}: MAPSTART DATA=DATA
      MAPF (1,1),'${title}',FDC=H,COLOR=YE
      MAPF (3,2),'Name:'
      NAME: MAPF (3,10),FIELD=DNAME,FDC=R
      MAPF (4,2),'Price:'
      PRICE: MAPF (4,10),8,FIELD=DPRICE,TYPE=P,DECPLAC=2
      MAPF (5,2),'Code:'
      CODE: MAPF (5,10),FIELD=DCODE,TYPE=Z
      MAPF (6,2),'Count:'
      COUNT: MAPF (6,10),6,FIELD=DCOUNT,TYPE=H
      MAPF (8,2),'Key:'
      KEY: MAPF (8,10),8,OFFSET=-24-60+30,FDC=S
      MAPF (9,2),'Errors:'
      ERRORS: MAPF (9,10),24,OFFSET=-24,FDC=S
      MAPEND
      DATA: DSECT
      ${DATA}
      END`);
  system.assembleText('ITEMF2', map('ITEMF2', 'Item'));
  system.assembleText('ITEMF4', map('ITEMF4', 'Tall item'));
});

/** The key field shows MRCBCIN and MRCBECDE, and the errors field the feedback area. */
function form(setUp = '', list = 'MRCB,DATA', data = '') {
  return program(
    `MVC MRCBNAME,=CL8'ITEMB'
     MVC MRCBFLEN,=H'24'
     ${setUp}
     LOOP: MCALL WRTMC,(${list})
     MCALL READM,(${list})
     B LOOP`,
    `COPY CCMRCB\n FEEDBACK: DC CL24' '\n DATA: DS 0H\n ${DATA}\n ${data}`,
  );
}

it('shows constants and edited data, with their attributes', async () => {
  const terminal = await run(system, form());
  expect(linesOf(terminal).slice(0, 6)).toEqual([
    'Item',
    '',
    ' Name:   Ann',
    ' Price:    -12.50',
    ' Code:   007',
    ' Count:       3',
  ]);
  expect(terminal.attributesAt(1, 1)).toMatchObject({ protected: true, display: 'bright', color: 'yellow' });
  expect(terminal.cursor).toEqual({ row: 3, column: 10 });
});

it('converts what is entered, and tells the key and the field of the cursor', async () => {
  const terminal = await run(system, form());
  await terminal.fill('Code', '42').fill('Count', '300-').fill('Price', '7.5').press('PF12');
  const fields = ['Name', 'Price', 'Code', 'Count', 'Key', 'Errors'].map((label) => terminal.field(label));
  expect(fields).toEqual(['Ann', '7.50', '042', '-300', 'PRICE 12', '']);
});

it.each([
  ['Name', '', 'NAME  MR', 'Ann'],
  ['Price', '1x', 'PRICE NN', '-12.50'],
  ['Price', '1000', 'PRICE OF', '-12.50'],
  ['Price', '1.234', 'PRICE UF', '-12.50'],
  ['Code', '-1', 'CODE  NN', '007'],
  ['Count', '32768', 'COUNT OF', '3'],
])('leaves %s alone when it is given "%s"', async (label, typed, feedback, kept) => {
  const terminal = await run(system, form());
  await terminal.fill(label, typed).press('ENTER');
  expect([terminal.field('Errors'), terminal.field(label)]).toEqual([feedback, kept]);
});

it('shows zero in an input field as empty, so that typing needs no erasing', async () => {
  const terminal = await run(system, form("ZAP DPRICE,=P'0'"));
  await terminal.moveTo(4, 10).enter('50');
  expect(terminal.field('Price')).toBe('50.00');
});

it('writes the constants again after Clear', async () => {
  const terminal = await run(system, form());
  await terminal.press('CLEAR');
  expect([terminal.line(1), terminal.field('Key'), terminal.field('Errors')]).toEqual(['Item', 'CL', '']);
});

it('obeys the field control table, the control codes and the cursor field', async () => {
  const setUp = `MVC MRCBFCNT,=H'2'
    MVI MRCBFFMT,C'E'
    MVI MRCBWOPT,C'O'
    MVI MRCBTCC,C'A'
    MVC MRCBCOUT,=CL6'COUNT'`;
  const table = `FCT: DC CL13'NAME   PV RE',CL13'CODE   I'`;
  const terminal = await run(system, form(setUp, 'MRCB,DATA,FCT', table));
  expect([terminal.field('Name'), terminal.field('Price'), terminal.field('Code')]).toEqual(['Ann', '', '']);
  expect(terminal.attributesAt(3, 10)).toMatchObject({ protected: true, highlight: 'reverse', color: 'red' });
  expect([terminal.alarms, terminal.cursor.row]).toEqual([1, 6]);
});

it("picks the map for the terminal's model, or else the small one", async () => {
  system.assembleText('FORM', form());
  const shown = async (model: 4 | 5) => {
    const terminal = await system.logOn(undefined, { model });
    await terminal.enter('*FORM');
    return [terminal.line(1), terminal.size.rows];
  };
  expect(await shown(4)).toEqual(['Tall item', 43]);
  expect(await shown(5)).toEqual(['Item', 24]);
});

it.each([
  ["MVC MRCBNAME,=CL8'NONEB'", 'MAP0013'],
  ["MVC MRCBNAME,=CL8'../X'", 'MAP0005'],
  ["MVC MRCBNAME,=CL8'ITEMF4'", 'MAP0017'],
  ["MVI MRCBRSV1,C'X'", 'MAP0008'],
  ["MVI MRCBWOPT,C'O'", 'MAP0016'],
  ["MVI DNAME,X'11'", 'MAP0018'],
  ["MVI MRCBTCC,C'?'", 'MAP0019'],
  ["MVI DPRICE+2,X'00'", 'MAP0021'],
  ["MVI DPRICE,X'AA'", 'MAP0022'],
  ['MCALL WRTM,(MRCB)', 'MAP0015'],
  ['MCALL WRTM,(MRCB,DATA,DATA,DATA)', 'MAP0007'],
])('ends a program after %s', async (setUp, id) => {
  expect((await run(system, form(setUp))).line(1)).toContain(`COM${id}-*`);
});

it('names a field that overlaps the next', async () => {
  system.assembleText(
    'OVERF2',
    assembler(`OVERF2: MAPSTART\n MAPF (1,2),'Long'\n MAPF (1,6),'x'\n MAPEND\n END`),
  );
  const terminal = await run(system, form("MVC MRCBNAME,=CL8'OVERB'"));
  expect(terminal.line(1)).toMatch(/MAP0023.*OVERF2.*\(1,2\)/);
});
