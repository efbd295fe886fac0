import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { assembler } from '../support/monitor.js';
import { sharedBatch, step } from './support.js';

const batch = sharedBatch();
const shown = async (code: string, data = '') => {
  const { messages, report } = await batch.run(step(code, data));
  expect(report).toBe('');
  return messages.join(' ');
};
const ending = async (code: string, data = '') => (await batch.run(step(code, data))).end;

describe('a job step', () => {
  it('gets its PARM, and gives R15', async () => {
    const source = step('L R2,0(,R1)\nWTO TEXT=(R2)\nLH R15,0(,R2)\nB EXITRC');
    expect(await batch.run(source, { parm: "It's me" })).toMatchObject({ messages: ["It's me"], end: 7 });
  });

  it('returns 0 if it has left R15 alone', async () => {
    expect((await batch.run(assembler('MAIN: CSECT\nBR 14\nEND'))).end).toBe(0);
  });

  it('reports the code, meaning, line and registers of an abend', async () => {
    const { report } = await batch.run(step("LA R7,X'ABC'\nAP SAVEAREA(2),=P'1'"));
    expect(report).toMatch(/S0C7[^]*Data exception[^]*line \d+ of MAIN.asm[^]*AP SAVEAREA[^]*R7 +00000ABC/);
  });

  it('can be cancelled in a loop or a wait, past any ESTAE', async () => {
    for (const code of ['ESTAE EXIT\nB *', "STIMER WAIT,BINTVL==F'999999'"]) {
      expect((await batch.run(step(code), { signal: AbortSignal.timeout(20) })).end).toBe('S222');
    }
  });

  it.each([
    ['ABEND 42,DUMP', 'U0042'],
    ['LA R3,7\nABEND (R3),REASON=99', 'U0007'],
    ["ABEND X'123',,STEP,SYSTEM", 'S123'],
    ['SVC 200', 'SFC8'],
    ['WTO MF=(E,0)', 'S0C4'],
    ['WAIT ECB=SAVEAREA', 'S522'],
    ['LINK EP=NOWHERE', 'S806'],
    ['GETMAIN R,LV=16000000', 'S80A'],
    ["STORAGE OBTAIN,LENGTH=X'7F000000',LOC=31", 'S878'],
    ['FREEMAIN R,LV=8,A=(R12)', 'SA0A'],
    ['STORAGE RELEASE,LENGTH=8,ADDR=(R12)', 'SA78'],
    ['DEQ (SAVEAREA,SAVEAREA)', 'S130'],
    ['ENQ (SAVEAREA,SAVEAREA)\nENQ (SAVEAREA,SAVEAREA)', 'S138'],
  ])('ends %j with %s', async (code, end) => {
    expect(await ending(code)).toBe(end);
  });
});

describe('WTO and WTOR', () => {
  it.each([
    ["WTO 'It''s A&&B',ROUTCDE=(2,11),DESC=7", '', "It's A&B"],
    ["MVC SAY+8(2),=C'ok'\nSAY: WTO '..!'", '', 'ok!'],
    ["WTO ('one',C),('two',D),('three',DE)", '', 'one two three'],
    ['LA R1,LIST\nSVC 35', "LIST: DC H'6,0',C'hi'", 'hi'],
    ['WTO TEXT=LINE', "LINE: DC H'2',C'hi'", 'hi'],
    ['WTO TEXT=((LINE,D),(LINE,DE))', "LINE: DC H'2',C'hi'", 'hi hi'],
    ['LA R4,LINE\nWTO TEXT=(R4),MF=(E,LIST)', "LINE: DC H'2',C'hi'\nLIST: WTO TEXT=,MF=L", 'hi'],
  ])('writes %j', async (code, data, text) => {
    expect(await shown(code, data)).toBe(text);
  });

  it('asks by the execute form, with the text by address', async () => {
    const code = 'LA R3,2\nWTOR TEXT=(ASK,ECHO+4,(R3),ECB),MF=(E,LIST)\nWAIT 1,ECB=ECB\nWTO MF=(E,ECHO)';
    const data = "ECB: DS F\nASK: DC H'1',C'?'\nLIST: WTOR TEXT=(,,,),MF=L\nECHO: WTO '...',MF=L";
    expect((await batch.run(step(code, data), { input: 'yes\n' })).messages).toEqual(['?', 'ye.']);
  });

  it('takes a line of input for each reply, until there is none', async () => {
    const source = step(
      `LOOP: XC ECB,ECB
       MVC ECHO+4(4),=CL4' '
       WTOR 'Name?',ECHO+4,4,ECB
       WAIT ECB=ECB
       WTO MF=(E,ECHO)
       B LOOP`,
      "ECB: DS F\nECHO: WTO '....',MF=L",
    );
    const { messages, report } = await batch.run(source, { input: 'Al\r\nBarbara' });
    expect(messages).toEqual(['Name?', 'Al', 'Name?', 'Barb', 'Name?']);
    expect(report).toContain('Standard input has ended');
  });
});

