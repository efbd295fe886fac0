import { LIMITS } from '../limits.js';
import type { AddressingMode, ResidenceMode } from '../object/object-module.js';
import type { Awaitable } from './unresolved.js';

/**
 * The start of a stretch of storage. A section is one stretch until a length refers forward: what follows
 * that is a new stretch, which gets its `position` when the length is known.
 */
export interface Stretch extends Awaitable {
  readonly section: Section;
  /** The boundary on which it is sure to lie. */
  readonly alignment: number;
  position?: Location;
}

export interface Location {
  readonly stretch: Stretch;
  readonly offset: number;
}

export type SectionKind = 'CSECT' | 'RSECT' | 'DSECT' | 'COM' | 'DXD' | 'EXTRN' | 'WXTRN';

/** Whatever addresses can be relative to: a section of this assembly, or an external name. */
export class Section {
  readonly start: Stretch = { section: this, alignment: Infinity };
  address: number = 0;
  length: number = 0;
  amode?: AddressingMode;
  rmode?: ResidenceMode;
  /** Set for what a Q-type constant may name. */
  pseudoRegisterAlignment?: number;
  /** The object code, and a mark for each byte of it that was assembled. */
  text?: { readonly bytes: Uint8Array; readonly written: Uint8Array };

  constructor(
    readonly name: string,
    public kind: SectionKind,
  ) {}

  get holdsCode(): boolean {
    return this.kind === 'CSECT' || this.kind === 'RSECT';
  }

  get external(): boolean {
    return this.kind === 'EXTRN' || this.kind === 'WXTRN';
  }

  get limit(): number {
    return this.kind === 'DSECT' ? LIMITS.dummySectionBytes : LIMITS.programBytes;
  }
}
