import { sourceLinesOf } from '@complete370/asm370';
import { disassembleInstruction } from '@complete370/cpu370';
import { compactText, definesData, type AddressSpace } from './address-space.js';
import { hex, hexBytes, printable } from './hex.js';

export const FORMATS = ['HEX', 'TEXT', 'CODE'] as const;

export type StorageFormat = (typeof FORMATS)[number];

export interface Layout {
  readonly format: StorageFormat;
  /** A line starts here. */
  readonly anchor: number;
  /** Offsets count from here. */
  readonly base: number;
}

export const HEADINGS: Readonly<Record<StorageFormat, string>> = {
  HEX: 'Address   Offset   +0       +4       +8       +C         Characters',
  TEXT: 'Address   Offset    0               10              20',
  CODE: 'Address   Offset   Bytes        Instruction            Source (PF11: more)',
};

const BYTES_IN_LINE = { HEX: 16, TEXT: 48 } as const;
/** By the first two bits of the operation code. */
const INSTRUCTION_LENGTHS: readonly number[] = [2, 4, 4, 6];
const HEX_WIDTH: number = 35;
const LARGEST_OFFSET: number = 0xffffff;

/** Its text is made when it is asked for, since storage has many more lines than are ever shown. */
export class StorageLine {
  constructor(
    readonly space: AddressSpace,
    readonly layout: Layout,
    readonly address: number,
    readonly bytes: Uint8Array,
  ) {}

  get text(): string {
    const offset = this.address - this.layout.base;
    const relative = offset >= 0 && offset <= LARGEST_OFFSET ? `+${hex(offset, 6)}` : '';
    return `${hex(this.address)}  ${relative.padEnd(7)}  ${this.#content()}`.trimEnd();
  }

  #content(): string {
    const { space, address, bytes } = this;
    switch (this.layout.format) {
      case 'HEX':
        return `${hexBytes(bytes)
          .replace(/.{8}\B/g, '$& ')
          .padEnd(HEX_WIDTH)}  *${printable(bytes, space.codePage)}*`;
      case 'TEXT':
        return `*${printable(bytes, space.codePage)}*`;
      case 'CODE': {
        const statement = space.statementAt(address);
        const isFirst = statement?.offset === address - (space.moduleAt(address)?.address ?? 0);
        const source = isFirst ? compactText(statement) : '';
        const isData = statement !== undefined && definesData(statement);
        const meaning = isData
          ? `*${printable(bytes, space.codePage)}*`
          : disassembleInstruction(bytes, address).text;
        return `${hexBytes(bytes).padEnd(12)} ${meaning.padEnd(22)} ${source}`;
      }
    }
  }
}

/** All the storage, in the order of its addresses. */
export function storageLines(space: AddressSpace, layout: Layout): StorageLine[] {
  const lengthAt = layout.format === 'CODE' ? instructionLength(space, layout.anchor) : lineLength(layout);
  const lines: StorageLine[] = [];
  for (const { address, bytes } of space.image.storage) {
    for (let offset = 0; offset < bytes.length;) {
      const length = lengthAt(address + offset, bytes[offset]);
      lines.push(new StorageLine(space, layout, address + offset, bytes.subarray(offset, offset + length)));
      offset += length;
    }
  }
  return lines;
}

type LengthRule = (address: number, firstByte: number) => number;

function lineLength({ format, anchor }: Layout): LengthRule {
  const width = BYTES_IN_LINE[format === 'TEXT' ? 'TEXT' : 'HEX'];
  return (address) => width - ((((address - anchor) % width) + width) % width);
}

/** Data between instructions would throw the decoding off, so it starts anew at each source statement. */
function instructionLength({ image }: AddressSpace, anchor: number): LengthRule {
  const statements = image.modules.flatMap(({ address, module }) =>
    sourceLinesOf(module).map(({ offset }) => address + offset),
  );
  const starts = new Set([anchor, ...statements]);
  return (address, opcode) => {
    const full = address % 2 === 0 ? INSTRUCTION_LENGTHS[opcode >> 6] : 1;
    let length = 1;
    while (length < full && !starts.has(address + length)) {
      length++;
    }
    return length;
  };
}
