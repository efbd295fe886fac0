import { beforeAll, expect, it } from 'vitest';
import { assembler, linesOf, program, run, sharedSystem } from '../support/monitor.js';
import { withApplymod } from './applymod.js';

const system = sharedSystem();

const map = (title: string, options = '') => `DEMOF2: MAPSTART ${options}
  MAPF (1,2),'${title}'
  NUMBER: MAPF (2,2),3,OFFSET=0,TYPE=Z
  PEN: MAPF (3,2),3,OFFSET=3,FDC=L
  MAPEND`;
const install = (title: string) => system.assembleText('DEMOF2', assembler(`${map(title)}\n END`));

beforeAll(() => install('Library'));

function form(setUp: string, after = '', appended = '') {
  return program(
    `MVC MRCBNAME,=CL8'DEMOB'
     MVC MRCBFCNT(3),=X'0002D3'
     ${setUp}
     MCALL WRTMC,(MRCB,DATA,FCT)
     MCALL READM,(MRCB,DATA,FCT)
     ${after}`,
    `DATA: DC C'001?ab'\n FCT: DC CL10'NUMBER',CL10'PEN'\n COPY CCMRCB\n ${appended}`,
  );
}

const REPORT = 'MCALL WRT,(FCT,20)\n MCALL WRT,(DATA,6)\n MCALL WRT,(MRCBECDE,2)';
const AGAIN = 'MCALL WRTMC,(MRCB,DATA)';

it.each([
  ['appended to the MRCB', "MVI MRCBCONC,C'Y'", map('Own', 'SECTION=NO')],
  ['addressed by the MRCB', "MVI MRCBCONC,C'A'\n MVC MRCBMADR,=A(DEMOF2)", map('Own')],
])('takes a map that is %s', async (_, setUp, appended) => {
  const terminal = await run(system, form(setUp, REPORT, appended));
  expect(terminal.line(1)).toBe(' Own');
  await terminal.enter('042');
  expect(terminal.line(2)).toBe('042?ab');
});

it.each([
  ['MAP0002', "MVI MRCBCONC,C'Y'\n MVC MRCBFLEN,=H'1'"],
  ['MAP0002', "MVI MRCBCONC,C'A'"],
  ['MAP0003', "MVI MRCBCONC,C'A'\n MVC MRCBMADR,=A(MAIN)"],
  ['MAP0008', "MVC MRCBMCNT,=H'-1'"],
  [
    'MAP0004',
    "MCALL GETMAIN,(=F'8,9999999',SAVEAREA+64)\n MORE: MCALL GETSTOR,(512,RC,=C'ANY')\n LTR R15,R15\n BZ MORE",
  ],
])('gives %s', async (id, setUp) => {
  expect((await run(system, form(setUp))).line(1)).toContain(id);
});

it.each([
  [1, ' Library'],
  [0, ' Newer'],
])('with a MAP-COUNT of %i, shows%s after the library has changed', async (count, title) => {
  const terminal = await run(system, form(`MVC MRCBMCNT,=H'${count}'`, AGAIN));
  install('Newer');
  await terminal.press('ENTER');
  install('Library');
  expect(terminal.line(1)).toBe(title);
});

it('flags the DUP key, and leaves the data as it was', async () => {
  const terminal = await run(
    system,
    form('', `MCALL WRTSC,(=X'C011C1501DC11C',7)\n MCALL READM,(MRCB,DATA,FCT)\n ${REPORT}`),
  );
  await terminal.press('ENTER');
  await terminal.press('ENTER');
  expect(linesOf(terminal)).toEqual(['NUMBERD   PEN   N', '001?ab', '00']);
});

it('flags a field that the light pen has picked', async () => {
  const terminal = await run(system, form("MVI FCT+17,C'M'", REPORT));
  await terminal.press('SELECT');
  expect(linesOf(terminal)).toEqual(['NUMBERN   PEN   SM', '001?ab', 'LP']);
});

it.each([
  [false, 'NUMBERI', '001?ab'],
  [true, 'NUMBER ', '01K?ab'],
])('takes a negative zoned number only with applymod 65 (%s)', async (isOn, flag, data) => {
  if (isOn) {
    withApplymod(system, 65);
  }
  const terminal = await run(system, form('', REPORT));
  await terminal.enter('-12');
  expect([terminal.line(1).slice(0, 7), terminal.line(2)]).toEqual([flag, data]);
});

it.each([
  [false, ' Xibrary'],
  [true, ' Library'],
])('writes the constants again only with applymod 13 (%s)', async (isOn, title) => {
  if (isOn) {
    withApplymod(system, 13);
  }
  const terminal = await run(system, form('', `MCALL WRTS,(=X'C01140C1E7',5)\n ${AGAIN}`));
  await terminal.press('ENTER');
  expect(terminal.line(1)).toBe(title);
});
