import type { Message } from '@complete370/messages/format';
import { OPC } from '@complete370/messages/groups/opc';
import { ApplymodError, type Applymods } from '../../config/applymods.js';
import type { Switches } from '../switches.js';
import { confirm, numberIn, refuseOperand, type Call, type Handlers } from './command.js';

export interface SystemCommandServices {
  readonly switches: Switches;
  readonly logons: { isOpen: boolean };
  readonly applymods: Pick<Applymods, 'set' | 'numbersOn'>;
  readonly shutdownVerification: string | undefined;
  /** Begins the shutdown, and does not wait for it. */
  readonly shutDown: (force: boolean) => void;
}

type Facility = 'LOGON' | 'RJE' | 'ULIB' | 'UQ';

const CATALOG = { resource: 'the program catalog' } as const;
const HIGHEST_APPLYMOD: number = 999;

const CONFIRMATIONS: Readonly<Record<Facility, readonly [disallowed: Message, allowed: Message]>> = {
  LOGON: [OPC.OPC0032(), OPC.OPC0033()],
  RJE: [OPC.OPC0034(), OPC.OPC0035()],
  ULIB: [OPC.OPC0036(CATALOG), OPC.OPC0037(CATALOG)],
  UQ: [OPC.OPC0038(), OPC.OPC0039()],
};

/** The commands that concern the whole nucleus. */
export function systemCommands(
  services: SystemCommandServices,
): Handlers<'ALLOW' | 'DISALLOW' | 'APPLYMOD' | 'QUIESCE' | 'EOJ'> {
  return {
    ALLOW: (call) => allow(services, call, true),
    DISALLOW: (call) => allow(services, call, false),
    APPLYMOD: (call) => setApplymod(services, call),
    QUIESCE(call) {
      const operand = call.operands.join();
      if (operand !== '' && operand !== 'NO') {
        return refuseOperand(call, operand);
      }
      services.switches.isQuiescing = operand === '';
      confirm(call);
    },
    EOJ: (call) => endOfJob(services, call),
  };
}

function isFacility(operand: string): operand is Facility {
  return Object.hasOwn(CONFIRMATIONS, operand);
}

function allow({ switches, logons }: SystemCommandServices, call: Call, isAllowed: boolean): void {
  const facility = call.operands.join();
  if (!isFacility(facility)) {
    return call.refuse(OPC.OPC0040());
  }
  if (facility === 'LOGON') {
    logons.isOpen = isAllowed;
  } else {
    switches[facility] = isAllowed;
  }
  call.reply(CONFIRMATIONS[facility][Number(isAllowed)]);
}

function setApplymod({ applymods }: SystemCommandServices, call: Call): void {
  if (call.operands.length === 0) {
    return call.show(OPC.OPC0067({ line: `On: ${applymods.numbersOn.join(', ') || 'none'}` }));
  }
  const [operand, ...rest] = call.operands;
  const number = numberIn(operand, HIGHEST_APPLYMOD);
  if (number === undefined || !['', 'NO'].includes(rest.join())) {
    return refuseOperand(call, number === undefined ? operand : rest.join());
  }
  try {
    applymods.set(number, rest.length === 0);
    confirm(call);
  } catch (error) {
    if (!(error instanceof ApplymodError)) {
      throw error;
    }
    call.refuse(OPC.OPC0090({ operand, command: call.command }), error.message);
  }
}

function endOfJob({ shutdownVerification, shutDown }: SystemCommandServices, call: Call): void {
  const force = call.operands.includes('FORCE');
  const word = call.operands.filter((operand) => operand !== 'FORCE').join(' ');
  if (word.replace(/^VER=/, '') !== (shutdownVerification?.toUpperCase() ?? '')) {
    return call.refuse(shutdownVerification === undefined ? OPC.OPC0005() : OPC.OPC0063());
  }
  confirm({ ...call, operands: force ? ['FORCE'] : [] });
  shutDown(force);
}
