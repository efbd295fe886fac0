import { describe, expect, it } from 'vitest';
import { formatMessage } from './format.js';
import { TAM } from './generated/groups/tam.js';

const message = TAM.TAM0003({ program: 'Pay' });

describe('a message', () => {
  it('holds its id, its text and its operands', () => {
    expect(message).toEqual({
      id: 'TAM0003',
      text: 'No program named Pay is in the library',
      operands: { program: 'Pay' },
    });
  });

  it('keeps nothing else from the object that it is given', () => {
    const request = { program: 7, password: 'secret' };

    expect(TAM.TAM0003(request).operands).toEqual({ program: 7 });
  });
});

describe('formatMessage', () => {
  it.each([
    [undefined, 'COMTAM0003-* No program named Pay is in the library'],
    [{ systemId: 'PROD' }, 'COMTAM0003-PROD No program named Pay is in the library'],
    [{ systemId: '' }, 'COMTAM0003 No program named Pay is in the library'],
    [{ upperCase: true }, 'COMTAM0003-* NO PROGRAM NAMED PAY IS IN THE LIBRARY'],
  ])('with %j gives %s', (options, line) => {
    expect(formatMessage(message, options)).toBe(line);
  });

  it("falls back from a language to the site's first language, and then to the built-in text", () => {
    const translations = { 1: { TAM0003: '{program}?' }, 2: { TAM0003: '{{{program}}} fehlt' } };

    expect(formatMessage(message, { language: 2, translations })).toBe('COMTAM0003-* {Pay} fehlt');
    expect(formatMessage(message, { language: 3, translations })).toBe('COMTAM0003-* Pay?');
    expect(formatMessage(TAM.TAM0001(), { language: 2, translations })).toBe(formatMessage(TAM.TAM0001()));
  });

  it('passes over a translation that asks for an operand which the message lacks', () => {
    const translations = { 2: { TAM0003: '{constructor} fehlt' } };

    expect(formatMessage(message, { language: 2, translations })).toBe(formatMessage(message));
  });

  it('keeps an operand as text on the one line', () => {
    const forged = TAM.TAM0003({ program: '$& {program}\nCOMOPC0000-*' });

    expect(formatMessage(forged, { translations: { 1: { TAM0003: '<{program}>' } } })).toBe(
      'COMTAM0003-* <$& {program} COMOPC0000-*>',
    );
  });
});
