import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { assembler, program, sharedSystem } from '../support/monitor.js';
import { DATA, NOW, ROWS, type Row } from './function-rows.js';

interface FunctionSpec {
  readonly name: string;
  readonly suffixes?: readonly string[];
  readonly returnCodes?: object;
}

const SPECS = new URL('../../specs/api/', import.meta.url);
const FUNCTIONS = readdirSync(SPECS).flatMap(
  (file) => (parse(readFileSync(new URL(file, SPECS), 'utf8')) as { functions: FunctionSpec[] }).functions,
);

function specOf(spelling: string): FunctionSpec | undefined {
  return (
    FUNCTIONS.find(({ name }) => name === spelling) ??
    FUNCTIONS.find(({ name, suffixes }) => suffixes?.some((suffix) => name + suffix === spelling))
  );
}

function checksIn(line: string) {
  const [, verb, list = '', expected] = /^\s*(\w+) (?:(\S+) )?=> (\S+)$/.exec(line) ?? [];
  return verb === undefined ? [] : [{ verb, list, expected }];
}

const checksOf = ({ code }: Row) => code.split('\n').flatMap(checksIn);

const mcall = (name: string, list: string) => `MCALL ${name}${list && `,(${list})`}`;

/** The return code of a CALL is taken from its field, and must be in R15 too. */
function call(name: string, list: string): string {
  if (specOf(name)?.returnCodes === undefined) {
    return `CM$CALL ${name}${list && `,(${list})`}`;
  }
  return `MVI RC,255\n CALL ${name},(RC${list && `,${list}`}),VL\n C R15,RC\n BNE 1`;
}

const LINKAGES = [
  { title: 'MCALL by SVC', name: 'CALLS1', setting: 'SAVEAREA=NO', expand: mcall },
  { title: 'MCALL through TLOPENT', name: 'CALLS2', setting: 'SAVEAREA=YES', expand: mcall },
  { title: 'MCALL through COMREG', name: 'CALLS3', setting: 'SAVEAREA=YES,COMREGA=YES', expand: mcall },
  { title: 'CALL', name: 'CALLS4', setting: 'SAVEAREA=NO', expand: call },
];

/** Each result is added to the report that R9 points into. */
function statements(line: string, expand: typeof mcall): string {
  const [check] = checksIn(line);
  if (check === undefined) {
    return line;
  }
  const [area, length] = check.list.split(',');
  const size = Number(length);
  if (check.verb === 'SAY') {
    return `MVC 0(${size},R9),${area}\n LA R9,${size + 1}(,R9)`;
  }
  if (check.verb === 'HEX') {
    return `UNPK 0(${2 * size + 1},R9),${area}(${size + 1})
      TR 0(${2 * size},R9),DIGITS-240
      MVI ${2 * size}(R9),C' '
      LA R9,${2 * size + 1}(,R9)`;
  }
  return `${expand(check.verb, check.list)}\n BAS R8,NOTECODE`;
}

/** One program holds every row, and `*NAME number` runs one. */
function source({ setting, expand }: (typeof LINKAGES)[number]): string {
  const rows = ROWS.map(
    ({ code }, index) => `ROW${index}: BASR R12,0
      USING *,R12
      ${code
        .replaceAll('#', String(index))
        .split('\n')
        .map((line) => statements(line, expand))
        .join('\n')}
      B REPORT
      LTORG
      DS 0H
      DROP R12`,
  );
  return assembler(`MAIN: CSECT
    YREGS
    LR R11,R15
    USING MAIN,R11
    USING DCOMREG,R2
    CMOPBE ${setting}
    MCALL READR,(AREA,11)
    PACK NUMBER,AREA+8(3)
    CVB R3,NUMBER
    MVI AREA,C' '
    MVC AREA+1(79),AREA
    SLL R3,2
    L R3,ROWS(R3)
    L R10,OUTSIDE
    LA R9,RESULTS
    BR R3
    NOTECODE: CVD R15,NUMBER
    UNPK 0(2,R9),NUMBER
    OI 1(R9),X'F0'
    LA R9,3(,R9)
    BR R8
    REPORT: MCALL WRTTD,(RESULTS,L'RESULTS)
    NUMBER: DS D
    RC: DS F
    OUTSIDE: DC A(X'B00000')
    RESULTS: DC CL240' '
    DIGITS: DC C'0123456789ABCDEF'
    ${DATA}
    ROWS: DS 0F
    ${ROWS.map((_, index) => `DC A(ROW${index})`).join('\n')}
    ${rows.join('\n')}
    COMREG
    CMSACB
    END MAIN`);
}

const system = sharedSystem();

beforeAll(async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: NOW });
  system.assembleText('ECHO', program('MCALL READ,(LINE,20)\n MCALL WRTD,(LINE,20)', 'LINE: DS CL20'));
  system.assembleText('TABLE', assembler(`TABLE: CSECT\n DC C'ROWS',A(TABLE)\n END`));
  system.assembleText('ROWSF2', assembler(`ROWSF2: MAPSTART\n MAPF (1,2),3,OFFSET=0,TYPE=Z\n MAPEND\n END`));
  const copier = `LTR R1,R1
    BNZ COPY
    MCALL COEXIT
    COPY: LM R3,R4,0(R1)
    MVC 0(3,R3),0(R4)
    L R13,SAVEAREA+4
    RETURN (14,12),RC=7`;
  system.assembleText('COPIER', program(copier));
  const { store } = await system.home.data();
  for (const { name } of LINKAGES) {
    await store.catalog.defineCluster({ name, key: { offset: 0, length: 3 }, recordSize: 8 });
  }
});

afterAll(() => void vi.useRealTimers());

it('has a row for every function of the specs', () => {
  const called = new Set(ROWS.flatMap(checksOf).map(({ verb }) => specOf(verb)?.name));
  expect(FUNCTIONS.map(({ name }) => name).filter((name) => !called.has(name))).toEqual([]);
});

describe.each(LINKAGES)('$title', (linkage) => {
  beforeAll(async () => {
    system.assembleText(linkage.name, source(linkage));
    const { files } = await system.home.data();
    await files.put('ROWS', { dataSet: linkage.name, access: ['retrieve', 'update', 'add'] });
  });

  it.each(ROWS.map((row, index) => [row.title, row, index] as const))('%s', async (_, row, index) => {
    const terminal = await system.logOn();
    await terminal.enter(`*${linkage.name} ${String(index).padStart(3, '0')}`);
    await row.act?.(terminal);
    if (row.shows !== undefined) {
      expect(terminal.text()).toMatch(row.shows);
      return;
    }
    const results = checksOf(row).map(({ verb, expected }) =>
      specOf(verb) ? expected.padStart(2, '0') : expected,
    );
    expect(terminal.text().trim().split(/\s+/).join(' ')).toBe(results.join(' '));
  });
});
