import { expect, it } from 'vitest';
import { decodeObjectDeck, decodeObjectDecks, encodeObjectDeck, link } from '../index.js';
import { hexOf, objectOf } from '../testing/assemble-text.js';

const small = encodeObjectDeck(objectOf('A CSECT\n DC A(A,A),V(B)\n END A'));

it('writes ESD, TXT, RLD and END records', () => {
  const cards = hexOf(small)
    .match(/.{160}/g)
    ?.map((card) => card.slice(0, 144).replace(/(40)+$/, ''));
  expect(cards).toEqual([
    '02C5E2C4404040404040002040400001' + 'C140404040404040000000000000000C' + 'C24040404040404002000000',
    '02E3E7E3400000004040000C40400001' + '000000000000000000000000',
    '02D9D3C4404040404040001440404040' + '000100010D0000000C000004' + '000200011C000008',
    '02C5D5C4400000004040404040400001',
  ]);
});

it('links to the same module after a trip through a deck', () => {
  const object = objectOf(`
    FIRST    RSECT
    FIRST    AMODE 31
             ENTRY LABEL
             WXTRN MAYBE
    LABEL    DC    40A(SECOND-FIRST,MAYBE),AD(LABEL),Q(AREA),A(SHARED)
             CXD
    SECOND   CSECT
             DS    CL100
             DC    AL3(LABEL)
    AREA     DXD   2D
    SHARED   COM
             DS    F
             PUNCH ' ALIAS LABEL'
             END   SECOND
  `);
  const linked = (each) => ({ ...link([each], { name: 'A' }).module, debugData: undefined });
  expect(linked(decodeObjectDeck(encodeObjectDeck(object)))).toEqual(linked(object));
});

it('reads decks that follow each other', () => {
  const both = Buffer.concat([small, small]);
  expect(decodeObjectDecks(both)).toHaveLength(2);
  expect(() => decodeObjectDeck(both)).toThrow('holds 2 object decks');
});

it.each([
  ['half a record', small.subarray(0, 100), 'has 80-byte records'],
  ['no END', small.subarray(0, 240), 'no END record'],
  [
    'text outside its section',
    small.with(87, 0x10),
    'Record 2 of the object deck is damaged: address 000010',
  ],
  ['an unknown id', small.with(95, 9), 'no ESD item has the id 9'],
])('refuses a deck with %s', (_, deck, cause) => {
  expect(() => decodeObjectDeck(deck)).toThrow(cause);
});

it('refuses to cut a long external name short', () => {
  expect(() => encodeObjectDeck(objectOf('LONGERNAME CSECT\n BR 14'))).toThrow('LONGERNAME is longer');
});
