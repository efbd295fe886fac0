import { codePage } from '@complete370/ebcdic';
import { expect, it } from 'vitest';
import { readRules, writeRules } from './rule-text.js';

const LINES = [
  'GROUP   CLERKS ANN #BOB',
  'DEFAULT PROGRAM READ',
  'PROFILE DATASET PAY.** NONE',
  'PERMIT  DATASET PAY.** UPDATE GROUP CLERKS',
  'PERMIT  DATASET PAY.** ALTER USER CAROL',
];
const TEXT = LINES.join('\n');

it.each([
  ['plain', Buffer.from(TEXT)],
  ['with a BOM, CRLF and lower case', Buffer.from(`\uFEFF${TEXT.toLowerCase().replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['in EBCDIC', codePage(37).encode(LINES.map((line) => line.padEnd(80)).join(''))],
  ['with comments, tabs and commas', Buffer.from(`* Pay\n\n # roll\n${TEXT.replace('ANN ', '\tANN, ')}\n\n`)],
])('reads a file that is %s, and writes it back', (_, bytes) => {
  expect(writeRules(readRules(bytes, 'rules.txt'))).toEqual(LINES);
});

it.each([
  ['ALLOW X', 'a rule starts with one of GROUP, DEFAULT, PROFILE, PERMIT'],
  ['PROFILE DATASET X', 'expected PROFILE class pattern level'],
  ['PROFILE FILE X READ', "'FILE' is not a resource class"],
  ['PROFILE DATASET X WRITE', "'WRITE' is not an access level"],
  ['PROFILE DATASET X** READ', "'X**' is not a resource name or pattern"],
  ['PROFILE DATASET PAY.** READ', 'this is the second PROFILE for DATASET PAY.**'],
  ['PERMIT DATASET X READ USER ANN', 'no PROFILE for DATASET X comes before this line'],
  ['PERMIT DATASET PAY.** READ USER CAROL', 'this is the second PERMIT for CAROL'],
  ['GROUP CLERKS TOOLONGID', "'TOOLONGID' is not a user id"],
])('refuses "%s"', (line, cause) => {
  expect(() => readRules(Buffer.from(`${TEXT}\n${line}`), 'rules.txt')).toThrow(`rules.txt:6: ${cause}`);
});

it('takes a file of comments, but not an empty one, for no rules', () => {
  expect(writeRules(readRules(Buffer.from('* None'), 'rules.txt'))).toEqual([]);
  expect(() => readRules(Buffer.from('\n'), 'rules.txt')).toThrow('rules.txt is empty');
});
