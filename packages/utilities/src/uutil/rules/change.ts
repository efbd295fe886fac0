import { RulesError, type SecurityRules } from '@complete370/complete-nucleus';
import { confirm, problem, type Dialog, type Outcome } from '../../toolkit/index.js';

/** A fault in the changed rules is a problem at `field`, and then none changes. */
export async function changeRules(
  { api }: Dialog,
  change: (rules: SecurityRules) => SecurityRules,
  field?: string,
): Promise<Outcome> {
  try {
    await api.security.changeRules(change);
    return 'The rules are saved.';
  } catch (error) {
    if (error instanceof RulesError) {
      return problem(`Not saved: ${error.message}.`, { field });
    }
    throw error;
  }
}

export async function deleteRule(
  dialog: Dialog,
  question: string,
  change: (rules: SecurityRules) => SecurityRules,
): Promise<Outcome> {
  const help = 'PF5 deletes it, which counts at once. PF3 keeps it.';
  const isAgreed = await confirm(dialog, { id: 'USR7', title: 'Delete Rule', help, question, label: 'Del' });
  return isAgreed ? changeRules(dialog, change) : undefined;
}
