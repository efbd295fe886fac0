import type { CodePage } from '@complete370/ebcdic';
import type { ModuleExtent, ProgramStorage } from '../api/linkage/program-storage.js';
import { Area, type Storage } from '../programs/area.js';
import type { ControlBlock, ControlBlockClass } from '../programs/control-block.js';
import type { Access } from '../programs/thread.js';
import type { BatchCall, Piece } from './requests.js';

interface Copy {
  readonly address: number;
  readonly bytes: Buffer;
  readonly isWritable: boolean;
}

/** A copy of what a batch program's operands lead to. It notes each store, to be sent back. */
export class SentStorage implements ProgramStorage, Storage {
  readonly modules: readonly ModuleExtent[];
  readonly stores: Piece[] = [];
  readonly #copies: readonly Copy[];

  constructor(
    { windows, modules }: Pick<BatchCall, 'windows' | 'modules'>,
    readonly codePage: CodePage,
  ) {
    this.modules = modules;
    this.#copies = windows.map((window) => ({ ...window, bytes: Buffer.from(window.bytes, 'base64') }));
  }

  allows(address: number, length: number, access: Access): boolean {
    return length >= 0 && this.#holding(address, length).some((copy) => access === 'read' || copy.isWritable);
  }

  area(address: number, length: number, access: Access): Area | undefined {
    return this.allows(address, length, access) ? new Area(this, address, length) : undefined;
  }

  block<Block extends ControlBlock>(
    kind: ControlBlockClass<Block>,
    address: number,
    access: Access,
  ): Block | undefined {
    return this.allows(address, kind.SIZE, access) ? new kind(this, address, this.codePage) : undefined;
  }

  read(address: number, length: number): Uint8Array {
    const [copy] = this.#holding(address, length);
    return new Uint8Array(copy.bytes.subarray(address - copy.address, address - copy.address + length));
  }

  readByte(address: number): number {
    return this.read(address, 1)[0];
  }

  write(address: number, bytes: Uint8Array): void {
    this.#holding(address, bytes.length).forEach((copy) => copy.bytes.set(bytes, address - copy.address));
    this.stores.push({ address, bytes: Buffer.from(bytes).toString('base64') });
  }

  #holding(address: number, length: number): Copy[] {
    return this.#copies.filter(
      (copy) => address >= copy.address && address + length <= copy.address + copy.bytes.length,
    );
  }
}
