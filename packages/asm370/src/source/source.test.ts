import { codePage } from '@complete370/ebcdic';
import { expect, it } from 'vitest';
import { assemble, encodeObjectDeck } from '../index.js';
import { codeOf, continued, faultsOf } from '../testing/assemble-text.js';

const lines = [
  '* Grüße',
  'MAIN     CSECT',
  '         SAVE  (14,12)',
  '         USING MAIN,R15',
  '',
  continued('         CALL  OTHER,(TEXT,'),
  '               TEXT+1),VL           remarks',
  '         RETURN (14,12),RC=(15)',
  continued("TEXT     DC    C'Grüße".padEnd(71, '.')),
  "               '",
  '         YREGS',
  '         END   MAIN',
];
const text = lines.join('\n') + '\n';
const lowerCase = lines.map((line) => line.replace(/^[^']*/, (code) => code.toLowerCase())).join('\n');
const numbered = lines.map((line, index) => line.padEnd(72) + String(index * 10).padStart(8, '0'));

it.each([
  ['CRLF and a byte order mark', '\ufeff' + text.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from('\ufeff' + text, 'utf16le')],
  ['Latin-1', Buffer.from(text, 'latin1')],
  ["a final X'1A'", Buffer.from(text + '\x1a')],
  ['tab stops', text.replace(/^ {8}/gm, '\t')],
  [
    'a tab between fields',
    lines.map((line) => (/X$|^ {15}/.test(line) ? line : line.replace(/ +/g, '\t'))).join('\n'),
  ],
  ['lower case', lowerCase],
  ['sequence numbers', numbered.join('\n')],
  ['EBCDIC records', codePage(37).encode(numbered.join(''))],
])('gives the same object with %s', (_, variant) => {
  const { diagnostics, object } = assemble(variant);
  expect(diagnostics).toEqual([]);
  expect(encodeObjectDeck(object)).toEqual(encodeObjectDeck(assemble(text).object));
});

it('continues operands that fill their line', () => {
  const first = ` DC ${'AL1(1),'.repeat(9)}AL1(`;
  expect(codeOf(`${first}X\n               2)`)).toBe('01'.repeat(9) + '02');
});

it('refuses operands that run into column 72', () => {
  const cause = 'The operands run into column 72, where they are cut off; continue them on another line';
  expect(faultsOf(`A DC C'${'x'.repeat(70)}'\n DC A(A)`)).toEqual([`1:72 8 ${cause}`]);
  expect(faultsOf(` DC C'${'x'.repeat(65)} and on'`)).toEqual([`1:72 8 ${cause}`]);
});

it('warns of remarks that run into column 72, and keeps the next statement', () => {
  const program = `${' LR 1,2 '.padEnd(72, 'r')}\n BR 14\n END`;
  expect(faultsOf(program)).toEqual([
    '1:72 4 Text runs into column 72, which marks a continuation, but none follows',
  ]);
  expect(assemble(program).object.text[0].bytes).toEqual(Uint8Array.of(0x18, 0x12, 0x07, 0xfe));
});

it('warns when such remarks swallow the next line', () => {
  expect(faultsOf(`${' LR 1,2 '.padEnd(75, 'r')}\n${' '.repeat(16)}BR 14`)).toEqual([
    '1:72 4 Text runs into column 72, so the next line is taken for remarks',
  ]);
});

it('warns of a line of more than 80 columns', () => {
  expect(faultsOf('*'.repeat(90))).toEqual([expect.stringMatching(/^1:72 4 The line has 90 columns/)]);
});

it.each([
  ['no mark', " DC X'01',\n               X'02'"],
  ['a mark in column 71', `${" DC X'01',".padEnd(70)}X\n               X'02'`],
  ['a start in column 10', `${continued(" DC X'01',")}\n         X'02'`],
  ['a start in column 17', `${continued(" DC X'01',")}\n                X'02'`],
])('takes a continuation with %s, and warns', (_, statement) => {
  const { diagnostics, object } = assemble(`${statement}\n END`);
  expect(diagnostics).toMatchObject([{ severity: 4, cause: expect.stringContaining('column 16') }]);
  expect(object.text[0].bytes).toEqual(Uint8Array.of(1, 2));
});

it('points into the continuation line that holds the fault', () => {
  expect(faultsOf(`${continued(' DC A(1),')}\n               A(NONE)`)).toEqual([
    '2:18 8 Undefined symbol NONE',
  ]);
});

it('moves the columns with ICTL', () => {
  expect(codeOf(" ICTL 5,40,10\n0010 DC X'01',".padEnd(54) + "X\n0020     X'02'\n0030 END")).toBe('0102');
});

it('tells that an operation in column 1 is taken for a name', () => {
  expect(faultsOf('LR 1,2')).toEqual([
    '1:1 8 LR is taken for a name because it starts in column 1; put a blank before it',
  ]);
});

it('warns of a missing END, and of statements after END', () => {
  expect(assemble(' BR 14').diagnostics).toMatchObject([
    { severity: 4, cause: 'The source has no END statement' },
  ]);
  expect(faultsOf(' END\n/*\n BR 14')).toEqual(['3:2 4 What follows END is ignored']);
});
