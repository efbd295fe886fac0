import { codePage } from '@complete370/ebcdic';
import { fuzzing } from '@complete370/testing';
import { encodeWrite, MODELS, ScreenBuffer, type Input, type TerminalConnection } from '@complete370/tn3270';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MapLayout } from '../api/mapping/map-layout.js';
import { mapWrite } from '../api/mapping/map-write.js';
import type { ScreenMap } from '../api/mapping/screen-map.js';
import { ScreenView } from './screen-view.js';
import { Terminal } from './terminal.js';

const page = codePage(37);
const device = { ...MODELS[2], kind: 'display', extended: true };
const maps = [5, 8].map((column): ScreenMap => ({
  fields: [
    { row: 1, column: 2, text: 'Title' },
    { row: 2, column, name: 'one', length: 6, access: 'input' },
    { row: 3, column, name: 'two', length: 6 },
    { row: 4, column, length: 6, access: 'input' },
  ],
}));

const mostly = <Value>(usual: Value, other: Value) =>
  fc.constantFrom(usual, usual, usual, usual, usual, other);
const value = fc.constantFrom('', 'A', 'BCD', 'EFGHIJ', 'K', 'LM', undefined);
const style = fc.record(
  { access: fc.constantFrom('input', 'skip'), modified: fc.boolean(), open: mostly(false, true) },
  { requiredKeys: [] },
);
const write = fc.record({
  map: mostly(maps[0], maps[1]),
  withConstants: mostly(false, true),
  output: fc.record({
    values: fc.record({ one: value, two: value }),
    styles: fc.record({ one: style, two: style }),
    eraseInput: mostly(true, false),
    resetModified: mostly(true, false),
  }),
});
const typing = fc.record({ choice: fc.nat(), text: fc.constantFrom('x', 'yz') });
const step = fc.oneof({ arbitrary: write, weight: 6 }, { arbitrary: typing, weight: 4 }, fc.constant('look'));

function typedInto(screen: ScreenBuffer, { choice, text }: { choice: number; text: string }): Input {
  const starts = screen.repaint().orders.flatMap((order, index, orders) => {
    const before = orders[index - 1];
    return order.kind === 'startField' && !order.protected && before?.kind === 'setAddress'
      ? before.address + 1
      : [];
  });
  const address = starts.at(choice % starts.length);
  return {
    key: 'ENTER',
    cursor: choice % 400,
    fields: address === undefined ? [] : [{ address, data: page.encode(text) }],
  };
}

it('repaints what the terminal shows, whichever updates of maps it has left out of its journal', () => {
  const property = fc.property(fc.array(step, { minLength: 20, maxLength: 90 }), (steps) => {
    const real = new ScreenBuffer();
    let last: Uint8Array = new Uint8Array();
    const connection = {
      device,
      send: (record: Uint8Array) => void (last = record),
    } as unknown as TerminalConnection;
    const terminal = new Terminal(1, 'TEST', connection, page);
    const view = new ScreenView(terminal);
    for (const each of [{ map: maps[0], withConstants: true, output: {} }, ...steps]) {
      if (typeof each === 'string') {
        view.lines();
      } else if ('map' in each) {
        view.send(mapWrite(MapLayout.of(each.map, 'TEST'), each.output, each.withConstants, terminal));
        real.apply(last);
      } else {
        const input = typedInto(real, each);
        view.noteInput(input);
        real.applyInput(input);
      }
    }
    view.inviteAgain(false);
    expect(last).toEqual(encodeWrite(real.repaint({}), device));
  });
  fc.assert(property, fuzzing(150, 370));
});
