import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { formatDiagnostic } from '@complete370/asm370';
import {
  buildProgram,
  openHome,
  runBatch,
  type BatchOptions,
  type Home,
} from '@complete370/complete-nucleus/batch';
import { afterAll, beforeAll } from 'vitest';
import { assembler } from '../support/monitor.js';

interface RunOptions extends Pick<BatchOptions, 'parm' | 'signal'> {
  /** Each is `NAME=PATH`. */
  dd?: string[];
  input?: string;
}

/** Wraps statements in the usual linkage. `SHOW register` writes a register in hexadecimal, and changes none. */
export function step(code: string, data = '', name = 'MAIN'): string {
  return assembler(`
    MACRO
    &NAME: SHOW &REG
    &NAME: STM 14,1,SHOWSAVE
    XHEXO &REG,SHOWLINE+4
    WTO MF=(E,SHOWLINE)
    LM 14,1,SHOWSAVE
    MEND
    ${name}: CSECT
    YREGS
    SAVE (14,12)
    LR R12,R15
    USING ${name},R12
    ST R13,SAVEAREA+4
    LA R13,SAVEAREA
    ${code}
    EXIT: SR R15,R15
    EXITRC: L R13,SAVEAREA+4
    RETURN (14,12),RC=(15)
    LTORG
    SAVEAREA: DS 18F
    SHOWSAVE: DS 4F
    SHOWLINE: WTO '12345678',MF=L
    ${data}
    END`);
}

/** One home for all the tests of a file. */
export function sharedBatch() {
  let folder: string;
  let home: Home;
  let files = 0;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'complete370-'));
    home = await openHome(join(folder, 'home'), { adminPassword: 'secret' });
  });
  afterAll(async () => {
    await home.close();
    rmSync(folder, { recursive: true, force: true });
  });

  function build(source: string, name: string) {
    const path = join(folder, `${name}.asm`);
    writeFileSync(path, source);
    const { module, diagnostics } = buildProgram(home, [path]);
    if (module === undefined || diagnostics.length > 0) {
      throw new Error(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n'));
    }
    return module;
  }

  return {
    home: () => home,
    /** A new path, which holds the content if there is one. */
    file(content?: string | Uint8Array, extension = '') {
      const path = join(folder, `file${++files}${extension}`);
      if (content !== undefined) {
        writeFileSync(path, content);
      }
      return path;
    },
    text: (path: string) => readFileSync(path, 'utf8'),
    hex: (path: string) => readFileSync(path).toString('hex'),
    install: (name: string, source: string) => home.library.saveModule(build(source, name)),
    /** `end` is the return code or the abend code. */
    async run(source: string, { dd, input = '', ...options }: RunOptions = {}) {
      const seen = { messages: [] as string[], notes: [] as string[], output: '' };
      const result = await runBatch({
        ...options,
        home,
        module: build(source, 'MAIN'),
        dataDefinitions: dd,
        input: Readable.from([Buffer.from(input)]),
        onMessage: (line) => seen.messages.push(line),
        onNote: (line) => seen.notes.push(line),
        onOutput: (data) => (seen.output += String(data)),
      });
      return result.kind === 'normal'
        ? { ...seen, end: result.returnCode, report: '' }
        : { ...seen, end: result.code, report: result.report };
    },
  };
}
