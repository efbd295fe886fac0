import { addToField } from '../bytes.js';
import { unpackDebugData } from '../module/debug-lookup.js';
import { externalNames, type LoadModule } from '../module/load-module.js';
import type { ExternalSymbol, ObjectModule, ObjectRelocation } from '../object/object-module.js';

/** Undoes the linking of a module, so that its sections can be replaced or moved one by one. */
export function moduleAsObject(module: LoadModule): ObjectModule {
  const text = new Uint8Array(module.text);
  const symbols: ExternalSymbol[] = module.sections.map((section) => ({
    ...section,
    address: section.offset,
  }));
  const addresses = externalNames(module.sections);
  const sectionAt = (offset: number): number =>
    module.sections.findLastIndex((section) => section.offset <= offset);

  const registers = new Map<unknown, { index: number; offset: number }>();
  for (const register of module.pseudoRegisters) {
    registers.set(register.name, { index: symbols.push(register) - 1, offset: register.offset });
  }
  const references = new Map<string, number>();
  const referenceTo = (name: string): number => {
    const weak = module.unresolved.some((symbol) => symbol.name === name && symbol.weak);
    const index = references.get(name) ?? symbols.push({ kind: 'reference', name, weak }) - 1;
    references.set(name, index);
    return index;
  };

  const relocations = module.relocations.map(({ offset, target, ...field }): ObjectRelocation => {
    const relocation = { ...field, section: sectionAt(offset), address: offset };
    const takeOut = (amount: number): void =>
      addToField(text, offset, field.length, field.negative ? amount : -amount);
    if (field.type === 'Q') {
      takeOut(registers.get(target)?.offset ?? 0);
      return { ...relocation, target: registers.get(target)?.index };
    }
    if (typeof target === 'string') {
      takeOut(addresses.get(target) ?? 0);
      return { ...relocation, target: referenceTo(target) };
    }
    return { ...relocation, target };
  });

  return {
    symbols,
    labels: module.sections.flatMap(({ labels }, section) =>
      labels.map(({ name, offset }) => ({ name, section, address: offset })),
    ),
    text: module.sections.map(({ offset, length }, section) => ({
      section,
      address: offset,
      bytes: text.subarray(offset, offset + length),
    })),
    relocations,
    entry: { target: sectionAt(module.entryOffset), address: module.entryOffset },
    debug: unpackDebugData(module),
  };
}
