import { expect, it } from 'vitest';
import { ATTRIBUTE_TEXTS, encodeInstruction, findInstruction, findOpcode, INSTRUCTIONS } from '../index.js';
import { loaded, ORIGIN } from '../testing/code.js';

const find = (mnemonic: string) => findInstruction(mnemonic) ?? expect.unreachable();

it('describes an opcode', () => {
  expect(findOpcode('1a')).toMatchObject({
    mnemonic: 'AR',
    name: 'Add register',
    format: 'RR',
    syntax: 'R1,R2',
  });
  expect(ATTRIBUTE_TEXTS[find('AR').attributes[0]]).toBe('Condition code is set');
});

it.each([
  ['B205', 'STCK'],
  ['A74', 'BRC'],
  ['A704', 'BRC'],
  ['84', 'BRXH'],
  ['FF', undefined],
  ['B2', undefined],
])('finds opcode %s to be %s', (opcode, mnemonic) => {
  expect(findOpcode(opcode)?.mnemonic).toBe(mnemonic);
});

it('encodes the mask that an extended mnemonic implies', () => {
  expect([...encodeInstruction(find('bnhr'), { R2: 14 })]).toEqual([0x07, 0xde]);
  expect([...encodeInstruction(find('JLU'), { RI2: -1 })]).toEqual([0xc0, 0xf4, 0xff, 0xff, 0xff, 0xff]);
});

it('refuses a value that does not fit', () => {
  expect(() => encodeInstruction(find('L'), { D2: 4096 })).toThrow('4096 does not fit field D2 of L');
});

it('raises the promised exception for each instruction that is not executed', () => {
  const cpu = loaded([]);
  for (const instruction of INSTRUCTIONS.filter(({ executed, withdrawn }) => !executed && !withdrawn)) {
    const privileged = instruction.attributes.some((attribute) => attribute.endsWith('privileged'));
    cpu.write(ORIGIN, encodeInstruction(instruction, {}));
    cpu.psw.address = ORIGIN;
    expect(cpu.step(), instruction.mnemonic).toEqual({ kind: 'check', code: privileged ? 2 : 1 });
  }
});
