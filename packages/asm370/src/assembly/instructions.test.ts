import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTRUCTIONS, type Instruction, type Operand } from '@complete370/cpu370';
import { describeWith, temporaryFolder } from '@complete370/testing';
import { expect, it } from 'vitest';
import { codeOf, faultsOf, hexOf } from '../testing/assemble-text.js';

it.each([
  ['LR 1,2', '1812'],
  ['L 1,4(2,3)', '58123004'],
  ['L 1,4(2)', '58120004'],
  ['L 1,4(,3)', '58103004'],
  ['L 1,FIELD(2)', '5812C100'],
  ['LA 1,4095', '41100FFF'],
  ['STM 14,12,12(13)', '90ECD00C'],
  ['SLL 1,2', '89100002'],
  ["MVI FIELD+1,C' '", '9240C101'],
  ["NI 0(1),255-X'80'", '947F1000'],
  ['MVC FIELD,0(1)', 'D204C1001000'],
  ['MVC FIELD+1(2),FIELD', 'D201C101C100'],
  ['MVC 0(0,1),0(2)', 'D20010002000'],
  ["MVC 0(L'FIELD,1),FIELD", 'D2041000C100'],
  ['MVC FIELD-T(,1),0(2)', 'D20411002000'],
  ['AP FIELD,FIELD(1)', 'FA40C100C100'],
  ['SRP FIELD,64-2,5', 'F045C100003E'],
  ['BNE *+8', '4770C008'],
  ['J FIELD', 'A7F40080'],
  ['LARL 1,FIELD', 'C01000000080'],
  ['AHI 1,-1', 'A71AFFFF'],
  ['SVC 13', '0A0D'],
  ['PR no operands', '0101'],
  ['la 1,field', '4110C100'],
  ['LA 1,(2+3)*4/3-7/0', '41100006'],
])('assembles %s', (statement, bytes) => {
  expect(codeOf(`T CSECT\n USING T,12\n ${statement}\n ORG T+256\nFIELD DS PL5`)).toBe(bytes);
});

it('aligns an instruction with a zero byte', () => {
  expect(codeOf(" DC X'FF'\n BR 14")).toBe('FF0007FE');
});

it.each([
  ['L 16,0', '2:4 8 A register must be from 0 to 15, not 16'],
  ['L 1,NOWHERE', '2:6 8 Undefined symbol NOWHERE'],
  ['LR R1,2', '2:5 8 Undefined symbol R1; YREGS defines the register names'],
  ['L 1,T', '2:6 8 Not addressable: no USING covers T'],
  ['L 1,T(,2)', '2:6 8 With an explicit base register, the displacement must be absolute'],
  ['L 1,4096(,2)', '2:6 8 A displacement must be from 0 to 4095, not 4096'],
  ['LM 1,2,0(,3)', '2:12 8 This operand takes a base register only, as in 0(R1)'],
  ['MVC 0(257,1),0(2)', '2:8 8 The length must be from 0 to 256, not 257'],
  ['MVI 0(1),256', '2:11 8 The immediate value must be from -128 to 255, not 256'],
  ['LR 1', '2:6 8 LR takes 2 operands: R1,R2'],
  ['LR 1, 2', '2:7 8 Expected a symbol or a number after the comma; a blank ends the operands'],
  ['LR 1,T', '2:7 8 Expected an absolute value, but this is an address'],
  ['J *+1', '2:4 8 The target is at an odd address'],
  ["LHI 1,X'8000'", '2:8 4 32768 does not fit a signed field, and acts as -32768'],
  ['FROB 1', '2:2 8 Unknown operation FROB: no instruction, and no macro in any library'],
])('reports %s', (statement, fault) => {
  expect(faultsOf(`T CSECT\n ${statement}`)).toEqual([fault]);
});

/** Registers 0, 4, 8 and 12 suit every pair and every floating-point operand. */
function writtenOperand(operand: Operand, position: number, here: string) {
  if (operand.kind === 'storage') {
    const inner = operand.length ? '5,' : operand.index ? '7,' : '';
    return `${0x123 + position}(${inner}${9 + position})`;
  }
  return { register: `${4 * (position + 1)}`, mask: '5', immediate: '9', relative: `${here}+24` }[
    operand.kind
  ];
}

function written({ mnemonic, operands }: Instruction, here: string) {
  return ` ${mnemonic.toLowerCase()} ${operands.map((operand, index) => writtenOperand(operand, index, here)).join()}`;
}

describeWith('s390x-linux-gnu-as', 'beside the GNU assembler', (gnu) => {
  it('encodes every instruction that both know in the same way', () => {
    const folder = temporaryFolder();
    const run = (instructions: readonly Instruction[]) =>
      execFileSync(gnu, ['-m31', '-mesa', '-o', join(folder, 'gnu.o')], {
        input: instructions.map((instruction) => `${written(instruction, '.')}\n`).join(''),
        stdio: 'pipe',
      });
    // To GNU, JLH and JLE are not long jumps, but "low or high" and "low or equal".
    const current = INSTRUCTIONS.filter(
      ({ withdrawn, mnemonic }) => !withdrawn && !/^JL[HE]$/.test(mnemonic),
    );
    let refused: number[] = [];
    try {
      run(current);
    } catch (error) {
      refused = [...String(error).matchAll(/:(\d+): Error/g)].map(([, line]) => Number(line) - 1);
    }
    const shared = current.filter((_, index) => !refused.includes(index));
    run(shared);
    execFileSync(gnu.replace(/as$/, 'objcopy'), ['-O', 'binary', 'gnu.o', 'gnu.bin'], { cwd: folder });
    const theirs = readFileSync(join(folder, 'gnu.bin'));

    let offset = 0;
    const expected = shared.map(
      ({ mnemonic, length }) => `${mnemonic} ${hexOf(theirs.subarray(offset, (offset += length)))}`,
    );
    expect(
      shared.map((instruction) => `${instruction.mnemonic} ${codeOf(written(instruction, '*'))}`),
    ).toEqual(expected);
    expect(shared.length).toBeGreaterThan(0.85 * current.length);
  });
});
