import { CatalogedFile } from '../datasets/cataloged-file.js';
import type { ProgramFiles } from '../datasets/program-files.js';
import { TfFiles } from '../datasets/tf-files.js';

export interface FileOptions {
  /** With `read`, other processes can go on reading a file whose SHAREOPTIONS are 1. The default is `update`. */
  readonly access?: 'read' | 'update';
  readonly password?: string;
}

/** The files of the file catalog. */
export class FilesApi {
  /** TFGET and its family. */
  readonly tf: TfFiles;
  readonly #files: () => ProgramFiles;

  constructor(files: () => ProgramFiles) {
    this.#files = files;
    this.tf = new TfFiles(files);
  }

  /** Rejects with a `FileError` or a `VsamError`. */
  async open(ddName: string, { access = 'update', password }: FileOptions = {}): Promise<CatalogedFile> {
    const files = this.#files();
    const file = await files.open({ ddName: ddName.toUpperCase(), forUpdate: access === 'update', password });
    return new CatalogedFile(file, () => files.close(file));
  }
}
