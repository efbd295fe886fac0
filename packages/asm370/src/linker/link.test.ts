import { expect, it } from 'vitest';
import { link, relocate } from '../index.js';
import { hexOf, moduleOf, objectOf } from '../testing/assemble-text.js';

const main = 'MAIN CSECT\n DC V(SUB),A(MAIN+2)\n END MAIN';
const sub = "LIB CSECT\n ENTRY SUB\n DC F'1'\nSUB DC A(SUB)";

it('resolves external names, and relocates to any address', () => {
  const module = moduleOf(main, sub);
  expect(hexOf(module.text)).toBe('0000000C00000002000000010000000C');
  expect(hexOf(relocate(module, 0x20000))).toBe('0002000C00020002000000010002000C');
});

it('keeps the high bit of an address, and leaves an unresolved weak name zero', () => {
  const module = moduleOf("A CSECT\n WXTRN MAYBE\n DC A(A+X'80000000',MAYBE)");
  expect(hexOf(relocate(module, 0x1000))).toBe('8000100000000000');
});

it('calls the library for undefined names, and for those that its modules need', () => {
  const members = {
    SUB: moduleOf('SUB CSECT\n DC A(SUB)'),
    MID: objectOf('MID CSECT\n DC V(SUB)\n END MID'),
  };
  const findModule = (name) => members[name];
  const { module, severity } = link([objectOf('A CSECT\n DC V(MID)')], { name: 'A', findModule });
  expect([severity, module.entryOffset]).toEqual([0, 0]);
  expect(module.sections.map(({ name }) => name)).toEqual(['A', 'MID', 'SUB']);
  expect(hexOf(module.text)).toBe('000000080000000000000010000000000000001000000000');
});

it('reports a name that nothing defines', () => {
  expect(link([objectOf(main)], { name: 'MAIN' }).diagnostics).toMatchObject([
    { severity: 8, cause: 'The external name SUB is not defined in any module or library' },
  ]);
});

it('obeys INCLUDE, ENTRY, ALIAS, MODE, ORDER and NAME', () => {
  const control =
    ' INCLUDE SYSLIB(MAIN,\n  LIB)\n ORDER LIB\n entry sub\n ALIAS MAIN,OTHER\n MODE AMODE(31),RMODE(ANY)\n NAME NEW(R)';
  const members = { MAIN: objectOf(main), LIB: objectOf(sub) };
  const result = link([], { name: 'OLD', control, findModule: (name, dd) => dd && members[name] });
  expect(result.map()).toMatchInlineSnapshot(`
    "Module NEW

    Offset  Length  Type     Name
    000000  000008  CSECT    LIB
    000004            ENTRY  SUB
    000008  000008  CSECT    MAIN
    000008          ALIAS    MAIN
    000004          ALIAS    OTHER

    Entry offset  000004
    Total length  000010
    Attributes    AMODE 31, RMODE ANY
    "
  `);
});

it('replaces a section of a load module, and binds its users to the new one', () => {
  const old = moduleOf(main, sub);
  const members = { OLD: old, NEW: objectOf("NEW CSECT\n ENTRY SUB\nSUB DC F'2'") };
  const control = ' REPLACE LIB\n INCLUDE LIB(OLD,NEW)';
  const { module, severity } = link([], { name: 'MAIN', control, findModule: (name) => members[name] });
  expect(severity).toBe(0);
  expect(hexOf(module.text)).toBe('00000008000000020000000200000000');
});

it('keeps the first of two sections with one name', () => {
  const old = moduleOf("A CSECT\n DC A(B)\nB CSECT\n DC F'1'");
  const { module } = link([objectOf("B CSECT\n DC F'2'"), old], { name: 'A' });
  expect(hexOf(relocate(module, 0x100))).toBe('00000002000000000000010000000000');
  expect(module.entryOffset).toBe(8);
});

it('renames with CHANGE', () => {
  const findModule = (name) => objectOf(name === 'MAIN' ? main : `${name} CSECT\n DS F`);
  const { module } = link([], { name: 'A', control: ' CHANGE SUB(OTHER)\n INCLUDE MAIN', findModule });
  expect(module.sections.map(({ name }) => name)).toEqual(['MAIN', 'OTHER']);
});

it('links a load module again to the same bytes', () => {
  const module = moduleOf(main, sub, 'Q CSECT\nA DXD F\nB DXD D\n DC Q(B)\n CXD\n DC A(C)\nC COM\n DS F');
  expect(link([module], { name: 'TEST' }).module).toEqual(module);
});

it('shares common areas and pseudo-registers', () => {
  const module = moduleOf(
    'A CSECT\n DC A(C),Q(X)\nX DXD C\nC COM\n DS F',
    'B CSECT\n DC A(C),Q(Y)\n CXD\nY DXD F\nC COM\n DS 4F',
  );
  expect(module.sections.at(-1)).toMatchObject({ kind: 'common', offset: 24, length: 16 });
  expect(hexOf(module.text.subarray(0, 20))).toBe('0000001800000000000000180000000400000008');
});

it('takes its attributes from the sections', () => {
  const high = 'A RSECT\nA AMODE 31\nA RMODE ANY\n BR 14';
  expect(moduleOf(high)).toMatchObject({ amode: 31, rmode: 'ANY', reentrant: true });
  expect(moduleOf(high, sub)).toMatchObject({ amode: 31, rmode: 24, reentrant: false });
});

it('obeys statements that the source punches', () => {
  expect(moduleOf("A CSECT\n BR 14\n PUNCH ' ALIAS B'").aliases).toEqual([{ name: 'B', offset: 0 }]);
});

it.each([
  [' FROB A', 'FROB is not a linkage editor statement'],
  [' INCLUDE LIB(NONE)', 'LIB(NONE) was not found'],
  [' INCLUDE LIB(A', 'INCLUDE needs operands'],
  [' ENTRY NONE', 'The entry point NONE is not'],
  [' MODE AMODE(64)', 'MODE takes'],
])('refuses the statement%s', (statement, cause) => {
  const { diagnostics } = link([objectOf(sub)], { name: 'A', control: `* first\n${statement}` });
  expect(diagnostics).toMatchObject([{ line: 2, severity: 8, cause: expect.stringContaining(cause) }]);
});
