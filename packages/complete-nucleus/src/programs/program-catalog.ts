import type { RecordView } from '../system-data/record-view.js';

/** What is cataloged for a program. A program needs no entry to run. */
export interface ProgramEntry {
  /** RG. Zero, or none, takes that of `$DEFAULT`. */
  readonly regionKilobytes?: number;
  /** TG. The default is DEFAULT. */
  readonly threadGroup?: string;
  /** PG. The default is DEFAULT. */
  readonly taskGroup?: string;
  /** PV. */
  readonly privileged?: boolean;
  /** UR: every user may start it, whatever the user's own list of programs says. */
  readonly unrestricted?: boolean;
  /** AF. It is kept, and has no effect: all programs run on one system thread. */
  readonly taskAffinity?: boolean;
  /** BL: it may run before a user has logged on. */
  readonly beforeLogon?: boolean;
  /** With this, it is on the menu of every user who has no menu of their own. */
  readonly menuText?: string;
}

export interface ProgramAttributes extends ProgramEntry {
  readonly regionKilobytes: number;
  readonly defaultRegionKilobytes: number;
  readonly isCataloged: boolean;
}

/** The entry that stands in for those of programs that have none. */
export const DEFAULT_ENTRY: string = '$DEFAULT';

export class ProgramCatalog {
  constructor(readonly entries: RecordView<ProgramEntry>) {}

  async attributesOf(name: string): Promise<ProgramAttributes> {
    const [own, defaults] = await Promise.all([this.entries.get(name), this.entries.get(DEFAULT_ENTRY)]);
    return {
      ...(own ?? defaults),
      regionKilobytes: own?.regionKilobytes ?? 0,
      isCataloged: own !== undefined,
      defaultRegionKilobytes: defaults?.regionKilobytes ?? 0,
    };
  }
}
