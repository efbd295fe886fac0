import type { LoadModule } from '@complete370/asm370';
import type { Message } from '@complete370/messages/format';
import { RES } from '@complete370/messages/groups/res';
import type { AttachedPrograms } from '../../dispatch/attached-programs.js';
import { hex } from '../../programs/bytes.js';
import { isMemberName, LibraryError } from '../../programs/program-library.js';
import type { ProgramLoader } from '../../programs/program-loader.js';
import { attachForSystem } from '../attach-for-system.js';
import type { ConsoleLog } from '../console-log.js';
import type { Figures, ResidentStatus } from '../figures.js';
import { confirm, refuseOperand, showTable, type Call, type Column, type Handlers } from './command.js';

export interface ProgramCommandServices {
  readonly loader: Pick<ProgramLoader, 'residents' | 'makeResident' | 'dropResident'>;
  readonly figures: Pick<Figures, 'residentPrograms'>;
  readonly console: Pick<ConsoleLog, 'log'>;
  readonly attached: Pick<AttachedPrograms, 'start'>;
}

const ACTIONS = ['LOAD', 'DELETE', 'REFRESH'] as const;
const LOCATION: string = 'BELOW';

const RESIDENT_COLUMNS: readonly Column<ResidentStatus>[] = [
  ['Program', ({ name }) => name],
  ['Address', ({ address }) => hex(address, 6)],
  ['Bytes', ({ bytes }) => bytes],
  ['Reentrant', ({ isReentrant }) => (isReentrant ? 'yes' : 'no')],
];

export function programCommands(services: ProgramCommandServices): Handlers<'PGM' | 'USER'> {
  return {
    PGM: (call) =>
      call.operands.length === 0
        ? showTable(call, RESIDENT_COLUMNS, services.figures.residentPrograms())
        : maintainResident(services, call),
    async USER(call) {
      if (call.operands.length === 0) {
        return refuseOperand(call, undefined);
      }
      const refusal = await attachForSystem(services.attached, call.text);
      return refusal === undefined
        ? confirm({ ...call, operands: call.operands.slice(0, 1) })
        : call.refuse(refusal);
    },
  };
}

/** RESIDENTPAGE. A module that cannot be made resident does not stop the start. */
export function loadResidentPrograms(
  { loader, console }: Pick<ProgramCommandServices, 'loader' | 'console'>,
  names: readonly string[],
): void {
  for (const program of names) {
    const [result, detail] = tryResident(loader, program);
    if (!('id' in result)) {
      console.log(RES.RES0006({ program, location: LOCATION, reentrancy: reentrancyOf(result) }));
    } else {
      console.log(result.id === 'RES0017' ? RES.RES0002({ program }) : result, undefined, detail);
    }
  }
  const residents = [...loader.residents];
  if (residents.length > 0) {
    const kilobytes = Math.ceil(residents.reduce((total, { length }) => total + length, 0) / 1024);
    console.log(RES.RES0007({ programCount: residents.length, location: LOCATION, kilobytes }));
  }
}

function maintainResident({ loader }: ProgramCommandServices, call: Call): void {
  const [word, program = ''] = call.operands;
  const action = ACTIONS.find((each) => each.startsWith(word));
  if (action === undefined || !isMemberName(program)) {
    return call.refuse(action === undefined ? RES.RES0011({ input: word }) : RES.RES0012({ input: program }));
  }
  if (loader.residents.has(program) === (action === 'LOAD')) {
    return call.refuse((action === 'LOAD' ? RES.RES0013 : RES.RES0020)({ program }));
  }
  if (action === 'DELETE') {
    loader.dropResident(program);
    return call.reply(RES.RES0015({ program, action, details: '' }));
  }
  const [result, detail] = tryResident(loader, program);
  if ('id' in result) {
    return call.refuse(result, detail);
  }
  call.reply(RES.RES0015({ program, action, details: `${LOCATION} ${reentrancyOf(result)}` }));
}

function tryResident(
  loader: Pick<ProgramLoader, 'makeResident'>,
  program: string,
): [result: LoadModule | Message, detail?: string] {
  try {
    return [loader.makeResident(program)];
  } catch (error) {
    if (!(error instanceof LibraryError)) {
      throw error;
    }
    return [RES.RES0004({ program }), error.message];
  }
}

function reentrancyOf({ reentrant }: LoadModule): string {
  return reentrant ? '(reentrant)' : '(not reentrant)';
}
