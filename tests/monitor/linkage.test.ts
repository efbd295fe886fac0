import { describe, expect, it } from 'vitest';
import { linesOf, program, run, sharedSystem } from '../support/monitor.js';

const system = sharedSystem();

const LINKAGES: Record<string, (name: string, list: string) => string> = {
  'MCALL by SVC': (name, list) => `MCALL ${name},(${list})`,
  'MCALL through TLOPENT': (name, list) => `MCALL ${name},(${list}),SAVEAREA=YES`,
  'MCALL through COMREG': (name, list) => `MCALL ${name},(${list}),SAVEAREA=YES,COMREGA=YES`,
  CALL: (name, list) => `CALL ${name},(${name === 'ABEND' ? '' : 'RC,'}${list}),VL`,
  CM$CALL: (name, list) => `CM$CALL ${name},(${name === 'ABEND' ? '' : 'RC,'}${list})`,
};

describe.each(Object.entries(LINKAGES))('%s', (_, call) => {
  const withComreg = (code: string, data = '') => program(`USING DCOMREG,R2\n${code}`, `${data}\n COMREG`);

  it.each([24, 31])('obtains, uses and frees storage in AMODE %i', async (amode) => {
    const terminal = await run(
      system,
      withComreg(
        `MAIN: AMODE ${amode}
         ${call('GETMAIN', 'WANTED,GOT')}
         LR R4,R15
         LM R5,R6,GOT
         ${call('READ', "(R5),=H'5'")}
         ${call('WRT', "(R5),=H'5'")}
         SHOW R4
         SHOW R6
         ${call('FREEMAIN', 'GOT+4,GOT')}
         SHOW R15
         ${call('FREEMAIN', 'GOT+4,GOT')}
         SHOW R15`,
        `WANTED: DC F'1',F'99'\n GOT: DS 2F`,
      ),
    );
    expect(linesOf(terminal)).toEqual(['*TEST', '00000000', '00000068', '00000000', '00000008']);
  });

  it('abends with a code, and names the line of the call', async () => {
    const terminal = await run(system, withComreg(call('ABEND', "=H'42'")));
    expect(terminal.line(1)).toMatch(/COMABS0007-\* TEST\d+ .* U0042/);
    expect(terminal.text()).toContain(call('ABEND', "=H'42'"));
  });
});

it.each(['MCALL EOJ', 'MCALL EOJ,SAVEAREA=YES', 'CALL EOJ'])('ends at %s', async (statement) => {
  const terminal = await run(system, program(`MCALL WRT,(=C'Bye',3)\n ${statement}\n DC H'0'`));
  expect(linesOf(terminal)).toEqual(['Bye']);
});

it.each(['MCALL ABEND', 'LHI R1,-1\n CALL ABEND', "MCALL ABEND,(=H'10000')"])(
  'gives U0255 for %s',
  async (code) => {
    expect((await run(system, program(code))).line(1)).toContain('U0255');
  },
);

it('sets the return code field of a CALL', async () => {
  const terminal = await run(
    system,
    program(`CALL GETSTOR,(RC,=F'9999999',SAVEAREA),VL\n L R3,RC\n SHOW R3`),
  );
  expect(linesOf(terminal)).toEqual(['00000004']);
});

it('keeps R0, R1 and R14 over an MCALL by SVC', async () => {
  const code = `LA R0,1\n LA R1,2\n LA R14,3\n MCALL READ,(RC,1)\n SHOW R0\n SHOW R1\n SHOW R14`;
  expect(linesOf(await run(system, program(code)))).toEqual(['00000001', '00000002', '00000003']);
});

it('takes the branch entry after CMOPBE, and then needs a save area', async () => {
  const source = (setting: string) =>
    program(`CMOPBE SAVEAREA=${setting}\n SR R13,R13\n MCALL WRTD,(=C'Fine',4)`);
  expect((await run(system, source('NO'))).line(1)).toBe('Fine');
  expect((await run(system, source('YES'))).line(1)).toContain('S0C4');
});

it('takes a ready address list', async () => {
  const list = `LIST: DC A(TEXT),A(LEN+X'80000000')\n TEXT: DC C'Listed'\n LEN: DC H'6'`;
  const terminal = await run(system, program('MCALL WRT,PLIST=LIST\n MCALL WRT', list));
  expect(linesOf(terminal)).toEqual(['Listed', 'Listed']);
});

it('obtains storage by CMOPGETM below or above the line, as the addressing mode suggests', async () => {
  const code = `CMOPGETM LEN=5000
    MVI 0(R1),1
    LR R5,R1
    SRL R1,24
    SHOW R1
    CMOPFREM LEN=(*,SIZE),ADDR=(R5)
    SHOW R15
    CMOPGETM LEN=99999999,LOC=BELOW
    SHOW R15`;
  const results = async (amode: number) =>
    linesOf(await run(system, program(`MAIN: AMODE ${amode}\n${code}`, "SIZE: DC F'5000'")));
  expect(await results(24)).toEqual(['00000000', '00000000', '00000004']);
  expect(await results(31)).toEqual(['00000001', '00000000', '00000004']);
});

it.each([
  ['a list that is not aligned', 'LA R1,RC+1\n MCALL WRT', 'ABS0004'],
  ['an unknown function code', "SVC 250\n DC X'FF00'", 'ABS0005'],
  ['a bad return code field', 'CALL READ,((R2),RC,RC),VL', 'ABS0001'],
  ['an SVC that is not offered', 'SVC 199', 'ABS0010'],
])('ends a program for %s', async (_, code, id) => {
  expect((await run(system, program(code))).line(1)).toContain(`COM${id}-*`);
});

it('refuses to assemble a call of an unknown function', () => {
  expect(() => system.assembleText('BAD', program('MCALL WRITE'))).toThrow('WRITE is not an API function');
});

it.each([
  ["CALL WRT,(RC,RC,=H'-1'),VL", 'The area of WRT cannot have the length -1.'],
  ['LA R1,LIST\n CALL READ', 'If none was meant, the CALL lacks VL.'],
])('names the likely mistake in %j', async (code, hint) => {
  const terminal = await run(system, program(code, "LIST: DC A(RC,RC,FOUR,0,0)\n FOUR: DC H'4'"));
  expect(linesOf(terminal).join(' ').replace(/ +/g, ' ')).toContain(hint);
});
