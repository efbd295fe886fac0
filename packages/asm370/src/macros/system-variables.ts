import type { MacroValue } from './built-ins.js';
import type { Scope } from './scope.js';

/** What the system variable symbols tell about the assembly as a whole. */
export interface SystemFacts {
  readonly fileName: string;
  readonly sysparm: string;
  readonly started: Date;
  highestNoteSeverity: number;
  nextStatementNumber(): number;
}

type SystemVariable = (scope: Scope, facts: SystemFacts) => MacroValue | undefined;

function digits(value: number, count: number): string {
  return String(value).padStart(count, '0');
}

/** `YYYY-MM-DD HH:MM:SS.mmm`, in local time. */
export function localTimestamp(date: Date): string {
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return shifted.toISOString().replace('T', ' ').slice(0, -1);
}

function started(pattern: RegExp, replacement: string): SystemVariable {
  return (_, facts) => localTimestamp(facts.started).replace(pattern, replacement);
}

export const SYSTEM_VARIABLES: ReadonlyMap<string, SystemVariable> = new Map(
  Object.entries<SystemVariable>({
    SYSNDX: ({ invocation }) => invocation && digits(invocation.serial, 4),
    SYSECT: ({ invocation }) => invocation?.section.name,
    SYSSTYP: ({ invocation }) => invocation?.section.kind,
    SYSLOC: ({ invocation }) => invocation?.section.counter,
    SYSNEST: ({ depth }) => depth,
    SYSSEQF: ({ invocation }) => invocation?.call.from.source.lines[0].slice(72, 80).trim(),
    SYSM_SEV: ({ innerNoteSeverity }) => digits(innerNoteSeverity, 3),
    SYSM_HSEV: (_, facts) => digits(facts.highestNoteSeverity, 3),
    SYSSTMT: (_, facts) => digits(facts.nextStatementNumber(), 8),
    SYSPARM: (_, facts) => facts.sysparm,
    SYSDATE: started(/^..(..)-(..)-(..).*/, '$2/$3/$1'),
    SYSDATC: started(/^(....)-(..)-(..).*/, '$1$2$3'),
    SYSTIME: started(/.* (..):(..).*/, '$1.$2'),
    SYSCLOCK: () => new Date().toISOString().replace('T', ' ').replace('Z', '000'),
    SYSASM: () => 'COMPLETE370 ASSEMBLER',
    SYSVER: () => '1.6.0',
    SYSTEM_ID: () => 'COMPLETE370',
    SYSJOB: () => '(NOJOB)',
    SYSSTEP: () => '(NOSTEP)',
    SYSOPT_DBCS: () => 0,
    SYSOPT_RENT: () => 0,
    SYSOPT_XOBJECT: () => 0,
    SYSOPT_OPTABLE: () => 'ESA',
    SYSIN_DSN: (_, facts) => facts.fileName,
  }),
);

/** The names of data sets, members and volumes, which do not exist here. */
export const DATA_SET_VARIABLE: RegExp = /^SYS(ADATA|IN|LIB|LIN|PRINT|PUNCH|TERM)_(DSN|MEMBER|VOLUME)$/;

/** &SYSMAC(n): the macro that lies `levels` calls further out. */
export function macroNameAt(scope: Scope, levels: number): string {
  if (levels > 0) {
    return scope.invocation === undefined ? '' : macroNameAt(scope.invocation.caller, levels - 1);
  }
  return scope.invocation?.definition.name ?? 'OPEN CODE';
}
