import type { LoadModule } from '@complete370/asm370';
import type { CodePage } from '@complete370/ebcdic';
import type { ConsoleLog } from '../operator/console-log.js';
import type { OsHost } from '../os/host.js';
import { OS_SERVICES } from '../os/services.js';
import { OsSupervisor } from '../os/supervisor.js';
import { Svc } from '../os/svc-numbers.js';
import { abendSite } from '../programs/abend-report.js';
import { Abend } from '../programs/abend.js';
import { fitted } from '../programs/area.js';
import { BLANK, toBytes } from '../programs/bytes.js';
import type { ControlBlockClass } from '../programs/control-block.js';
import { MonitorCall, systemArea, type SystemIdentity } from '../programs/low-storage.js';
import { programCheck } from '../programs/run-thread.js';
import { Thread } from '../programs/thread.js';
import type { AnyExitData, ExitCode } from './exit.js';

export interface ExitLinkage {
  readonly block: ControlBlockClass;
  readonly direct: boolean;
}

export interface ModuleExitServices {
  readonly sysparms: SystemIdentity;
  readonly codePage: CodePage;
  readonly console: Pick<ConsoleLog, 'note'>;
}

/** A copy of the module in storage of its own, and the registers with which each call enters it. */
interface Instance {
  readonly os: OsSupervisor;
  readonly registers: Int32Array;
  readonly psw: Thread['cpu']['psw'];
  readonly parameters: number;
}

const FREE_BYTES: number = 256 * 1024;
const MOST_INSTRUCTIONS: number = 5_000_000;
const MOST_SERVICES: number = 100;
const MOST_LINES: number = 16;
const LINE_BYTES: number = 80;
const LAST_PARAMETER: number = 1 << 31;
/** In the parameter area: three addresses, the count of lines, the lines, and the block. */
const Offset = { count: 12, lines: 16, block: 16 + MOST_LINES * LINE_BYTES } as const;

/** Those that never wait, and need nothing of a host but its console. */
const SERVICES: ReadonlySet<number> = new Set([
  Svc.GetmainList,
  Svc.FreemainList,
  Svc.StorageBelow,
  Svc.Storage,
  Svc.Time,
  Svc.Abend,
  Svc.Wto,
  MonitorCall.Storage,
]);

/** An exit that is a load module. Its storage lasts from call to call, but not beyond a failure. */
export class ModuleExit implements ExitCode {
  readonly #module: LoadModule;
  readonly #linkage: ExitLinkage;
  readonly #services: ModuleExitServices;
  #instance: Instance | undefined;

  constructor(module: LoadModule, linkage: ExitLinkage, services: ModuleExitServices) {
    this.#module = module;
    this.#linkage = linkage;
    this.#services = services;
  }

  run(data: AnyExitData, lines: readonly string[]): number {
    const instance = (this.#instance ??= this.#load());
    const { cpu, codePage } = instance.os.thread;
    const block = new this.#linkage.block(cpu, instance.parameters + Offset.block, codePage);
    const fields = Object.assign(block, data) as AnyExitData;
    const given = Object.keys(data).map((field) => [field, fields[field]] as const);
    this.#enter(instance, lines.slice(0, MOST_LINES));
    try {
      runToReturn(instance.os);
    } catch (error) {
      if (error instanceof Abend) {
        error.site ??= abendSite(instance.os.thread, cpu.psw.address - cpu.instructionLength);
      }
      this.release();
      throw error;
    }
    // A value that was cut to fit its field stays whole, unless the exit has changed it.
    for (const [field] of given.filter(([field, value]) => fields[field] !== value)) {
      data[field] = fields[field];
    }
    return cpu.gpr[15];
  }

  release(): void {
    this.#instance?.os.thread.cpu.release();
    this.#instance = undefined;
  }

  #load(): Instance {
    const { sysparms, codePage, console } = this.#services;
    const { name, text } = this.#module;
    const thread = new Thread({
      codePage,
      systemArea: systemArea(sysparms, codePage),
      bytesBelow: FREE_BYTES * (1 + Math.ceil(text.length / FREE_BYTES)),
      bytesAbove: 0,
    });
    const loaded = thread.load(this.#module);
    const parameters = thread.region.reserve(Offset.block + this.#linkage.block.SIZE, 'below')?.address;
    if (loaded === undefined || parameters === undefined || !thread.enter(loaded)) {
      throw new Error('it does not fit in its region');
    }
    const write = (line: string): void => console.note(`${name}: ${line}`);
    const reply = (): Promise<undefined> => Promise.resolve(undefined);
    const host: Partial<OsHost> = { isOnline: true, console: { write, note: write, reply } };
    const { address, amode, cc, mask } = thread.cpu.psw;
    const os = new OsSupervisor(thread, host as OsHost, () => undefined);
    return { os, parameters, registers: thread.cpu.gpr.slice(), psw: { address, amode, cc, mask } };
  }

  #enter({ os, parameters, registers, psw }: Instance, lines: readonly string[]): void {
    const { cpu, codePage } = os.thread;
    const list = [
      parameters + Offset.block,
      parameters + Offset.lines,
      (parameters + Offset.count) | LAST_PARAMETER,
    ];
    list.forEach((address, index) => cpu.writeWord(parameters + 4 * index, address));
    cpu.write(parameters + Offset.count, toBytes(lines.length, 2));
    lines.forEach((line, index) =>
      cpu.write(
        parameters + Offset.lines + index * LINE_BYTES,
        fitted(codePage.encode(line, '?'), LINE_BYTES, BLANK),
      ),
    );
    cpu.gpr.set(registers);
    cpu.gpr[1] = this.#linkage.direct ? parameters + Offset.block : parameters;
    Object.assign(cpu.psw, psw);
  }
}

function runToReturn(os: OsSupervisor): void {
  for (let services = 0; services <= MOST_SERVICES; services++) {
    const stop = os.thread.cpu.run(MOST_INSTRUCTIONS);
    if (stop.kind === 'check') {
      throw programCheck(stop.code);
    }
    if (stop.kind === 'budget') {
      throw new Error(`it has not returned after ${MOST_INSTRUCTIONS} instructions`);
    }
    if (stop.number === MonitorCall.Exit) {
      return;
    }
    if (!SERVICES.has(stop.number)) {
      throw new Error(`an exit cannot call the API or issue SVC ${stop.number}`);
    }
    void OS_SERVICES[stop.number]?.(os);
  }
  throw new Error(`it has not returned after ${MOST_SERVICES} SVCs`);
}
