import { codePage } from '@complete370/ebcdic';
import { describe, expect, it } from 'vitest';
import { sharedBatch, step } from './support.js';

const batch = sharedBatch();

function copier(input: string, output = input, mode = '') {
  return step(
    `OPEN (IN,(INPUT),OUT,(OUTPUT))${mode}
     LOOP: GET IN,RECORD
     PUT OUT,RECORD
     B LOOP
     DONE: CLOSE (IN,,OUT)${mode}`,
    `IN: DCB DDNAME=IN,MACRF=GM,EODAD=DONE${input}
     OUT: DCB DDNAME=OUT,MACRF=PM${output}
     RECORD: DS CL200`,
  );
}

async function copy(source: string, content: string | Uint8Array, attributes = '', extension = '') {
  const out = batch.file(undefined, extension);
  const run = await batch.run(source, { dd: [`IN=${batch.file(content)}`, `OUT=${out}${attributes}`] });
  return { ...run, out };
}

const FIXED = ',RECFM=FB,LRECL=6';
const VARIABLE = ',RECFM=VB,LRECL=10';

describe('text files', () => {
  it.each([
    ['LF', 'Grüße\n\nb\n'],
    ['CRLF, a BOM and an end mark', '\ufeffGrüße\r\n\r\nb\r\n\x1a'],
    ['no last line end, and blanks past the record', 'Grüße      \n\nb'],
    ['UTF-16', Buffer.from('\ufeffGrüße\n\nb\n', 'utf16le')],
    ['Latin-1', Buffer.from('Grüße\n\nb\n', 'latin1')],
    ['EBCDIC records', codePage(37).encode('Grüße       b     ')],
  ])('reads a file with %s', async (_, content) => {
    const { end, out } = await copy(copier(FIXED), content);
    expect([end, batch.text(out)]).toEqual([0, 'Grüße\n\nb\n']);
  });

  it('names the line that is too long, or has a foreign character', async () => {
    expect((await copy(copier(FIXED), 'ok\nmuch too long\n')).report).toMatch(/S001[^]*line 2: it has 13/);
    expect((await copy(copier(FIXED), 'ok\nł\n')).report).toContain("line 2: 'ł' in column 1");
  });

  it('keeps carriage control in a file, and obeys it on standard output', async () => {
    const source = copier(FIXED, ',RECFM=FBA,LRECL=6');
    const lines = '1TOP\n0A\n-B\n1C\n';
    expect(batch.text((await copy(source, lines)).out)).toBe(lines);
    const { output } = await batch.run(source, { dd: ['IN=-', 'OUT=-'], input: lines });
    expect(output).toBe('TOP\n\nA\n\n\nB\n\fC\n');
  });

  it('concatenates, appends, and takes DUMMY for an empty file', async () => {
    const out = batch.file('old\n');
    const inputs = [batch.file('a\n'), 'DUMMY', batch.file('b\n')].map((path) => `in=${path}`);
    await batch.run(copier(FIXED), { dd: [...inputs, `OUT=${out},DISP=MOD`] });
    expect(batch.text(out)).toBe('old\na\nb\n');
  });
});

describe('binary files', () => {
  it.each([
    ['F', FIXED, 'c14040404040c2c340404040'],
    ['V', VARIABLE, '00050000c100060000c2c3'],
  ])('writes and reads format %s', async (_, format, bytes) => {
    expect(batch.hex((await copy(copier(format), 'A\nBC\n', ',BINARY')).out)).toBe(bytes);
    expect(batch.text((await copy(copier(format), Buffer.from(bytes, 'hex'))).out)).toBe('A\nBC\n');
  });

  it('turns to binary rather than lose a packed number', async () => {
    const bytes = 'c1404040404000250c404040';
    const { out, notes } = await copy(copier(FIXED), Buffer.from(bytes, 'hex'));
    expect(batch.hex(out)).toBe(bytes);
    expect(notes[0]).toContain('record 2 is not text');
  });

  it('reports a file that ends within a record', async () => {
    const { report } = await copy(copier(FIXED), Buffer.from('c1c1c1c1c1c1c1c1', 'hex'));
    expect(report).toContain('record 2: the file ends after 2 of its 6 bytes');
  });
});

