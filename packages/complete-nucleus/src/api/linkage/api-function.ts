import type { Fault } from '../../programs/abend.js';
import type { ControlBlockClass } from '../../programs/control-block.js';

/** C: wait for the user's answer. D: done, end the program. R: return at once. */
export type Suffix = 'C' | 'D' | 'R';

/** A halfword or fullword argument that the function sets. */
export interface NumberField {
  value: number;
}

export interface ApiParameter {
  readonly name: string;
  readonly type: 'halfword' | 'fullword' | 'text' | 'area' | 'block' | 'address' | 'addresses';
  readonly size?: number;
  /** Which argument holds an area's length. */
  readonly lengthIndex?: number;
  readonly block?: ControlBlockClass;
  readonly sets?: boolean;
  /** A halfword of zero on a word boundary is taken for the start of a fullword. */
  readonly orFullword?: boolean;
  readonly optional?: boolean;
  readonly fault: Fault;
}

/** A row of the table that is generated from specs/api. */
export interface ApiFunction {
  readonly name: string;
  readonly code: number;
  readonly spellings: readonly { readonly name: string; readonly suffix?: Suffix }[];
  readonly hasReturnCode: boolean;
  readonly parameters: readonly ApiParameter[];
  readonly surplusFault?: Fault;
}
