import type { Program } from '@complete370/complete-nucleus';
import { UPA } from '@complete370/messages/groups/upa';
import {
  attempt,
  LEAVE,
  Problem,
  problem,
  runForm,
  utility,
  type Dialog,
  type Outcome,
} from '../toolkit/index.js';
import { ZAP_FORM, type ZapValues } from './screens.js';
import { Zap } from './zap.js';

/** A comma that is not between quotes. */
const SEPARATOR: RegExp = /,(?=(?:[^']*'[^']*')*[^']*$)/;

async function converse(zap: Zap, first: ZapValues, firstOutcome?: Outcome): Promise<void> {
  let values = first;
  let outcome = firstOutcome;
  do {
    outcome = await runForm(zap.dialog, ZAP_FORM, {
      values,
      outcome,
      saveLabel: 'Zap',
      check: (typed, key) => (key === 'ENTER' ? zap.check(typed) : undefined),
      keys: { PF6: { label: 'Show', run: (typed) => zap.show(typed) } },
      save: (typed) => {
        values = { ...typed, verify: '', replace: '' };
        return zap.apply(typed);
      },
    });
  } while (outcome !== undefined);
}

async function run(dialog: Dialog, operand: string): Promise<void> {
  const zap = new Zap(dialog);
  const [module = '', address = '', verify = '', replace = '', ...others] = operand
    .split(SEPARATOR)
    .map((each) => each.trim());
  const length = /^L=(.*)$/i.exec(verify)?.[1];
  const values = { module: module.toUpperCase(), address: address.toUpperCase(), verify, replace };
  if (verify === '' && replace === '') {
    return converse(zap, values);
  }
  const extra = (length === undefined ? others : [replace, ...others]).filter((each) => each !== '');
  const result = await attempt(() => {
    if (extra.length > 0) {
      return problem(UPA.UPA0003({ fields: extra.join(',') }));
    }
    return length === undefined ? zap.apply(values) : zap.list(values, Number(length));
  });
  const outcome = result === LEAVE ? undefined : result;
  const isMendable =
    outcome instanceof Problem && outcome.options.field !== undefined && length === undefined;
  return isMendable && dialog.api.terminal.kind === 'screen'
    ? converse(zap, values, outcome)
    : dialog.say(outcome);
}

/** Verifies and replaces bytes of a module in the load library. */
export const uzap: Program = utility({ name: 'UZAP', run });