describe('storage', () => {
  it.each([
    'GETMAIN R,LV=5000\nFREEMAIN R,LV=5000,A=(1)',
    'LA R2,99\nGETMAIN RU,LV=(R2),SP=5,LOC=ANY\nST R1,WORDS\nFREEMAIN RU,LV=(R2),A=WORDS,SP=5',
    'GETMAIN EU,LV=64,A=WORDS\nFREEMAIN E,LV=64,A=WORDS',
    'GETMAIN VC,LA=BOUNDS,A=WORDS\nFREEMAIN V,A=WORDS',
    'GETMAIN LU,LA=SIZES,A=WORDS\nFREEMAIN L,LA=SIZES,A=WORDS',
    'GETMAIN EC,LV=SIZE,A=WORDS,MF=(E,LIST)\nFREEMAIN MF=(E,LIST)',
    'GETMAIN R,LV=8,SP=9\nGETMAIN RC,LV=8,SP=9,BNDRY=PAGE\nFREEMAIN R,SP=9',
    'STORAGE OBTAIN,LENGTH=SIZE,ADDR=(R5)\nSTORAGE RELEASE,LENGTH=SIZE,ADDR=(R5)',
  ])('gives back all after %j', async (code) => {
    const largest = "GETMAIN VRU,LV=(X'FFFFF8',8)\nSHOW R0\nFREEMAIN RU,LV=(0),A=(1)";
    const data = `WORDS: DS 2F\nBOUNDS: DC F'8,80'\nSIZES: DC F'8',X'80',AL3(16)
      LIST: GETMAIN MF=L\nSIZE: EQU 70000`;
    const [before, after] = (await shown(`${largest}\n${code}\n${largest}`, data)).split(' ');
    expect(after).toBe(before);
    expect(parseInt(before, 16)).toBeGreaterThan(14_000_000);
  });

  it('lies above the line or on a page when asked, and may be refused', async () => {
    const code = `MAIN: AMODE 31
      STORAGE OBTAIN,LENGTH=100000000,LOC=31
      MVI 0(R1),1
      SHOW R1
      GETMAIN RU,LV=8,BNDRY=PAGE
      SHOW R1
      STORAGE OBTAIN,LENGTH=100000000,LOC=24,COND=YES
      SHOW R15`;
    expect(await shown(code)).toBe('01000000 00003000 00000004');
  });
});

describe('time', () => {
  const words = 'LM R2,R4,AREA\nSHOW R2\nSHOW R3\nSHOW R4';
  it.each([
    ['TIME DEC\nSHOW R0\nSHOW R1', '13040578 0124060F'],
    ['TIME BIN\nSHOW R0', '0047C942'],
    [`TIME DEC,AREA,LINKAGE=SYSTEM\n${words}`, '13040578 90000000 02024060'],
    [`TIME DEC,AREA,LINKAGE=SYSTEM,DATETYPE=YYYYMMDD\n${words}`, '13040578 90000000 20240229'],
    [`TIME MIC,AREA\n${words}`, '0000AF42 5C548000 00000000'],
    [`STCKCONV STCKVAL=Y2K,CONVVAL=AREA,DATETYPE=DDMMYYYY\n${words}`, '00000000 00000000 01012000'],
  ])('answers %j', async (code, expected) => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2024, 1, 29, 13, 4, 5, 789) });
    onTestFinished(() => void vi.useRealTimers());
    expect(await shown(code, "AREA: DC 4F'0'\nY2K: DC X'B361183F48000000'")).toBe(expected);
  });

  it('waits for an interval', async () => {
    const code =
      "TIME BIN\nLR R2,R0\nSTIMER WAIT,DINTVL==C'00000003'\nTIME BIN\nSR R0,R2\nLPR R15,R0\nB EXITRC";
    expect(await ending(code)).toBeGreaterThanOrEqual(3);
  });

  it('calls a timer exit, which posts one of the events waited for', async () => {
    const code = "STIMER REAL,RING,BINTVL==F'1'\nWAIT 1,ECBLIST=LIST\nL R2,ECB\nSHOW R2";
    const data = "RING: POST ECB,5\nBR R14\nECB: DC 2F'0'\nLIST: DC A(ECB+4,ECB+X'80000000')";
    expect(await shown(code, data)).toBe('40000005');
  });

  it('waits by STIMERM, in a program that declares its system level', async () => {
    const code = "SPLEVEL SET=6\nSYSSTATE ARCHLVL=2\nSTIMERM SET,ID=ID,BINTVL==F'1',WAIT=YES\nSHOW R15";
    expect(await shown(code, 'ID: DS F')).toBe('00000000');
  });

  it('cancels the timer', async () => {
    const code = "STIMER REAL,0(R12),BINTVL==F'999999'\nTTIMER CANCEL\nTTIMER\nSHOW R0";
    expect(await shown(code)).toBe('00000000');
  });
});

