import type { Message } from '@complete370/messages/format';
import { ZSS } from '@complete370/messages/groups/zss';
import type { Call } from '../../operator/commands/command.js';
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

type Action = (services: ComsecCommandServices, call: Call) => void | Promise<void>;

export function securityStatus({ comsec, externalSystem }: ComsecCommandServices): Message {
  return ZSS.ZSS0009({ comsec: comsec.isActive ? 'YES' : 'NO', securitySystem: externalSystem });
}

function override(
  level: AccessLevel | undefined,
  confirm: (operands: { userId: string }) => Message,
): Action {
  return async ({ comsec, isKnown }, { operands, reply, refuse }) => {
    if (operands.length !== 2) {
      return refuse(ZSS.ZSS0011());
    }
    const userId = operands[1].replace(/^USERID=/, '');
    if (!comsec.isActive || !(await isKnown(userId))) {
      return refuse(comsec.isActive ? ZSS.ZSS0025({ userId }) : ZSS.ZSS0018());
    }
    if (level === undefined) {
      comsec.overrides.delete(userId);
    } else {
      comsec.overrides.set(userId, level);
    }
    reply(confirm({ userId }));
  };
}

function switchOff(confirmation: Message): Action {
  return ({ comsec }, { reply }) => {
    reply(comsec.isActive ? confirmation : ZSS.ZSS0018());
    comsec.deactivate();
  };
}

function switchLog(isOn: boolean, confirmation: Message): Action {
  return ({ audit }, { reply }) => {
    audit.logsViolations = isOn;
    reply(confirmation);
  };
}

const ACTIONS: Readonly<Record<string, Action | undefined>> = {
  async LOAD({ comsec }, { reply }) {
    await comsec.load();
    reply(ZSS.ZSS0016());
    if (!comsec.isActive) {
      reply(ZSS.ZSS0018());
    }
  },
  async ACT({ comsec }, { reply }) {
    const wasActive = comsec.isActive;
    await comsec.activate();
    reply(wasActive ? ZSS.ZSS0020() : ZSS.ZSS0019());
  },
  UNLOAD: switchOff(ZSS.ZSS0017()),
  DEACT: switchOff(ZSS.ZSS0021()),
  ENABLE: override('ALTER', ZSS.ZSS0022),
  DISABLE: override('NONE', ZSS.ZSS0024),
  RESET: override(undefined, ZSS.ZSS0023),
  LOG: switchLog(true, ZSS.ZSS0027()),
  NOLOG: switchLog(false, ZSS.ZSS0028()),
};

/** The operator command COMSEC. */
export async function comsecCommand(services: ComsecCommandServices, call: Call): Promise<void> {
  if (call.operands.length === 0) {
    return call.reply(securityStatus(services));
  }
  const action = ACTIONS[call.operands[0]];
  return action === undefined ? call.refuse(ZSS.ZSS0010()) : action(services, call);
}
