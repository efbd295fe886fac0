import { codePage, encodePacked } from '@complete370/ebcdic';
import { expect, it } from 'vitest';
import { shownForm } from './field-data.js';

const page = codePage(37);

it.each([
  [0n, 4, 0, '   0'],
  [5n, 6, 2, '  0.05'],
  [-5n, 5, 2, '-0.05'],
  [-5n, 4, 2, '****'],
  [123456n, 7, 2, '1234.56'],
  [123456n, 6, 2, '******'],
  [-(10n ** 30n) - 7n, 33, 1, `-1${'0'.repeat(29)}.7`],
])('shows the packed number %d in %i places with %i decimals', (value, length, decimals, text) => {
  const shown = shownForm({ type: 'P', length, decimals, packedLength: 16 }, encodePacked(value, 16), false);
  expect(page.decode(shown)).toBe(text);
});

it.each([
  ['042', false, '042'],
  ['04B', false, '042'],
  ['04K', false, '04K'],
  ['000', false, '000'],
  ['000', true, ''],
  ['   ', true, '   '],
])('shows the zoned number %j, where input is %s', (stored, takesInput, text) => {
  const format = { type: 'Z', length: 3, decimals: 0, packedLength: 0 } as const;
  expect(page.decode(shownForm(format, page.encode(stored), takesInput))).toBe(text);
});

it('refuses a zoned number with a digit above 9', () => {
  const format = { type: 'Z', length: 2, decimals: 0, packedLength: 0 } as const;
  expect(() => shownForm(format, Uint8Array.of(0xfa, 0xf1), false)).toThrow('invalid decimal digit');
});
