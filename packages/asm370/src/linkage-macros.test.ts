import { Cpu } from '@complete370/cpu370';
import { expect, it } from 'vitest';
import { relocate, symbolsOf } from './index.js';
import { codeOf, faultsOf, hexOf, moduleOf } from './testing/assemble-text.js';

const LOAD_ADDRESS = 0x10000;

it.each([
  ['SAVE (14,12)', '90ECD00C'],
  ['SAVE (R2,R5)', '9025D01C'],
  ['SAVE (15)', '50FD0010'],
  ['SAVE (2,5),T', '90E5D00C'],
  ['SAVE (R6,R7),T', '90EFD00C9067D02C'],
  ['SAVE (14,12),,*', '47F0F00A04D4C1C9D54090ECD00C'],
  ["SAVE (14,12),,'A''B'", '47F0F00803C17DC290ECD00C'],
  ['RETURN', '07FE'],
  ['RETURN (14,12),RC=8', '98ECD00C41F0000807FE'],
  ['RETURN (R14,R12),RC=(R15)', '58ED000C980CD01407FE'],
  ['RETURN (2,3),T,RC=(4)', '18F49823D01C9601D00F07FE'],
  ['CALL (15)', '05EF'],
  ['CALL (R3),ID=7', '18F305EF47000007'],
  ['CALL ,(1,,3),VL,MF=L', '000000010000000080000003'],
])('expands %s', (call, bytes) => {
  expect(codeOf(`MAIN CSECT\n ${call}\n REGS\n YREGS`)).toBe(bytes);
});

it.each([
  ['(A,B),VL', ['A', 'B'], true],
  ['(A,(5))', ['A', 'B'], false],
  ['((R5),(R5)),VL', ['B', 'B'], true],
  ['(A,(5)),VL,MF=(E,LIST)', ['A', 'B'], true],
  ['(,A),MF=(E,(6))', ['LIST', 'A'], false],
])('passes the list of CALL SUB,%s', (operands, names, marked) => {
  const main = `
    MAIN     CSECT
             BALR  12,0
             USING *,12
             LA    5,B
             LA    6,LIST
             CALL  SUB,${operands}
             SVC   2
    LIST     CALL  ,(LIST,0),MF=L
    A        DS    F
    B        DS    F
             YREGS
  `;
  const module = moduleOf(main, 'SUB CSECT\n SVC 1\n BR 14');
  const cpu = new Cpu({ storageBytes: 0x20000, translate: 'never' });
  cpu.write(LOAD_ADDRESS, relocate(module, LOAD_ADDRESS));
  cpu.psw.address = LOAD_ADDRESS;
  cpu.psw.amode = 31;

  const expected = Buffer.alloc(8);
  names.forEach((name, index) => {
    const offset = symbolsOf(module).symbols.find((symbol) => symbol.name === name)?.offset ?? NaN;
    expected.writeUInt32BE(LOAD_ADDRESS + offset + (marked && index === 1 ? 0x80000000 : 0), 4 * index);
  });
  expect(cpu.run(100)).toEqual({ kind: 'svc', number: 1 });
  expect(hexOf(cpu.read(cpu.gpr[1], 8))).toBe(hexOf(expected));
  expect(cpu.run(100)).toEqual({ kind: 'svc', number: 2 });
});

it.each(['SAVE', 'CALL', 'CALL X,(A),LV', 'CALL X,MF=E'])('refuses %s', (call) => {
  expect(faultsOf(` ${call}`)).toEqual([expect.stringMatching(/^1:2 12 .*(SAVE|CALL)/)]);
});
