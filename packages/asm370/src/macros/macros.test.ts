import { expect, it } from 'vitest';
import { codeOf, continued, library, notesOf } from '../testing/assemble-text.js';

it.each([
  ['SETA 2+3*4-(-1)', '15'],
  ['SETA 7/2+1/0', '3'],
  ["SETA X'10'+B'11'+C'A'", '212'],
  ['SETA 0-5', '5'],
  ['SETA (12 AND 10)', '8'],
  ['SETA (12 OR 3 XOR 1)', '14'],
  ['SETA (1 SLL 4)+(64 SRA 2)', '32'],
  ['SETA (NOT -8)', '7'],
  ["SETA ('HELLO' INDEX 'LL')+FIND('HELLO','OE')", '5'],
  ["SETA C2A('A')+X2A('FF')+D2A('-1')+B2A('10')", '449'],
  ["SETA DCLEN('A''''B')+ISSYM('A1')+ISHEX('G')", '4'],
  ["SETB ('B' GT 'A' AND NOT 1 EQ 2)", '1'],
  ["SETB ('Z' LT 'AA')", '1'],
  ["SETB ('a' LT 'A' AND 'Z' LT '1')", '1'],
  ['SETB (2 AND 1)', '1'],
  ['SETB ((2 AND 1) EQ 0)', '1'],
  ["SETB ('A'EQ'B' OR(1 GT 2))", '0'],
  ["SETC 'ABCDE'(2,3).'X'", 'BCDX'],
  ["SETC 'ABCDE'(4,*)'ABC'(9,1)", 'DE'],
  ["SETC (3)'AB'(1,1)", 'AAA'],
  ["SETC (UPPER 'ab').LOWER('CD')", 'ABcd'],
  ["SETC A2X(255).C2X('A').X2C('C2').A2D(-3)", '000000FFC1B-3'],
  ["SETC SIGNED(-4).BYTE(193).X2B('A').B2X('11111')", '-4A10101F'],
  ["SETC DEQUOTE('''A''')", 'A'],
  ["SETC O'LR.O'B.O'DC.O'SAVE.O'NONE", 'OEASU'],
])('evaluates %s', (assignment, value) => {
  expect(notesOf(`&V ${assignment}\n MNOTE ,'&V'`)).toEqual([value]);
});

it('binds the name, positional and keyword operands', () => {
  const notes = notesOf(`
             MACRO
    &NAME    SHOW  &FIRST,&SECOND,&KEY=(A,B),&EMPTY=
             MNOTE ,'&NAME/&FIRST/&SECOND/&KEY(2)/&EMPTY/&SYSLIST(3)'
             MEND
    here     SHOW  one,KEY=(C,D),(2,3),L'X  remarks
             SHOW  ,EMPTY=A=B
  `);
  expect(notes).toEqual(["here/one/(2,3)/D//L'X", '///B/A=B/']);
});

it('counts and selects in nested sublists', () => {
  const notes = notesOf(`
             MACRO
             SHOW  &L
    &N(1)    SETA  N'&SYSLIST,N'&L,N'&L(2),K'&L,N'&SYSLIST(2)
             MNOTE ,'&N(1) &N(2) &N(3) &N(4) &N(5) &L(2,1) &L(N'&L)'
             MEND
             SHOW  (A,(B,C),D),
             SHOW  (A)+(B),(,)
  `);
  expect(notes).toEqual(['2 3 2 11 0 B D', '2 1 0 7 2  (A)+(B)']);
});

it('keeps globals between calls, and locals apart', () => {
  const notes = notesOf(`
             MACRO
             COUNT &KIND
             GBLA  &(TOTAL&KIND)
             LCLA  &OWN
    &(TOTAL&KIND) SETA &(TOTAL&KIND)+1
    &OWN     SETA  &OWN+1
             MNOTE ,'&KIND&(TOTAL&KIND).&OWN'
             MEND
             COUNT A
             COUNT B
             COUNT A
  `);
  expect(notes).toEqual(['A11', 'B11', 'A21']);
});

it('loops and branches in open code', () => {
  const code = codeOf(`
    .LOOP    ANOP
    &I       SETA  &I+1
             AGO   (&I).ONE,.TWO
             AIF   (&I EQ 3).LOOP,(&I EQ 4).DONE
    .ONE     DC    AL1(&I)
    .TWO     DC    X'F&I'
             AGO   .LOOP
    .DONE    END
  `);
  expect(code).toBe('01F1F2');
});