describe('the DCB', () => {
  it('takes what it lacks from the DD, or else is of cards', async () => {
    const source = step(
      `OPEN IN
       LH R2,IN+(DCBLRECL-IHADCB)
       SHOW R2
       SR R2,R2
       IC R2,IN+(DCBRECFM-IHADCB)
       SHOW R2`,
      `IN: DCB DDNAME=IN,DSORG=PS,MACRF=(GL)
       DCBD DSORG=PS,DEVD=DA`,
    );
    expect((await batch.run(source, { dd: ['IN=DUMMY'] })).messages).toEqual(['00000050', '00000090']);
    const { messages } = await batch.run(source, { dd: ['IN=DUMMY,RECFM=VBA,LRECL=137'] });
    expect(messages).toEqual(['00000089', '00000054']);
  });

  it('lets its open exit complete it', async () => {
    const source = copier(FIXED, ',EXLST=EXITS').replace(
      'RECORD   DS',
      "EXITS    DC X'85',AL3(SETSIZE)\nSETSIZE  MVI 83(R1),2\n         BR R14\nRECORD   DS",
    );
    expect(batch.text((await copy(source, 'abcdef\n')).out)).toBe('ab\n');
  });

  it('stays closed when its DD is missing, and says how to give one', async () => {
    const { messages, notes, end, report } = await batch.run(
      step(
        `OPEN (IN,INPUT)
         SHOW R15
         TM IN+48,X'10'
         BO EXIT
         GET IN`,
        'IN: DCB DDNAME=CARDS,MACRF=GL',
      ),
    );
    expect([messages, end]).toEqual([['00000008'], 'S0C1']);
    expect(notes[0]).toContain('--dd CARDS=PATH');
    expect(report).toMatch(/not open. DD CARDS is missing[^]*GET IN/);
  });

  it('abends for a missing file, and at the end of one without EODAD', async () => {
    const source = step('OPEN IN\nGET IN', 'IN: DCB DDNAME=IN,MACRF=GL');
    expect((await batch.run(source, { dd: ['IN=nowhere'] })).report).toMatch(/S213[^]*cannot read nowhere/);
    expect((await batch.run(source, { dd: ['IN=DUMMY'] })).end).toBe('S337');
  });

  it('calls SYNAD, and skips the record under EROPT=SKP', async () => {
    const source = copier(`${FIXED},SYNAD=BAD,EROPT=SKP`.replace(',RECFM=FB', ''), FIXED).replace(
      'RECORD   DS',
      "BAD      WTO 'SYNAD'\n         BR R14\nRECORD   DS",
    );
    const { messages, out } = await copy(source, 'a\nmuch too long\nb\n');
    expect([messages, batch.text(out)]).toEqual([['SYNAD'], 'a\nb\n']);
  });

  it('tells SYNAD the cause through SYNADAF, and abends if it returns', async () => {
    const source = copier(',LRECL=6,SYNAD=BAD', FIXED).replace(
      'RECORD   DS',
      'BAD      LR R9,R14\n SYNADAF ACSMETH=QSAM\n XPNCH 50(R1),78\n SYNADRLS\n BR R9\nRECORD   DS',
    );
    const { output, end } = await copy(source, 'much too long\n');
    expect([output, end]).toEqual([expect.stringContaining('line 1: it has 13 characters'), 'S001']);
  });

  it('is not opened against its MACRF, so an input file is not emptied', async () => {
    const path = batch.file('kept\n');
    const { end } = await batch.run(step('OPEN (IN,OUTPUT)', 'IN: DCB DDNAME=IN,MACRF=GM'), {
      dd: [`IN=${path}`],
    });
    expect([end, batch.text(path)]).toEqual(['S013', 'kept\n']);
  });

  it('adds to SYSPRINT when it is opened again', async () => {
    const path = batch.file('old\n');
    const once = "OPEN (P,OUTPUT)\nPUT P,=C'a'\nCLOSE P\n";
    await batch.run(step(once + once, 'P: DCB DDNAME=SYSPRINT,MACRF=PM,LRECL=1'), {
      dd: [`SYSPRINT=${path}`],
    });
    expect(batch.text(path)).toBe('a\na\n');
  });

  it('refuses a variable record that is longer than LRECL', async () => {
    expect((await copy(copier(VARIABLE, ',RECFM=V,LRECL=6'), 'abc\n')).end).toBe('S002');
  });

  it.each(['OUT', 'TOOLONGNAME=x', 'IN=x,RECFM=Q', 'IN=x,LRECL=99999'])('refuses --dd %s', async (text) => {
    await expect(batch.run(step(''), { dd: [text] })).rejects.toThrow(`DD ${text}: `);
  });
});

