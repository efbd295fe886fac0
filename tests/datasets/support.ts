import { runBatch, type Api, type FileEntry } from '@complete370/complete-nucleus';
import { codePage } from '@complete370/ebcdic';
import type { ClusterDefinition } from '@complete370/vsam';
import type { SystemOptions, TestSystem } from 'complete370/testing';
import { expect } from 'vitest';
import { assembler, linesOf, program, run, sharedSystem } from '../support/monitor.js';

export const ebcdic = codePage(37);

let count = 0;

export interface TestFile {
  readonly ddName: string;
  readonly name: string;
  /** What is committed, as text. */
  contents(): Promise<string[]>;
}

export const PEOPLE = ['100ADA', '200BOB', '210CYD', '300DOT'];

/** A cataloged cluster under new names. By default it is keyed by three bytes, and holds `PEOPLE`. */
export async function defineFile(
  system: Pick<TestSystem, 'home'>,
  { records = PEOPLE, entry, ...definition }: Partial<ClusterDefinition> & FileOptions = {},
): Promise<TestFile> {
  const ddName = `FILE${++count}`;
  const name = `TEST.${ddName}`;
  const { store, files } = await system.home.data();
  const key = definition.organization === undefined ? { offset: 0, length: 3 } : undefined;
  await store.catalog.defineCluster({ name, key, recordSize: 6, ...definition });
  const dataSet = await store.open(name);
  await store.transact(async (unit) => {
    for (const record of records) {
      await dataSet.insert(ebcdic.encode(record), unit);
    }
  });
  await dataSet.close();
  await files.put(ddName, { dataSet: name, access: ['retrieve', 'update', 'add'], ...entry });
  return {
    ddName,
    name,
    async contents() {
      const opened = await store.open(name, { access: 'read', recordLevelSharing: true });
      const found = [];
      for await (const { record } of opened.browse()) {
        found.push(ebcdic.decode(record));
      }
      await opened.close();
      return found;
    },
  };
}

interface FileOptions {
  readonly records?: readonly string[];
  readonly entry?: Partial<FileEntry>;
}

/** Continues the statements that pass column 71. */
export function continued(source: string): string {
  return source.replace(/^.{72,}$/gm, (line) => {
    const rest = line.slice(71).match(/.{1,56}/g) ?? [];
    return [line.slice(0, 71), ...rest.map((part) => ' '.repeat(15) + part)].join('X\n');
  });
}

/**
 * A program for both places, which can `SAY area,length`. `CODES rpl` says R15 and the feedback code, and
 * `NUMBER register` a register, in decimal. `REC` has 6 bytes and `KEY` 3.
 */
export function source(place: 'online' | 'batch', code: string, data = ''): string {
  const say = place === 'online' ? 'MCALL WRT,(SAYTEXT,70)' : 'WTO MF=(E,SAYLIST)';
  const macros = assembler(`
    MACRO
    &L: SAY &AREA,&LENGTH
    &L: STM 14,1,SAYREGS
    MVC SAYTEXT,=CL70' '
    MVC SAYTEXT(&LENGTH),&AREA
    ${say}
    LM 14,1,SAYREGS
    MEND
    MACRO
    &L: NUMBER &REG
    &L: CVD &REG,SAYWORK
    OI SAYWORK+7,X'0F'
    UNPK SAYCODES(5),SAYWORK
    SAY SAYCODES,5
    MEND
    MACRO
    &L: CODES &RPL
    &L: LR 10,15
    SHOWCB RPL=&RPL,FIELDS=FDBK,AREA=(S,SAYWORK),LENGTH=4
    MH 10,=H'1000'
    A 10,SAYWORK
    NUMBER 10
    MEND`);
  const storage = `
    SAYWORK: DS D
    SAYREGS: DS 4F
    SAYLIST: DC H'74',H'0'
    SAYTEXT: DS CL70
    SAYCODES: DS CL5
    REC: DC CL6' '
    KEY: DC CL3' '`;
  return continued(macros + program(code, storage + '\n' + data));
}

export async function runOnline(system: TestSystem, code: string, data?: string): Promise<string[]> {
  const terminal = await run(system, source('online', code, data));
  const lines = linesOf(terminal).map((line) => line.trim());
  terminal.close();
  return lines;
}

/** What it says, then the system's notes and any abend report. */
export async function runInBatch(
  system: TestSystem,
  code: string,
  data?: string,
  dataDefinitions?: string[],
): Promise<string[]> {
  const name = `JOB${++count}`;
  system.assembleText(name, source('batch', code, data));
  const lines: string[] = [];
  const notes: string[] = [];
  const result = await runBatch({
    home: system.home,
    module: system.home.library.findModule(name) ?? expect.unreachable(),
    dataDefinitions,
    onMessage: (line) => lines.push(line.trim()),
    onNote: (line) => notes.push(line),
  });
  return [...lines, ...notes, ...(result.kind === 'abend' ? [result.report] : [])];
}

/** A shared monitor whose TypeScript programs are written in the tests that run them. */
export function scriptedSystem(options?: SystemOptions) {
  const scripts: ((api: Api) => Promise<void>)[] = [];
  const system = sharedSystem({
    ...options,
    programs: [{ name: 'SCRIPT', run: (api) => (scripts.shift() ?? expect.unreachable())(api) }],
  });

  /** Gives the terminal once the program waits or has ended. */
  async function start(script: (api: Api) => Promise<void>, userId?: string) {
    const terminal = await system.logOn(userId);
    scripts.push(script);
    await terminal.enter('*SCRIPT');
    return terminal;
  }

  /** Gives the program's result or error, once its unit of work has ended. */
  async function perform<Result>(script: (api: Api) => Promise<Result>, userId?: string) {
    let result: Promise<Result> | undefined;
    const terminal = await start(async (api) => void (await (result = script(api))), userId);
    terminal.close();
    return result ?? expect.unreachable(terminal.text());
  }

  return { system, start, perform };
}
