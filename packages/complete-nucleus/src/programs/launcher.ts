import type { LoadModule } from '@complete370/asm370';
import type { Message } from '@complete370/messages/format';
import { TAM } from '@complete370/messages/groups/tam';
import type { Terminal } from '../terminals/terminal.js';
import { roundUp } from './bytes.js';
import type { ProgramAttributes, ProgramCatalog } from './program-catalog.js';
import { LibraryError, type ProgramLibrary } from './program-library.js';
import type { Program } from './program.js';
import { SAVE_AREA_BYTES } from './thread.js';

export type Executable =
  | { readonly kind: 'typescript'; readonly program: Program }
  | { readonly kind: 'module'; readonly module: LoadModule; readonly regionBytes: number };

/** A program that has been found, and that the terminal may run. */
export interface Launch {
  readonly name: string;
  /** `*NAME data`, the program's first input. */
  readonly line: string;
  readonly attributes: ProgramAttributes;
  readonly executable: Executable;
}

export function isLaunch(result: Launch | Message): result is Launch {
  return 'executable' in result;
}

export interface LauncherServices {
  readonly builtIn: ReadonlyMap<string, Program>;
  readonly library: Pick<ProgramLibrary, 'findModule' | 'findProgram'>;
  readonly catalog: Pick<ProgramCatalog, 'attributesOf'>;
  readonly requiresLogon: boolean;
  readonly onLibraryError: (message: Message, cause: string) => void;
}

const LONGEST_NAME: number = 8;
const KILOBYTE: number = 1024;
const PAGE: number = 4 * KILOBYTE;
const LARGEST_REGION: number = 1008 * KILOBYTE;

/** Turns `*NAME data` into a program to run, or into the reason why not. */
export class Launcher {
  readonly #services: LauncherServices;

  constructor(services: LauncherServices) {
    this.#services = services;
  }

  async prepare(line: string, terminal: Pick<Terminal, 'logon'>): Promise<Launch | Message> {
    const name = line.slice(1).split(/[ ,/]/, 1)[0].toUpperCase();
    if (!/^[A-Z][A-Z0-9]*$/.test(name)) {
      return TAM.TAM0008({ program: name.slice(0, 2 * LONGEST_NAME) || '*' });
    }
    if (name.length > LONGEST_NAME) {
      return TAM.TAM0009();
    }
    const { builtIn, catalog, requiresLogon } = this.#services;
    const attributes = await catalog.attributesOf(name);
    const beforeLogon = attributes.beforeLogon || builtIn.get(name)?.beforeLogon;
    if (requiresLogon && terminal.logon === undefined && !beforeLogon) {
      return TAM.TAM0019({ program: name });
    }
    const executable = await this.#find(name, attributes);
    return 'kind' in executable ? { name, line, attributes, executable } : executable;
  }

  async #find(name: string, attributes: ProgramAttributes): Promise<Executable | Message> {
    const { builtIn, library, onLibraryError } = this.#services;
    try {
      const module = builtIn.has(name) ? undefined : library.findModule(name);
      if (module !== undefined) {
        const regionBytes = regionFor(module, attributes);
        return regionBytes > LARGEST_REGION
          ? TAM.TAM0018({ program: name })
          : { kind: 'module', module, regionBytes };
      }
      const program = builtIn.get(name) ?? (await library.findProgram(name));
      return program === undefined ? TAM.TAM0003({ program: name }) : { kind: 'typescript', program };
    } catch (error) {
      if (!(error instanceof LibraryError)) {
        throw error;
      }
      const message = TAM.TAM0004({ program: name });
      onLibraryError(message, error.message);
      return message;
    }
  }
}

/** A region of the program's own is taken as it is; the default grows to fit the module. */
function regionFor(
  { text }: LoadModule,
  { regionKilobytes, defaultRegionKilobytes }: ProgramAttributes,
): number {
  const smallest = roundUp(roundUp(text.length, 8) + SAVE_AREA_BYTES, PAGE);
  return regionKilobytes > 0
    ? regionKilobytes * KILOBYTE
    : Math.max(smallest, defaultRegionKilobytes * KILOBYTE);
}