describe('GET and PUT', () => {
  it('locate records, with a DCBE and 31-bit lists, and close at the end', async () => {
    const source = step(
      `MAIN: AMODE 31
       MAIN: RMODE ANY
       LA R3,OUT
       OPEN (IN,,(R3),(OUTPUT)),MODE=31,MF=(E,LIST)
       LOOP: GET IN
       LR R2,R1
       PUT (R3)
       MVC 0(6,R1),0(R2)
       B LOOP`,
      `IN: DCB DDNAME=IN,MACRF=GL,LRECL=6,DCBE=INE
       INE: DCBE EODAD=EXIT,RMODE31=BUFF
       OUT: DCB DDNAME=OUT,MACRF=PL,LRECL=6
       LIST: OPEN (,,,),MODE=31,MF=L`,
    );
    expect(batch.text((await copy(source, 'a\nb\n')).out)).toBe('a\nb\n');
  });

  it('carry the length of an undefined record in DCBLRECL', async () => {
    const source = copier(',RECFM=U,BLKSIZE=99').replace(/^ +PUT/m, ' MVC OUT+82(2),IN+82\n PUT');
    expect(batch.text((await copy(source, 'abc \nd\n')).out)).toBe('abc \nd\n');
  });

  it('update in place with PUTX', async () => {
    const source = step(
      `OPEN (IN,(UPDAT))
       GET IN
       GET IN
       MVI 0(R1),C'X'
       PUTX IN
       CLOSE IN
       FREEPOOL IN`,
      'IN: DCB DDNAME=IN,MACRF=(GL,PL),LRECL=2',
    );
    const [text, binary] = [batch.file('aa\r\nbb\r\ncc\r\n'), batch.file(Buffer.from('c1c1c2c2', 'hex'))];
    await batch.run(source, { dd: [`IN=${text}`] });
    await batch.run(source, { dd: [`IN=${binary}`] });
    expect([batch.text(text), batch.hex(binary)]).toEqual(['aa\r\nXb\r\ncc\r\n', 'c1c1e7c2']);
  });

  it('can be reached through the address in the DCB, as by the macros of MVS', async () => {
    const branch = (dcb: string) => ` LA 1,${dcb}\n LA 0,RECORD\n L 15,48(,1)\n BALR 14,15`;
    const source = copier(FIXED).replace(/ +(?:GET|PUT) (\w+),RECORD/g, (_, dcb: string) => branch(dcb));
    expect(batch.text((await copy(source, 'a\nb\n')).out)).toBe('a\nb\n');
  });

  it('start again after CLOSE and OPEN, on what the program has just written', async () => {
    const source = step(
      `OPEN (WORK,OUTPUT)
       PUT WORK,=PL4'250'
       CLOSE WORK
       OPEN (WORK,INPUT)
       GET WORK,WORD
       L R2,WORD
       SHOW R2`,
      `WORK: DCB DDNAME=WORK,MACRF=(GM,PM),RECFM=F,BLKSIZE=4
       WORD: DS F`,
    );
    expect((await batch.run(source, { dd: [`WORK=${batch.file()}`] })).messages).toEqual(['0000250C']);
  });

  it('leave what was written before an abend', async () => {
    const { out, end } = await copy(copier(FIXED).replace('B LOOP', "DC H'0'"), 'a\nb\n');
    expect([end, batch.text(out)]).toEqual(['S0C1', 'a\n']);
  });
});
