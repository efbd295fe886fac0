export type FileAccess = 'retrieve' | 'update' | 'add';

/** What makes a VSAM data set known to online programs, under a DD name. */
export interface FileEntry {
  readonly dataSet: string;
  readonly access: readonly FileAccess[];
}
