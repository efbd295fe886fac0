import { readSysparms, SysparmError } from '../config/index.js';

export const FILE_NAME = '/home/site/sysparm.txt';

export function read(content: string | Uint8Array, ...overrides: string[]) {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return readSysparms({ file: { name: FILE_NAME, bytes }, overrides });
}

export function sysparmsOf(content: string | Uint8Array, ...overrides: string[]) {
  return read(content, ...overrides).sysparms;
}

export function errorOf(content: string | Uint8Array, ...overrides: string[]): SysparmError {
  try {
    read(content, ...overrides);
  } catch (error) {
    if (error instanceof SysparmError) {
      return error;
    }
    throw error;
  }
  throw new Error('The sysparms were accepted');
}

/** Each fault as `[line, keyword, value]`. */
export function faultsOf(content: string) {
  return errorOf(content).faults.map(({ line, message }) => [
    line,
    message.operands.keyword,
    message.operands.value,
  ]);
}

export const SITE_FILE = `* Production system
WORKLOAD-AVERAGE=100
WORKLOAD-MAXIMUM=1000
ADACALLS=20
ADASVC=47
BUFFERPOOL=(064,030,20,ANY)
BUFFERPOOL=(6K,005,02,ANY)
ROLL-BUFFERPOOL=(048K,04,04,DS)
TASK-GROUP=(DEFAULT,6)
THREAD-GROUP=(DEFAULT,(DEFAULT,252,06,15,28,N))
THSIZEABOVE=1024
STARTUPPGM='NATRDEVS NDVS1'
RESIDENTPAGE=NATRDEVS
RESIDENTPAGE=(TLSPLISN,$SOCKLST)
SERVER=(OPERATOR,TLINOPER)       the operator's commands
SERVER=(POSIX,PAENKERN,CONF=PAANCONF)
CDI_DRIVER=('TCPIP,PAACSOCK,MINQ=10,MAXQ=20')
DUMPDSN=<prefix>.&SYSNAME..&JOBNAME..D&YYMMDD..T&HHMMSS.

PATCHAR=A,INSTALLATION=PROD
PGMLOOKASIDE=(BANK,    often used
              ECHO)
STARTUPPGM='REPORT FIRST
SECOND'
`;
