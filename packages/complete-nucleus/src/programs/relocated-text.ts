import { relocate, type LoadModule } from '@complete370/asm370';

const MOST_ADDRESSES: number = 8;

const texts: WeakMap<LoadModule, Map<number, Uint8Array>> = new WeakMap();

/** A module's text as loaded at an address. All the programs that load it there share this one copy. */
export function textAt(module: LoadModule, address: number): Uint8Array {
  const byAddress = texts.get(module) ?? new Map<number, Uint8Array>();
  const text = byAddress.get(address) ?? relocate(module, address);
  texts.set(module, byAddress.set(address, text));
  if (byAddress.size > MOST_ADDRESSES) {
    const [oldest] = byAddress.keys();
    byAddress.delete(oldest);
  }
  return text;
}

/** Changes a module in storage, as it is loaded at `address`. Its file stays as it is. */
export function alterText(module: LoadModule, address: number, offset: number, bytes: Uint8Array): void {
  const text = relocate(module, address);
  text.set(bytes, offset);
  module.text.set(relocate({ ...module, text }, -address));
  // Programs that are rolled out still rely on the old copies.
  texts.delete(module);
}
