import { fuzzing } from '@complete370/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  checkWrite,
  DataStreamError,
  decodeInput,
  encodeInput,
  encodeWrite,
  MODELS,
  parseOutbound,
  parseWrite,
  WriteEncoder,
  type Order,
} from '../index.js';
import { anyWrite } from '../testing/any-write.js';
import { at, bytes, cursor, encode, field, hexOf, screen, text, usa } from '../testing/screens.js';
import { encodeQueryReply, parseQueryReply } from './query.js';
import { translateOrders, translateScs } from './translate.js';

const seeded = fuzzing(300, 3270);
const orderBytes = [0x05, 0x08, 0x11, 0x12, 0x13, 0x1d, 0x28, 0x29, 0x2c, 0x3c, 0x00, 0x01, 0x42, 0xc0, 0xf1];
const noise = fc.array(fc.oneof(fc.constantFrom(...orderBytes), fc.nat(255)), { maxLength: 20 });

describe('encodeWrite', () => {
  const colourful = screen([
    at(24, 80),
    field({ protected: true, display: 'bright', color: 'red', highlight: 'reverse' }),
    { kind: 'setAttribute', color: 'blue' },
    text('A'),
    cursor,
  ]);

  it('writes the orders of the extended data stream', () => {
    expect(encode(colourful)).toEqual(bytes('f5c2 115d7f 2903c0e841f242f2 2842f1 c1 13'));
  });

  it('leaves out colour and highlighting for a terminal without them', () => {
    expect(encodeWrite(colourful, { extended: false })).toEqual(bytes('f5c2 115d7f 1de8 c1 13'));
  });

  it('sets each bit of the write control character', () => {
    const control = { alarm: true, resetModified: true, startPrinter: true, lineLength: 80 } as const;
    expect(hexOf(encode({ command: 'write', control, orders: [] }))).toBe('f17d');
  });

  it('changes to 14 bits at address 4096, and refuses what they cannot hold', () => {
    const to = (address: number) => hexOf(encode(screen([{ kind: 'setAddress', address }]))).slice(6);
    expect([to(4095), to(4096)]).toEqual(['7f7f', '1000']);
    expect(() => to(16384)).toThrow('Buffer address 16384 is not between 0 and 16383');
  });

  it('never lets text act as an order', () => {
    const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const orders: Order[] = [
      { kind: 'text', text: everyByte },
      { kind: 'repeat', stop: 0, byte: 0x08 },
    ];
    expect(parseWrite(encode(screen(orders))).orders).toMatchObject([
      { kind: 'text', text: { length: 256 } },
      { kind: 'repeat', byte: 0x3f },
    ]);
  });

  it('finds a control at any place in a long text', () => {
    for (let place = 0; place < 70; place++) {
      const long = new Uint8Array(70).fill(0xc1).fill(0x11, place, place + 1);
      const record = encode(screen([{ kind: 'text', text: long }]));
      expect(record.subarray(2)).toEqual(long.map((byte) => (byte === 0x11 ? 0x3f : byte)));
    }
  });

  it('leaves earlier records as they were, however many and long the later ones are', () => {
    const texts = [1, 5000, 11_379, 3, 40_000, 7, 16_380].map((length, index) =>
      new Uint8Array(length).fill(0xc1 + index),
    );
    const records = texts.map((each) => encode(screen([cursor, { kind: 'text', text: each }])));
    expect(records.map((record) => hexOf(record.subarray(2)))).toEqual(
      texts.map((each) => `13${hexOf(each)}`),
    );
  });

  it('names a colour that does not exist', () => {
    expect(() => encode(screen([field({ color: 'teal' as never })]))).toThrow("Unknown color 'teal'");
  });
});

describe('WriteEncoder', () => {
  it('builds a write step by step, from parts of texts and of other writes', () => {
    const encoder = new WriteEncoder();
    const fixed = encoder.start('write', {}, { extended: true }).startField({ color: 'red' }).finish();
    encoder.start('write', {}, { extended: true }).setAddress(7);
    encoder.start('eraseWrite', { restoreKeyboard: true }, { extended: true }).setAddress(80).ordersOf(fixed);
    encoder
      .text(usa.encode('ABC'), 2)
      .text(usa.encode('D'.repeat(50)), 40)
      .text(usa.encode('E'), 9)
      .order(cursor);
    expect(encoder.finish()).toEqual(bytes(`f5c2 11c150 2902c04042f2 c1c2 ${'c4'.repeat(40)} c5 13`));
  });
});

describe('checkWrite', () => {
  const outcome = (read: () => { command: string; control: object }) => {
    try {
      const { command, control } = read();
      return { command, control };
    } catch (error) {
      return error;
    }
  };

  it('takes and refuses what parseWrite does, for the same reasons', () => {
    const property = fc.property(
      anyWrite,
      fc.nat(),
      noise,
      fc.boolean(),
      (write, place, damage, extended) => {
        const sound = [...encode(write)];
        const record = Uint8Array.from(sound.toSpliced(place % (sound.length + 1), 0, ...damage));
        const device = { ...MODELS[3], extended };
        expect(outcome(() => checkWrite(record, device))).toEqual(outcome(() => parseWrite(record, device)));
      },
    );
    fc.assert(property, seeded);
  });
});

