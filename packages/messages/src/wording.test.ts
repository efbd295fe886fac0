import { join, sep } from 'node:path';
import { temporaryFolder } from '@complete370/testing';
import { describe, expect, it } from 'vitest';
import { loadWording, WordingError } from './wording.js';

const GERMAN = `language: 2
messages:
  - id: TAM0003
    text: Kein Programm heißt {program}
`;

function faultsOf(files) {
  const folder = temporaryFolder(files);
  try {
    loadWording(folder);
    return [];
  } catch (error) {
    return error.faults.map((fault) => fault.replaceAll(folder + sep, ''));
  }
}

describe('loadWording', () => {
  it.each([
    ['UTF-8', Buffer.from(GERMAN)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${GERMAN.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${GERMAN}`, 'utf16le')],
    ['Windows-1252', Buffer.from(GERMAN, 'latin1')],
  ])('reads a translation in %s', (_, bytes) => {
    const folder = temporaryFolder({ 'translations/german.yml': bytes, 'README.md': 'Notes' });

    expect(loadWording(folder)).toEqual({ 2: { TAM0003: 'Kein Programm heißt {program}' } });
  });

  it('takes an imported group as language 1, and matches its operands by position', () => {
    const folder = temporaryFolder({
      'messages/abs.yaml': `group: ABS
title: Group ABS
messages:
  - id: ABS0007
    text: Code {operand2} {{from}} {operand1}
    operands: [operand1, operand2]
  - id: ABS9000
    text: Only {here}
`,
    });

    expect(loadWording(folder)).toEqual({
      1: { ABS0007: 'Code {code} {{from}} {program}', ABS9000: 'Only {here}' },
    });
  });

  it('reports every fault, with its file and line', () => {
    expect(
      faultsOf({
        'a.yaml': `${GERMAN}  - id: TAM0004\n    text: Fehler {programm}\n  - id: TAM1\n  - id: TAM0001\n`,
        'b.yaml': GERMAN,
        'c.yaml': 'langauge: 2\nmessages: []\n',
        'd.yaml': 'messages: []\nlanguage: 256\n',
        'e.yaml': 'messages:\n  - id: TAM0001\n    text: a: b\n',
        'f.yaml': '',
        'g.yam': GERMAN,
      }),
    ).toEqual([
      'a.yaml:5: TAM0004 has no operand {programm}; it has program',
      'a.yaml:7: expected an id of a group and four digits, such as TAM0003',
      expect.stringContaining('a.yaml:8: TAM0001 needs a text'),
      'b.yaml:3: TAM0003 of language 2 is already defined at a.yaml:3',
      expect.stringContaining('c.yaml:1: unknown key langauge'),
      'd.yaml:2: language must be a number from 1 to 255',
      expect.stringContaining('e.yaml:3: '),
      'f.yaml:1: expected a list named messages',
      'g.yam: the name of a wording file must end in .yaml or .yml',
    ]);
  });

  it('refuses a code page that it would garble', () => {
    const cyrillic = Buffer.from(GERMAN.replace('heißt', '\xce\xf8\xe8\xe1\xea\xe0'), 'latin1');

    expect(faultsOf({ 'russian.yaml': cyrillic })).toEqual([
      'russian.yaml:4: the encoding is mixed or unknown; save the file as UTF-8',
    ]);
  });

  it('refuses a folder that does not exist', () => {
    expect(() => loadWording(join(temporaryFolder(), 'none'))).toThrow(WordingError);
  });
});
