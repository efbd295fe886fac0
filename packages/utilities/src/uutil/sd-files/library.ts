import type { Api, ExitData, SdFile, SdFileEntry } from '@complete370/complete-nucleus';
import { USD } from '@complete370/messages/groups/usd';
import { problem, type Dialog, type Problem } from '../../toolkit/index.js';

type Operation = 'SHOW' | 'UPDATE' | 'DELETE';

interface Guard {
  call(data: ExitData<'UUSEX1'>): { readonly returnCode: number };
}

/** The SD files of all terminals, behind the security rules and the exit UUSEX1. */
export class SdLibrary {
  readonly api: Api;
  readonly #exit: Guard;

  constructor(
    readonly dialog: Dialog,
    exit: Guard,
  ) {
    this.api = dialog.api;
    this.#exit = exit;
  }

  refusal({ name, terminalId }: SdFileEntry, operation: Operation): Problem | undefined {
    // Whichever program opens a temporary file deletes it at its end.
    if (name.startsWith('&&') && operation !== 'DELETE') {
      return problem(USD.USD0010(), { detail: 'It is temporary.' });
    }
    if (!this.api.security.permits('SDFILE', name, 'UPDATE')) {
      return problem(USD.USD0010(), { detail: 'A security rule protects it.' });
    }
    const userId = this.api.session.user?.id ?? '';
    const { returnCode } = this.#exit.call({ fileName: name, ownerId: terminalId, userId, operation });
    return returnCode === 0 ? undefined : problem(USD.USD0010());
  }

  /** Opens the file anew for each action, since its program may delete it whenever this one waits. */
  async using<Result>(
    { name, terminalId }: SdFileEntry,
    act: (file: SdFile) => Promise<Result>,
  ): Promise<Result | Problem> {
    const file = await this.api.sdFiles.open(name, { owner: terminalId });
    return file === undefined ? problem(USD.USD0005()) : act(file).finally(() => file.close());
  }
}
