import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describeWith, temporaryFolder } from '@complete370/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  disassemble,
  disassembleInstruction,
  encodeInstruction,
  findInstruction,
  INSTRUCTIONS,
  type Disassembly,
  type Instruction,
} from './index.js';

const textOf = (hex: string) => disassemble(Buffer.from(hex, 'hex')).map(({ text }) => text);

describe('disassemble', () => {
  it.each([
    ['1A12', 'AR    1,2'],
    ['5810D008', 'L     1,8(,13)'],
    ['41100064', 'LA    1,100'],
    ['4112C000', 'LA    1,0(2,12)'],
    ['D207C0101000', 'MVC   16(8,12),0(1)'],
    ['F0751000003D', 'SRP   0(8,1),61,5'],
    ['9240C000', "MVI   0(12),X'40'"],
    ['07FE', 'BR    14'],
    ['4770C020', 'BNE   32(,12)'],
    ['4730C020', 'BC    3,32(,12)'],
    ['A718FFFF', 'LHI   1,-1'],
    ['A784FFFC', 'JE    *-8'],
    ['0101', 'PR'],
  ])('shows %s as %s', (hex, text) => {
    expect(textOf(hex)).toEqual([text]);
  });

  it('shows data and a cut-off instruction as constants', () => {
    expect(textOf('00001812D20701')).toEqual(["DC    X'0000'", 'LR    1,2', "DC    X'D207'", "DC    X'01'"]);
  });

  it('gives the target of a relative branch', () => {
    expect(disassembleInstruction(Buffer.from('A7F4FFFE', 'hex'), 0x1000).target).toBe(0xffc);
  });
});

/** GNU binutils starts at ESA/390, and so lacks these. */
const UNKNOWN_TO_OBJDUMP = 'SSK ISK SIO SIOF RIO TIO CLRIO HIO HDV TCH CLRCH CONCS DISCS STIDC RRB'.split(
  ' ',
);

function samplesOf(instruction: Instruction, seed: number): Uint8Array[] {
  const fields = instruction.operands.flatMap((operand) =>
    operand.kind === 'storage'
      ? [operand.displacement, operand.base, operand.index, operand.length]
      : operand.field,
  );
  const values = fields
    .filter((field) => field !== undefined)
    .map(({ name, width }) => [name, fc.nat(Math.min(2 ** width - 1, 2 ** 29))]);
  return fc.sample(fc.record(Object.fromEntries(values)), { seed, numRuns: 12 }).map((each) => {
    return encodeInstruction(instruction, each as Record<string, number>);
  });
}

/** The base mnemonic and the numbers in the operands, without the zeros that either side may leave out. */
function essence(mnemonic: string, operands: string): string {
  const instruction = findInstruction(mnemonic);
  const numbers = operands
    .replace(/X'(\w+)'/, '0x$1')
    .replace(/%[rfac]/g, '')
    .replace(/\(0?,/g, '(')
    .replace(/\(0\)|,0(?=\))/g, '')
    .split(/[,()]/)
    .filter((part) => part !== '')
    .map(Number);
  const mask = instruction?.mask === undefined ? [] : [instruction.mask];
  return `${instruction?.aliasOf ?? mnemonic.toUpperCase()} ${[...mask, ...numbers].join(',')}`;
}

function ourEssence({ mnemonic, operands, address }: Disassembly): string {
  return essence(
    mnemonic,
    operands.replace(/\*([+-]\d+)/, (_, distance) => `${(address + Number(distance)) >>> 0}`),
  );
}

/** Its names for the masks that IBM's assembler has no mnemonic for, and for long jumps. */
const GNU_CONDITIONS = [
  'nop',
  'o',
  'h',
  'nle',
  'l',
  'nhe',
  'lh',
  'ne',
  'e',
  'nlh',
  'he',
  'nl',
  'le',
  'nh',
  'no',
  '',
];
const GNU_BRANCHES = new Map(
  GNU_CONDITIONS.flatMap((name, mask) => [
    [mask === 0 ? 'nop' : `b${name}`, `BC ${mask}`],
    [mask === 0 ? 'nopr' : `b${name}r`, `BCR ${mask}`],
    [`j${name}`, `BRC ${mask}`],
    [`jg${name}`, `BRCL ${mask}`],
  ]),
);

function theirEssence(line: string): string {
  const [, , mnemonic, operands = ''] = line.split('\t');
  const [base, mask] = GNU_BRANCHES.get(mnemonic)?.split(' ') ?? [];
  return base === undefined ? essence(mnemonic, operands) : essence(base, `${mask},${operands || 0}`);
}

describeWith('s390x-linux-gnu-objdump', 'beside objdump', (objdump) => {
  it('reads every instruction that objdump knows in the same way', () => {
    const known = INSTRUCTIONS.filter(
      ({ mnemonic, withdrawn }) => !withdrawn && !UNKNOWN_TO_OBJDUMP.includes(mnemonic),
    );
    const code = Buffer.concat(known.flatMap(samplesOf));
    const file = join(temporaryFolder({ 'code.bin': code }), 'code.bin');
    const listing = execFileSync(objdump, ['-Dz', '-b', 'binary', '-m', 's390:31-bit', '-M', 'esa', file]);

    const theirs = listing.toString().match(/^ *[0-9a-f]+:\t.*$/gm) ?? [];
    const ours = disassemble(code);

    expect(ours.length).toBe(12 * known.length);
    const differences = ours.filter((line, index) => ourEssence(line) !== theirEssence(theirs[index]));
    expect(differences.map((line) => `${line.text} / ${theirs[ours.indexOf(line)]}`)).toEqual([]);
  });
});
