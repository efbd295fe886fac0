import { execFileSync } from 'node:child_process';
import { describeWith } from '@complete370/testing';
import { expect, it } from 'vitest';
import { CODE_PAGE_IDS, codePage, translationTable } from './index.js';

const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);

it('puts the brackets and the bar where each code page has them', () => {
  expect([...codePage(37).encode('[|]')]).toEqual([0xba, 0x4f, 0xbb]);
  expect([...codePage('IBM-1047').encode('[|]')]).toEqual([0xad, 0x4f, 0xbd]);
  expect([...codePage('cp273').encode('[|]')]).toEqual([0x63, 0xbb, 0xfc]);
});

it.each(CODE_PAGE_IDS)('converts single characters of code page %i as it does text', (id) => {
  const page = codePage(id);
  const characters = [...everyByte].map((byte) => page.characterOf(byte));
  expect(characters.join('')).toBe(page.decode(everyByte));
  expect(characters.map((character) => page.byteOf(character))).toEqual([...everyByte]);
  expect([page.byteOf('AB'), page.byteOf('')]).toEqual([undefined, undefined]);
});

it('names a character that the code page lacks, unless given a substitute', () => {
  expect(() => codePage(37).encode('5 €')).toThrow("'€' in column 3 is not in code page 037");
  expect(codePage(37).decode(codePage(37).encode('a😀b', '?'))).toBe('a?b');
});

it('lists the code pages when asked for an unknown one', () => {
  expect(() => codePage('utf8')).toThrow(/Unknown code page 'utf8'; there are 37, 273/);
});

it.each(CODE_PAGE_IDS)('translates code page %i to 037 and back without loss', (id) => {
  const there = translationTable(codePage(id), codePage(37));
  const back = translationTable(codePage(37), codePage(id));
  expect(everyByte.map((byte) => back[there[byte]])).toEqual(everyByte);
  expect(there[codePage(id).encode('Ä')[0]]).toBe(0x63);
});

describeWith('iconv', 'beside iconv', (iconv) => {
  it.each(CODE_PAGE_IDS)('decodes code page %i alike', (id) => {
    const name = `IBM${String(id).padStart(3, '0')}`;
    const theirs = execFileSync(iconv, ['-f', name, '-t', 'UTF-8'], { input: everyByte }).toString();
    // glibc alone has an overline in 285 where Latin-1, and so every other page here, has the macron.
    expect(codePage(id).decode(everyByte)).toBe(theirs.replace('‾', '¯'));
  });
});
