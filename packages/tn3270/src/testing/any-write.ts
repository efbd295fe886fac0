import fc from 'fast-check';
import { COLORS, HIGHLIGHTS, type Color, type Highlight, type Order, type Write } from '../index.js';

/** Crowded at both ends of the screen, so that orders meet each other and wrap. */
const address = fc.oneof(fc.nat(30), fc.integer({ min: 1900, max: 1919 }), fc.nat(1919));
const character = fc.oneof(fc.integer({ min: 0xc1, max: 0xfe }), fc.constantFrom(0x00, 0x40));
const look = {
  color: fc.constantFrom(...(Object.keys(COLORS) as Color[])),
  highlight: fc.constantFrom(...(Object.keys(HIGHLIGHTS) as Highlight[])),
};
const fieldAttributes = {
  protected: fc.boolean(),
  numeric: fc.boolean(),
  modified: fc.boolean(),
  display: fc.constantFrom('normal', 'detectable', 'bright', 'hidden'),
};

function order(kind: Order['kind'], required: object = {}, optional: object = {}) {
  const model = { kind: fc.constant(kind), ...required };
  const requiredKeys = Object.keys(model) as never[];
  return fc.record({ ...model, ...optional }, { requiredKeys, noNullPrototype: true }) as fc.Arbitrary<Order>;
}

const anyOrder = fc.oneof(
  order('setAddress', { address }),
  order('startField', fieldAttributes, look),
  order('modifyField', fieldAttributes, look),
  order('setAttribute', { color: look.color }),
  order('text', { text: fc.array(character, { minLength: 1 }).map((bytes) => Uint8Array.from(bytes)) }),
  order('graphic', { byte: fc.constantFrom(0xa2, 0xc5) }),
  order('insertCursor'),
  order('programTab'),
  order('repeat', { stop: address, byte: character }),
);

/** s3270 notices that text has overwritten an attribute only when the address is next set. */
const erasure = fc.tuple(order('setAddress', { address }), order('eraseUnprotected', { stop: address }));
const step = fc.oneof({ arbitrary: fc.tuple(anyOrder), weight: 9 }, erasure);

export const anyWrite: fc.Arbitrary<Write> = fc.record({
  command: fc.constantFrom('write', 'write', 'eraseWrite'),
  control: fc.record({ resetModified: fc.boolean(), restoreKeyboard: fc.constant(true) }),
  orders: fc.array(step, { maxLength: 25, size: 'max' }).map((steps) => steps.flat()),
});
