export type ConstantFamily =
  | 'character'
  | 'digits'
  | 'fixed'
  | 'decimal'
  | 'hexadecimal-float'
  | 'binary-float'
  | 'address'
  | 'base-displacement'
  | 'external';

export interface ConstantType {
  /** The type and its extension, such as `F` or `FD`. */
  readonly name: string;
  readonly family: ConstantFamily;
  /** Without a length modifier. A type that has none takes its length from its value, and no alignment. */
  readonly length?: number;
  readonly longest: number;
  /** The type attribute when a length is given, if that differs. */
  readonly explicitType?: string;
}

const ANY_LENGTH = 65_535;

const FAMILIES: readonly (Omit<ConstantType, 'name'> & { names: string })[] = [
  { names: 'C CA CE CU', family: 'character', longest: ANY_LENGTH },
  { names: 'X B', family: 'digits', longest: ANY_LENGTH },
  { names: 'P Z', family: 'decimal', longest: 16 },
  { names: 'H', family: 'fixed', length: 2, longest: 8, explicitType: 'G' },
  { names: 'F', family: 'fixed', length: 4, longest: 8, explicitType: 'G' },
  { names: 'FD', family: 'fixed', length: 8, longest: 8, explicitType: 'G' },
  { names: 'E EH', family: 'hexadecimal-float', length: 4, longest: 8, explicitType: 'K' },
  { names: 'D DH', family: 'hexadecimal-float', length: 8, longest: 8, explicitType: 'K' },
  { names: 'L LH LQ', family: 'hexadecimal-float', length: 16, longest: 16, explicitType: 'K' },
  { names: 'EB', family: 'binary-float', length: 4, longest: 4, explicitType: 'K' },
  { names: 'DB', family: 'binary-float', length: 8, longest: 8, explicitType: 'K' },
  { names: 'LB', family: 'binary-float', length: 16, longest: 16, explicitType: 'K' },
  { names: 'Y', family: 'address', length: 2, longest: 2, explicitType: 'R' },
  { names: 'A', family: 'address', length: 4, longest: 4, explicitType: 'R' },
  { names: 'AD', family: 'address', length: 8, longest: 8, explicitType: 'R' },
  { names: 'S', family: 'base-displacement', length: 2, longest: 2, explicitType: 'R' },
  { names: 'V Q J', family: 'external', length: 4, longest: 4, explicitType: 'R' },
  { names: 'VD QD JD', family: 'external', length: 8, longest: 8, explicitType: 'R' },
];

export const CONSTANT_TYPES: ReadonlyMap<string, ConstantType> = new Map(
  FAMILIES.flatMap(({ names, ...type }) => names.split(' ').map((name) => [name, { name, ...type }])),
);

/** Its values are expressions in parentheses, not text in quotes. */
export function holdsAddresses({ family }: ConstantType): boolean {
  return family === 'address' || family === 'base-displacement' || family === 'external';
}
