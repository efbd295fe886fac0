import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodePacked, decodeZoned, encodePacked, encodeZoned } from './index.js';

it('packs digits and a sign', () => {
  expect([...encodePacked(-1234, 3)]).toEqual([0x01, 0x23, 0x4d]);
  expect(decodePacked(Uint8Array.of(0x12, 0x3f))).toBe(123n);
  expect(decodePacked(Uint8Array.of(0x12, 0x3b))).toBe(-123n);
});

it('zones digits, with the sign over the last', () => {
  expect([...encodeZoned(42, 3)]).toEqual([0xf0, 0xf4, 0xf2]);
  expect([...encodeZoned(-42, 2)]).toEqual([0xf4, 0xd2]);
});

it('reads back what it wrote', () => {
  const limit = 10n ** 31n - 1n;
  const roundTrip = fc.property(fc.bigInt(-limit, limit), (value) => {
    expect(decodePacked(encodePacked(value, 16))).toBe(value);
    expect(decodeZoned(encodeZoned(value, 31))).toBe(value);
  });
  fc.assert(roundTrip, { seed: 370 });
});

it('refuses bad digits, bad signs and numbers that do not fit', () => {
  expect(() => decodePacked(Uint8Array.of(0x1a, 0x3c))).toThrow("X'1A3C' has an invalid decimal digit");
  expect(() => decodePacked(Uint8Array.of(0x40, 0x40))).toThrow("X'4040' has an invalid decimal sign");
  expect(() => decodeZoned(Uint8Array.of(0x40, 0xf1))).toThrow('invalid decimal digit');
  expect(() => encodePacked(1000, 2)).toThrow('1000 does not fit in 3 digits');
});
