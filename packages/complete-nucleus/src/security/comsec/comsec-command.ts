import type { Message } from '@complete370/messages/format';
import { ZSS } from '@complete370/messages/groups/zss';
import type { AccessLevel } from '../access.js';
import type { Audit } from '../audit.js';
import type { Comsec } from './comsec.js';

export interface ComsecCommandServices {
  readonly comsec: Comsec;
  readonly audit: Pick<Audit, 'logsViolations'>;
  readonly externalSystem: string;
  /** Whether there is such a user. */
  readonly isKnown: (userId: string) => Promise<boolean>;
}

type Action = (services: ComsecCommandServices, operand: string) => Message[] | Promise<Message[]>;

export function securityStatus({ comsec, externalSystem }: ComsecCommandServices): Message {
  return ZSS.ZSS0009({ comsec: comsec.isActive ? 'YES' : 'NO', securitySystem: externalSystem });
}

function override(
  level: AccessLevel | undefined,
  confirm: (operands: { userId: string }) => Message,
): Action {
  return async ({ comsec, isKnown }, userId) => {
    if (!comsec.isActive) {
      return [ZSS.ZSS0018()];
    }
    if (userId === '' || !(await isKnown(userId))) {
      return [userId === '' ? ZSS.ZSS0011() : ZSS.ZSS0025({ userId })];
    }
    if (level === undefined) {
      comsec.overrides.delete(userId);
    } else {
      comsec.overrides.set(userId, level);
    }
    return [confirm({ userId })];
  };
}

function switchOff(confirmation: Message): Action {
  return ({ comsec }) => {
    const wasActive = comsec.isActive;
    comsec.deactivate();
    return [wasActive ? confirmation : ZSS.ZSS0018()];
  };
}

function switchLog(isOn: boolean, confirmation: Message): Action {
  return ({ audit }) => {
    audit.logsViolations = isOn;
    return [confirmation];
  };
}

const ACTIONS: Readonly<Record<string, Action | undefined>> = {
  '': (services) => [securityStatus(services)],
  async LOAD({ comsec }) {
    await comsec.load();
    return comsec.isActive ? [ZSS.ZSS0016()] : [ZSS.ZSS0016(), ZSS.ZSS0018()];
  },
  async ACT({ comsec }) {
    const wasActive = comsec.isActive;
    await comsec.activate();
    return [wasActive ? ZSS.ZSS0020() : ZSS.ZSS0019()];
  },
  UNLOAD: switchOff(ZSS.ZSS0017()),
  DEACT: switchOff(ZSS.ZSS0021()),
  ENABLE: override('ALTER', ZSS.ZSS0022),
  DISABLE: override('NONE', ZSS.ZSS0024),
  RESET: override(undefined, ZSS.ZSS0023),
  LOG: switchLog(true, ZSS.ZSS0027()),
  NOLOG: switchLog(false, ZSS.ZSS0028()),
};

/** The operator command COMSEC. It gives the replies. */
export async function comsecCommand(
  services: ComsecCommandServices,
  operands: readonly string[],
): Promise<Message[]> {
  const [action = '', operand = '', ...surplus] = operands.flatMap((text) => text.toUpperCase().split('='));
  const userId = operand === 'USERID' && surplus.length > 0 ? surplus[0] : operand;
  return (await ACTIONS[action]?.(services, userId)) ?? [ZSS.ZSS0010()];
}
