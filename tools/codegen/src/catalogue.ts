import type { ZodType } from 'zod';

/** The way from the top of a spec file to one of its values, such as `['messages', 3, 'id']`. */
export type ValuePath = readonly PropertyKey[];

export interface SpecFile<Spec> {
  /** Relative to the specs folder, with forward slashes. */
  readonly name: string;
  readonly spec: Spec;
  /** Records a fault at the line of a value. */
  readonly report: (path: ValuePath, cause: string) => void;
}

export interface GeneratedFile {
  /** Relative to the generator's output folder. */
  readonly path: string;
  readonly text: string;
}

export type Generator<Spec> = (files: readonly SpecFile<Spec>[]) => GeneratedFile[];

/** One kind of table. Its files are `<name>.yaml` or `<name>/*.yaml` in the specs folder. */
export interface Catalogue<Spec> {
  readonly name: string;
  readonly schema: ZodType<Spec>;
  /** Rules that span entries or files, such as unique ids. */
  check?(files: readonly SpecFile<Spec>[]): void;
  /** By kind of output. The configuration gives each a folder. */
  readonly generators: Readonly<Record<string, Generator<Spec>>>;
}
