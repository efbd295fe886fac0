import type { Message } from '@complete370/messages/format';
import { select, type Target, type TargetServices } from '../targets.js';
import { confirm, refuseOperand, type Call, type Handler } from './command.js';

/** The operands of most replies. */
export interface Entered {
  readonly command: string;
  readonly operand: string;
}

/** The terminal is already as it should be, or is not of the kind meant. In a group, that is no failure. */
export interface Unsuited {
  readonly unsuited: Message;
}

/** A message is a refusal. */
export type Outcome = Message | Unsuited | undefined;

export type TargetAction = (target: Target, entered: Entered, call: Call) => Outcome | Promise<Outcome>;

/** A command that acts on each terminal of its operand. One that fails does not stop the others. */
export function onTargets(services: TargetServices, action: TargetAction): Handler {
  return async (call) => {
    const { command, operands } = call;
    if (operands.length !== 1) {
      return refuseOperand(call, operands[1]);
    }
    const entered = { command, operand: operands[0] };
    const selection = await select(services, command, entered.operand);
    if ('id' in selection) {
      return call.refuse(selection);
    }
    const outcomes = await Promise.all(
      selection.targets.map(async (target) => action(target, entered, call)),
    );
    const refusals = outcomes.flatMap((outcome) => {
      const isUnsuited = outcome !== undefined && 'unsuited' in outcome;
      return (isUnsuited ? (selection.isPlural ? [] : outcome.unsuited) : outcome) ?? [];
    });
    refusals.forEach((refusal) => call.refuse(refusal));
    if (refusals.length === 0 || outcomes.includes(undefined)) {
      confirm(call);
    }
  };
}