describe('ENQ', () => {
  const names = "Q: DC CL8'PAYROLL'\nR: DC C'MASTER'\nLIST: ENQ (,,S,,SYSTEM),RET=USE,MF=L";
  const code = (request: string) =>
    `${request}\nLTR R15,R15\nBZ *+8\nL R15,0(,R15)\nLA R2,255\nNR R15,R2\nSHOW R15`;

  it('gives return codes in its list', async () => {
    const requests = [
      'ENQ (Q,R,E,,SYSTEM),RET=TEST',
      'ENQ (Q,R),MF=(E,LIST)',
      'ENQ (Q,R,E,6,SYSTEM),RET=HAVE',
      'ENQ (Q,R,E,6,SYSTEM),RET=CHNG',
      'DEQ (Q,R,6,SYSTEM),RET=HAVE',
      'DEQ (Q,R,6,SYSTEM),RET=HAVE',
    ];
    const codes = (await shown(requests.map(code).join('\n'), names)).split(' ').map(Number);
    expect(codes).toEqual([0, 0, 8, 0, 0, 8]);
  });

  it('keeps out another program until the holder has ended', async () => {
    const cancel = new AbortController();
    const source = step("ENQ (Q,R,E,,SYSTEM)\nSTIMER WAIT,BINTVL==F'999999'", names);
    const holder = batch.run(source, { signal: cancel.signal });
    await vi.waitFor(
      async () => expect(await shown(code('ENQ (Q,R),MF=(E,LIST)'), names)).toBe('00000004'),
      9000,
    );
    const waiter = shown("ENQ (Q,R,E,,SYSTEM)\nWTO 'mine'", names);
    cancel.abort();
    expect([(await holder).end, await waiter]).toEqual(['S222', 'mine']);
  });
});

describe('modules', () => {
  const counter = 'L R15,COUNT\nLA R15,1(,R15)\nST R15,COUNT\nB EXITRC';

  it('are fresh for each LINK, and kept from LOAD to DELETE', async () => {
    batch.install('COUNTER', step(counter, "COUNT: DC F'0'"));
    const link = 'LINK EP=COUNTER\nSHOW R15';
    const code = `${link}\n${link}
      LOAD EPLOC==CL8'COUNTER'\nLR R15,R0\nBALR R14,R15\n${link}
      DELETE EP=COUNTER\n${link}
      DELETE EP=COUNTER\nSHOW R15`;
    expect((await shown(code)).split(' ').map(Number)).toEqual([1, 1, 2, 1, 4]);
  });

  it('pass parameters on through XCTL, and return to the LINK', async () => {
    batch.install('RELAY', step('L R13,SAVEAREA+4\nXCTL (2,12),EP=ADDER'));
    batch.install('ADDER', step('MAIN: AMODE 31\nLM R2,R3,0(R1)\nL R15,0(,R2)\nA R15,0(,R3)\nB EXITRC'));
    const code = 'LA R5,TWO\nLINK EP=RELAY,PARAM=(ONE,(R5)),VL=1\nB EXITRC';
    expect(await ending(code, "ONE: DC F'1'\nTWO: DC F'2'")).toBe(3);
  });

  it('can be linked to by the list and execute forms', async () => {
    batch.install('SECOND', step('L R2,4(,R1)\nL R15,0(,R2)\nB EXITRC'));
    const code = "LINK EP=SECOND,PARAM=(,=F'6'),VL=1,MF=(E,PARMS),SF=(E,LIST)\nB EXITRC";
    expect(await ending(code, 'PARMS: DS 2F\nLIST: LINK SF=L')).toBe(6);
    expect(await ending("LINK EP=SECOND,PARAM=(=F'4',=F'5')\nB EXITRC")).toBe(5);
  });

  it.each(['LOAD', 'LINK'])('that %s misses lead to ERRET', async (macro) => {
    expect(await shown(`${macro} EP=NOWHERE,ERRET=LOST\nB EXIT\nLOST: SHOW R1`)).toBe('00000806');
  });

  it('cannot LINK to themselves without end', async () => {
    batch.install('DEEPER', step('LINK EP=DEEPER'));
    expect(await ending('LINK EP=DEEPER')).toBe('S878');
  });
});

describe('DEVTYPE and SNAP', () => {
  it('tells a file from a missing DD name', async () => {
    const code = "DEVTYPE =CL8'IN',AREA\nL R2,AREA\nSHOW R2\nDEVTYPE =CL8'NO',AREA,DEVTAB\nSHOW R15";
    const { messages } = await batch.run(step(code, 'AREA: DS 5F'), { dd: ['IN=anything'] });
    expect(messages).toEqual(['3010200F', '00000004']);
  });

  it('dumps registers and storage', async () => {
    const source = step(
      `OPEN (D,OUTPUT)
       LA R9,TEXT+4
       SNAP DCB=D,ID=7,PDATA=(REGS,PSW),STORAGE=(TEXT,(R9)),STRHDR=T`,
      "D: DCB DDNAME=D,RECFM=VBA,MACRF=W,BLKSIZE=882,LRECL=125\nTEXT: DC C'HELLO'\nT: DC X'04',C'Mine'",
    );
    const { output } = await batch.run(source, { dd: ['D=-'] });
    expect(output).toMatch(/^SNAP ID=7 [^]*R12 00002000[^]*\nMine\n\w{8} +C8C5D3D3 D6 +\*HELLO\*\n$/);
  });
});
