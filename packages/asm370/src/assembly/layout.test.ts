import { expect, it } from 'vitest';
import { codeOf, faultsOf, objectOf } from '../testing/assemble-text.js';

it('resolves equates and lengths that refer forward', () => {
  const code = codeOf(`
    T        CSECT
    TOTAL    EQU   LAST-T
             DC    AL1(TOTAL,L'AREA)
    AREA     DS    (COUNT)CL(SIZE)
    LAST     DC    F'1'
    COUNT    EQU   SIZE-1
    SIZE     EQU   FINISH-BEGIN
    BEGIN    DC    C'ABC'
    FINISH   EQU   *
  `);
  expect(code).toBe('0803............00000001C1C2C3');
});

it('resolves a long chain of forward references', () => {
  const chain = Array.from({ length: 10_000 }, (_, index) => `S${index} EQU S${index + 1}+1`);
  expect(codeOf([' DC Y(S0)', ...chain, 'S10000 EQU 0'].join('\n'))).toBe('2710');
});

it('blames a circle once, and an undefined name where it is used', () => {
  expect(faultsOf('A EQU B\nB EQU A\n DS (C)F\nC EQU D')).toEqual([
    '1:7 8 B has a circular definition',
    '4:7 8 Undefined symbol D',
  ]);
  expect(faultsOf('A DS (B-A)C\nB DS C')).toEqual([
    '1:7 8 This depends on a location that in turn depends on it',
  ]);
  expect(faultsOf(' ORG B\nB DS C')).toEqual(['1:2 8 This depends on a location that in turn depends on it']);
});

it('takes the length and type of an equate from its operands', () => {
  expect(codeOf("A DS CL7\nB EQU A+1\nC EQU A,3,C'P'\nD EQU *\n DC AL1(L'B,L'C,L'D)").slice(14)).toBe(
    '070301',
  );
});

it('fills a table with ORG, and returns to its end', () => {
  const code = codeOf(`
    TABLE    DC    4X'00'
             ORG   TABLE+2
             DC    X'FF'
             ORG
             DC    X'11'
             ORG   *,8,1
             DC    X'22'
  `);
  expect(code).toBe('0000FF0011........22');
});

it('puts LOCTR groups in the order of their first mention', () => {
  const code = codeOf(`
    T        CSECT
             DC    X'01'
    DATA     LOCTR
    BYTE     DC    X'DD'
    WORD     DC    F'9'
    T        LOCTR
             DC    AL1(BYTE-T,WORD-T,WORD-BYTE,0)
    DATA     LOCTR
             DC    X'EE'
  `);
  expect(code).toBe('0105080300DD000000000009EE');
});

it('pads CNOP with no-operations', () => {
  expect(codeOf(" DC X'FF'\n CNOP 6,8\n BALR 1,0\n CNOP 0,4")).toBe('FF00070007000510');
});

it('resumes sections, and starts each on a doubleword', () => {
  const { symbols } = objectOf(`
    A        START 16
             DS    C
    B        RSECT
    B        AMODE 31
    B        RMODE ANY
             DS    CL3
    A        CSECT
             DS    CL8
  `);
  expect(symbols).toMatchObject([
    { name: 'A', address: 16, length: 9, amode: 24, rmode: 24, readOnly: false },
    { name: 'B', address: 32, length: 3, amode: 31, rmode: 'ANY', readOnly: true },
  ]);
});

it('chooses the smallest displacement, and then the highest register', () => {
  const code = codeOf(`
    T        CSECT
             USING T,10,11
             USING T,3
             LA    1,T+8
             LA    1,T+4100
             USING T+4,2
             LA    1,T+8
             PUSH  USING
             DROP  2,10
             LA    1,T+8
             POP   USING
             LA    1,T+8
  `);
  expect(code).toBe('4110A0084110B004411020044110300841102004');
});

it('resolves labeled and dependent USINGs', () => {
  const code = codeOf(`
    OLD      USING RECORD,2
    NEW      USING RECORD,3
             MVC   NEW.KEY,OLD.KEY
             USING RECORD,4
             USING PART,INNER
             L     1,WORD
    IN       USING PART,OLD.INNER
             L     1,IN.WORD
    RECORD   DSECT
    KEY      DS    CL8
    INNER    DS    CL8
    PART     DSECT
             DS    F
    WORD     DS    F
  `);
  expect(code).toBe('D207300020005810400C5810200C');
});

it('ends a USING at its stated end, and a dependent one with its register', () => {
  expect(faultsOf('T CSECT\n USING (T,T+8),1\n LA 1,T+9')).toEqual([
    '3:7 8 Not addressable: the address lies 2 bytes past the range of its USING',
  ]);
  expect(faultsOf('T CSECT\n USING T,1\n USING D,T\n DROP 1\n LA 1,D\nD DSECT')).toEqual([
    '5:7 8 Not addressable: no USING covers D',
  ]);
});

it('addresses low storage through register 0', () => {
  expect(codeOf(' USING LOW,0\n L 1,POINTER\nLOW DSECT\n DS 4F\nPOINTER DS A')).toBe('58100010');
});

it('names the first definition of a name that is defined twice', () => {
  expect(faultsOf('A DS F\nA DS F')).toEqual(['2:1 8 A is already defined, at line 1']);
});

it('assembles each program of a file apart', () => {
  const { symbols } = objectOf('A CSECT\nX DC V(B)\n END\nB CSECT\nX DS F\n END');
  expect(symbols.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    'section A',
    'reference B',
    'section B',
  ]);
});
