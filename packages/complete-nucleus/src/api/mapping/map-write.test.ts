import { codePage } from '@complete370/ebcdic';
import { MODELS, parseWrite, ScreenBuffer, type TerminalConnection } from '@complete370/tn3270';
import { expect, it } from 'vitest';
import { MapLayout } from './map-layout.js';
import { mapWrite } from './map-write.js';
import type { MapOutput, ScreenMap } from './screen-map.js';

const map: ScreenMap = {
  fields: [
    { row: 1, column: 2, text: '[Name]', length: 8, color: 'red' },
    { row: 1, column: 12, name: 'name', length: 6, access: 'input' },
    { row: 1, column: 20, name: 'town', length: 6, access: 'input' },
  ],
};

function written(output: MapOutput, extended = true, page = 37) {
  const connection = { device: { extended } } as TerminalConnection;
  return mapWrite(MapLayout.of(map, 'TEST'), output, true, { codePage: codePage(page), connection }).record();
}

it('writes the constants of one map as each terminal and code page needs them', () => {
  for (const page of [37, 1047, 37]) {
    for (const extended of [true, false]) {
      const record = written({ values: { name: 'Ann' } }, extended, page);
      const screen = new ScreenBuffer(MODELS[2]);
      screen.apply(record);
      expect(screen.lines(codePage(page))[0].trimEnd()).toBe(' [Name]    Ann');
      expect(parseWrite(record).orders.some((order) => 'color' in order)).toBe(extended);
    }
  }
});

it('clears the rest of a constant on a screen that is not erased', () => {
  const screen = new ScreenBuffer(MODELS[2]);
  screen.apply(written({}));
  screen.apply({
    command: 'write',
    control: {},
    orders: [
      { kind: 'setAddress', address: 7 },
      { kind: 'text', text: codePage(37).encode('XX') },
    ],
  });
  screen.apply(written({ erase: false }));
  expect(screen.lines(codePage(37))[0].trimEnd()).toBe(' [Name]');
});

it('puts the cursor in the first field that takes input in this write', () => {
  const cursorOf = (output: MapOutput) => parseWrite(written(output)).orders.at(-2);
  expect(cursorOf({})).toMatchObject({ address: 11 });
  expect(cursorOf({ styles: { name: { access: 'skip' } } })).toMatchObject({ address: 19 });
  expect(cursorOf({ cursor: 'town' })).toMatchObject({ address: 19 });
});