it('looks ahead for attributes, also into members', () => {
  const libraries = [library({ FIELDS: "COPIED DS PL3'1.25'" })];
  const text = `
             MACRO
             SHOW  &P
    &T       SETC  T'&P
    &L       SETA  L'&P
    &D       SETA  D'&P
             MNOTE ,'&T&L/&D'
             MEND
    EARLY    DS    H
             SHOW  EARLY
             SHOW  LATE+1
             SHOW  (COPIED,EARLY)
             SHOW  ALIAS
             SHOW  CODE
             SHOW  =CL4'A'
             SHOW  12
             SHOW
    LATE     DS    CL(SIZE*2)
    SIZE     EQU   5
    ALIAS    EQU   LATE,,C'Z'
    CODE     MVC   0(1,1),0(1)
             COPY  FIELDS
  `;
  expect(notesOf(text, { libraries })).toEqual([
    'H2/1',
    'C10/0',
    'P3/0',
    'Z10/0',
    'I6/0',
    'C4/0',
    'N1/0',
    'O0/0',
  ]);
});

it('uses absolute symbols in conditional assembly', () => {
  expect(notesOf("A DS CL6\nSIZE EQU *-A\n&N SETA SIZE+LATER\n MNOTE ,'&N'\nLATER EQU 1")).toEqual(['7']);
});

it('gives the system variable symbols', () => {
  const text = `
             MACRO
             INNER
             MNOTE ,'&SYSNDX &SYSECT &SYSSTYP &SYSLOC &SYSNEST'
             MNOTE ,'&SYSMAC &SYSMAC(1) &SYSMAC(2) &SYSPARM'
             MEND
             MACRO
             OUTER
             INNER
             MNOTE ,'&SYSNDX &SYSM_SEV &SYSDATE_&SYSTIME &SYSDATC'
             MEND
    MAIN     CSECT
    DATA     LOCTR
             OUTER
  `;
  expect(notesOf(text, { sysparm: 'TEST' })).toEqual([
    '0002 MAIN CSECT DATA 2',
    'INNER OUTER OPEN CODE TEST',
    expect.stringMatching(/^0001 001 \d\d\/\d\d\/\d\d_\d\d\.\d\d \d{8}$/),
  ]);
});

it('defines a macro inside a macro, and lets a macro call itself', () => {
  const code = codeOf(`
             MACRO
             OUTER
             MACRO
             DOWN  &N
             AIF   (&N EQ 0).END
             DC    AL1(&N)
    &M       SETA  &N-1
             DOWN  &M
    .END     MEND
    .END     MEND
             OUTER
             DOWN  3
  `);
  expect(code).toBe('030201');
});

it('makes the name of a macro by substitution', () => {
  expect(codeOf("&N SETC 'MADE'\n MACRO\n &N\n DC X'01'\n MEND\n MADE")).toBe('01');
});

it('substitutes in every field, and keeps doubled characters', () => {
  const code = codeOf(`
    &OP      SETC  'DC'
    &TEXT    SETC  'A''''B&&'
    &NAME    SETC  'X'
    &NAME.1  &OP   C'&TEXT.C',AL1(L'&NAME.1)  &REMARKS
  `);
  expect(code).toBe('C17DC250C305');
});

it('renames and replaces operations with OPSYN', () => {
  const code = codeOf(`
    REAL     OPSYN LR
             MACRO
             LR    &A,&B
             REAL  &B,&A
             MEND
             LR    1,2
    LR       OPSYN REAL
             LR    1,2
  `);
  expect(code).toBe('18211812');
});

it('reads lines with AREAD, and makes them with AINSERT', () => {
  const code = codeOf(`
             MACRO
             TEXT
    &LINE    AREAD
    &LINE    SETC  '&LINE'(1,2)
             AINSERT ' DC C''&LINE''',BACK
             AINSERT ' DC X''01''',FRONT
             DC    X'00'
             MEND
             TEXT
    AB and more
             DC    X'02'
  `);
  expect(code).toBe('0001C1C202');
});

it('continues a macro call after a comma, with remarks on each line', () => {
  const call = [continued(' PAIR A=1,  first'), '               B=2   second'].join('\n');
  expect(codeOf(` MACRO\n PAIR &A=,&B=\n DC AL1(&A,&B)\n MEND\n${call}`)).toBe('0102');
});

it('copies members in open code, in macros and by a variable name', () => {
  const libraries = [
    library({ ONE: " DC X'01'", BOTH: " COPY ONE\n DC X'02'", MAC: ' MACRO\n MAC\n COPY BOTH\n MEND' }),
  ];
  const text = " MAC\n&N SETC 'ONE'\n COPY &N\n AGO .PAST\n COPY ABSENT\n.PAST copy one";
  expect(codeOf(text, { libraries })).toBe('01020101');
});

it('passes over a member that is not a macro definition', () => {
  const libraries = [library({ MAC: 'MAC CSECT' }), library({ MAC: " MACRO\n MAC\n DC X'01'\n MEND" })];
  expect(codeOf(' MAC', { libraries })).toBe('01');
});

it('folds the operands of a library macro that is called in lower case', () => {
  const libraries = [library({ MAC: " MACRO\n MAC &A,&B\n DC C'&A',C&B\n MEND" })];
  expect(codeOf(" mac a,'b'\n MAC a,'b'", { libraries })).toBe('C1828182');
  expect(codeOf("*PROCESS COMPAT(MACROCASE)\n MAC a,'b'", { libraries })).toBe('C182');
});