describe('parseWrite', () => {
  it('reads what encodeWrite wrote', () => {
    const property = fc.property(anyWrite, (write) => {
      expect(encode(parseWrite(encode(write)))).toEqual(encode(write));
    });
    fc.assert(property, seeded);
  });

  it('takes the channel codes of the commands', () => {
    expect(parseWrite(bytes('0d c3')).command).toBe('eraseWriteAlternate');
    expect(parseOutbound(bytes('02'))).toEqual({ command: 'readBuffer' });
  });

  it.each([
    ['', 0, 'the record ends where a command should be'],
    ['99', 0, "X'99' is not a command"],
    ['f2', 0, "X'F2' is not a write command"],
    ['f2 00', 1, "command X'F2' takes no data"],
    ['f5', 1, 'the record ends where the write control character should be'],
    ['f5c3 c1 07', 3, "X'07' is neither an order nor a character"],
    ['f5c3 1140', 4, 'the record ends where the address of Set Buffer Address should be'],
    ['f5c3 118000', 3, "the address of Set Buffer Address cannot start with X'80'"],
    ['f5c3 115e40', 3, 'the address of Set Buffer Address is 1920, but the screen ends at 1919'],
    ['7ec3 12e840', 3, 'the address of Erase Unprotected is 2560, but the screen ends at 2559'],
    ['f5c3 3c404011', 5, "Repeat to Address needs a character, not X'11'"],
    ['f5c3 0811', 3, "Graphic Escape needs a character, not X'11'"],
    ['f5c3 2902c060', 6, 'the record ends where an attribute type should be'],
    ['f5c3 29014201', 5, "X'01' is not a value of color"],
    ['f5c3 28c060', 3, "X'C0' is not a type of character attribute"],
    ['f3 000901ff02', 1, 'a structured field of 9 bytes does not fit'],
  ])('refuses %s', (hex, offset, reason) => {
    expect(() => parseWrite(bytes(hex), MODELS[3])).toThrow(new DataStreamError(offset, reason));
    expect(() => checkWrite(bytes(hex), MODELS[3])).toThrow(new DataStreamError(offset, reason));
  });

  it('refuses extended orders for a terminal without them', () => {
    expect(() => parseWrite(bytes('f1c3 2842f2'), { extended: false })).toThrow(/offset 2.*extended/);
  });
});

describe('decodeInput', () => {
  it('gives the key, the cursor and the fields', () => {
    const record = bytes('7c 40c5 1140c1 c1c2 11c150');
    const fields = [
      { address: 1, data: usa.encode('AB') },
      { address: 80, data: bytes('') },
    ];
    expect(decodeInput(record)).toEqual({ key: 'PF12', cursor: 5, fields });
    expect(encodeInput(decodeInput(record))).toEqual(record);
  });

  it('gives unformatted input as one field without an address', () => {
    expect(decodeInput(bytes('7d 40c2 c8c9')).fields).toEqual([{ data: usa.encode('HI') }]);
  });

  it('takes a PA key alone, or with the fields that Read Modified All adds', () => {
    expect(decodeInput(bytes('6c'))).toEqual({ key: 'PA1', fields: [] });
    expect(decodeInput(bytes('6c 4040 1140c1 c1')).fields).toHaveLength(1);
  });

  it.each(['', '00', '7d', '7d40', '7d4040 1140', '7d8040'])("refuses '%s'", (hex) => {
    expect(() => decodeInput(bytes(hex))).toThrow(DataStreamError);
  });
});

describe('translation', () => {
  const table = Uint8Array.from({ length: 256 }, () => 0xe7);

  it('changes text but not addresses, attributes or graphics', () => {
    const record = (character: string) =>
      `f5c3 11c1c1 1dc1 ${character} 2901c0c1 3cc1c1${character} 08c1 2843f1c1`;
    expect(translateOrders(bytes(record('c1')), 2, { table })).toEqual(bytes(record('e7')));
  });

  it("changes a printer's text but not the operands of its controls", () => {
    const data = (character: string) => `2bc102c1 ${character} 15 34c0c1 3502c1c1 ${character}`;
    expect(translateScs(bytes(data('c1')), table)).toEqual(bytes(data('e7')));
  });
});

describe('a query reply', () => {
  it('tells the size, the colours and the code page', () => {
    const reply = parseQueryReply(encodeQueryReply(MODELS[5], 1141));
    expect(reply).toEqual({ size: MODELS[5], color: true, codePage: 1141, x3270: false });
  });

  it('is not believed about a screen that addresses cannot reach', () => {
    expect(parseQueryReply(encodeQueryReply({ rows: 200, columns: 200 }, 37)).size).toBeUndefined();
  });
});

it.each([
  ['parseOutbound', parseOutbound, [0xf1, 0xc3]],
  ['decodeInput', decodeInput, [0x7d]],
  ['parseQueryReply', parseQueryReply, [0x88, 0, 0, 0x81, 0x85]],
])('%s answers noise with a result or a DataStreamError', (_, parse, start) => {
  const property = fc.property(noise, (rest) => {
    try {
      expect(parse(Uint8Array.of(...start, ...rest))).toBeTypeOf('object');
    } catch (error) {
      expect(error).toBeInstanceOf(DataStreamError);
    }
  });
  fc.assert(property, seeded);
});
