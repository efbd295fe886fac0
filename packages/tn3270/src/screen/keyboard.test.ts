import { describe, expect, it } from 'vitest';
import { decodeInput, MODELS, type EditingKey, type Write } from '../index.js';
import { encode, form, screen, usa } from '../testing/screens.js';
import { Emulator } from './emulator.js';
import { paste } from './paste.js';

function terminal(write: Write = form()) {
  let sent: string[] = [];
  const send = (record: Uint8Array) =>
    (sent = decodeInput(record).fields.map(({ data }) => usa.decode(data)));
  const emulator = new Emulator({ size: MODELS[2], page: usa, extended: true, numericLock: true, send });
  emulator.receive(encode(write));
  const { grid, keyboard } = emulator;
  return {
    grid,
    type: (text: string) => [...text].map((character) => keyboard.type(character)).find(Boolean),
    press: (...keys: EditingKey[]) => keys.map((key) => keyboard.press(key)).find(Boolean),
    paste: (text: string) => paste(grid, keyboard, text),
    fields: () => (emulator.press('ENTER'), sent),
  };
}

it('skips to the next field when one is full', () => {
  const { type, fields } = terminal();
  type('Ada Lovelacepassword1815x');
  expect(fields()).toEqual(['Ada Lovelace', 'password', '1815', 'x']);
});

it('refuses protected positions, letters in numbers and unknown characters', () => {
  const { type, press, fields } = terminal();
  expect(type('€')).toBe('character');
  expect(type('\u0011')).toBe('character');
  press('tab', 'tab');
  expect(type('x')).toBe('numeric');
  press('left');
  expect([type('1'), press('delete'), press('eraseEof')]).toEqual(['protected', 'protected', 'protected']);
  expect(fields()).toEqual([]);
});

it('inserts until only trailing blanks could be lost', () => {
  const { type, press, fields } = terminal();
  type('Lovelace    ');
  press('home', 'insert');
  expect(type('Ada ')).toBeUndefined();
  expect(type('!')).toBe('overflow');
  expect(fields()).toEqual(['Ada Lovelace']);
});

it('erases backwards no further than the start of the field', () => {
  const { type, press, fields } = terminal();
  type('abc');
  expect(press('left', 'backspace', 'backspace', 'backspace', 'end')).toBeUndefined();
  type('d');
  expect(fields()).toEqual(['cd']);
});

it('sends a gap that the cursor keys left as blanks', () => {
  const { type, press, fields } = terminal();
  press('right', 'right');
  type('a');
  expect(fields()).toEqual(['  a']);
});

describe('paste', () => {
  it('puts each line or tabbed piece into the next field', () => {
    const { paste, fields } = terminal();
    expect(paste('Ada Lovelace\r\n\r\n1815\tit’s\nlast\n')).toBeUndefined();
    expect(fields()).toEqual(['Ada Lovelace', '1815', "it's", 'last']);
  });

  it('keeps the shape of a block', () => {
    const { grid, paste, fields } = terminal();
    grid.cursor = 418;
    paste('ab\ncd');
    expect(fields()).toEqual(['  ab', '  cd']);
  });

  it('stops rather than spill into another field or start over at the top', () => {
    const long = terminal();
    expect(long.paste('Augusta Ada King')).toBe('overflow');
    expect(long.fields()).toEqual(['Augusta Ada ']);
    const many = terminal();
    expect(many.paste('1\n2\n3\n4\n5\n6')).toBe('overflow');
    expect(many.fields()).toEqual(['1', '2', '3', '4', '5']);
  });

  it('goes row by row on a screen without fields', () => {
    const { grid, paste } = terminal(screen([]));
    paste('a\nb');
    expect(grid.cursor).toBe(81);
  });
});
