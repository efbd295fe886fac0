import { z } from 'zod';

export interface FieldSpec {
  /** The assembler symbol. */
  symbol: string;
  /** The TypeScript property; a reserved field has none. */
  name?: string;
  /** As in a DS statement: CLn text, XLn bytes, H, F, A, or AL1 to AL4 for unsigned numbers. */
  type: string;
  summary: string;
  /** The offset that the vendor's manuals give, which is checked against the layout. */
  at?: number;
  /** It takes no room of its own, and is another view of the fields that follow. */
  overlay?: boolean;
  values?: ValueSpec[];
}

/** A named value or bit of a numeric field. */
export interface ValueSpec {
  symbol: string;
  name: string;
  value: number;
  summary: string;
}

export interface BlockSpec {
  /** The TypeScript class. */
  name: string;
  /** The library member that maps it. */
  member: string;
  symbol: string;
  /** `dsect` is a macro that starts a DSECT; `copy` is a COPY member that defines storage in place. */
  form: 'dsect' | 'copy';
  /** Keywords that the vendor's macro takes, and that make no difference here. */
  ignoredKeywords?: string[];
  lengthSymbol: string;
  summary: string;
  ownChoices?: string[];
  fields: FieldSpec[];
}

export interface ControlBlocksSpec {
  blocks: BlockSpec[];
}

const symbol: z.ZodString = z.string().regex(/^[A-Z@#$][A-Z0-9@#$]{0,7}$/, 'expected an assembler symbol');
const property: z.ZodString = z.string().regex(/^[a-z][A-Za-z0-9]*$/, 'expected a camelCase name');

const field: z.ZodType<FieldSpec> = z.strictObject({
  symbol,
  name: property.optional(),
  type: z.string().regex(/^([CX]L[1-9]\d*|[HFA]|AL[1-4])$/, 'expected CLn, XLn, H, F, A, or AL1 to AL4'),
  summary: z.string(),
  at: z.int().min(0).optional(),
  overlay: z.boolean().optional(),
  values: z.array(z.strictObject({ symbol, name: property, value: z.int(), summary: z.string() })).optional(),
});

export const schema: z.ZodType<ControlBlocksSpec> = z.strictObject({
  blocks: z.array(
    z.strictObject({
      name: z.string().regex(/^[A-Z][A-Za-z0-9]*$/, 'expected a class name'),
      member: symbol,
      symbol,
      form: z.enum(['dsect', 'copy']),
      ignoredKeywords: z.array(symbol).optional(),
      lengthSymbol: symbol,
      summary: z.string(),
      ownChoices: z.array(z.string()).optional(),
      fields: z.array(field).min(1),
    }),
  ),
});
