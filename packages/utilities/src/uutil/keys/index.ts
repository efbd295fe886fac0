import type { Api, KeyLines } from '@complete370/complete-nucleus';
import { UPF } from '@complete370/messages/groups/upf';
import {
  Problem,
  problem,
  runMenu,
  runTable,
  type Dialog,
  type MenuInputs,
  type Outcome,
} from '../../toolkit/index.js';
import { NAME, unlessRefused, without } from '../common.js';
import type { UutilFunction } from '../function.js';
import { demand } from '../rights.js';
import { KEY_TABLE, linesOf, MENU_TEXT, rowsOf } from './screens.js';

const COM_PASS: string = 'USTACK';
const UTILITIES: readonly string[] = [COM_PASS, 'UUTIL', 'UCTRL', 'ULIB', 'UDEBUG', 'UDUMP'];
const MOST_OFFERED: number = 36;
const HIGHEST_NUMBER: number = 60;

async function programsToOffer({ session, site }: Api): Promise<string[]> {
  const withKeys = Object.keys({ ...(await site.keys()), ...session.user?.programKeys });
  const onMenu = (await session.menu()).map(({ program }) => program);
  return [...new Set([...UTILITIES, ...withKeys, ...onMenu])].slice(0, MOST_OFFERED);
}

function ownKeys({ session: { user } }: Api, program: string): KeyLines {
  return (program === COM_PASS ? user?.pfKeys : user?.programKeys[program]) ?? {};
}

async function saveOwnKeys({ session, profile }: Api, program: string, keys: KeyLines): Promise<Outcome> {
  const others = without(session.user?.programKeys ?? {}, program);
  const programKeys = Object.keys(keys).length === 0 ? others : { ...others, [program]: keys };
  const refusal = await profile.savePreferences(program === COM_PASS ? { pfKeys: keys } : { programKeys });
  return unlessRefused(refusal, UPF.UPF0013());
}

async function saveSiteKeys({ site }: Api, program: string, keys: KeyLines): Promise<Outcome> {
  await site.saveKeys(program, keys);
  return UPF.UPF0008();
}

async function edit(dialog: Dialog, program: string, { forAll = '' }: Partial<MenuInputs>): Promise<Outcome> {
  const { api } = dialog;
  if (!/^[YN]?$/.test(forAll)) {
    return problem('Type Y or N.', { field: 'forAll' });
  }
  const isForSite = forAll === 'Y';
  const refusal = isForSite ? await demand(dialog, 'administrator') : undefined;
  if (refusal instanceof Problem) {
    return refusal.at('forAll');
  }
  const ofSite = ((await api.site.keys())[program] as KeyLines | undefined) ?? {};
  const keys = isForSite ? ofSite : ownKeys(api, program);
  const store = isForSite ? saveSiteKeys : saveOwnKeys;
  return runTable(dialog, KEY_TABLE, {
    rows: rowsOf(keys, isForSite ? {} : ofSite),
    context: `${program}, ${isForSite ? 'all users' : 'your own'}`,
    outcome: Object.keys(keys).length === 0 ? UPF.UPF0015() : undefined,
    save: (rows) => store(api, program, linesOf(rows)),
    purge: { warning: UPF.UPF0012(), run: () => store(api, program, {}) },
  });
}

/** What was typed is no number of the menu. */
function editByName(dialog: Dialog, inputs: MenuInputs, code: string): Outcome | Promise<Outcome> {
  if (NAME[0].test(code)) {
    return edit(dialog, code, inputs);
  }
  const isInRange = Number(code) >= 1 && Number(code) <= HIGHEST_NUMBER;
  return problem(code === '' ? UPF.UPF0004() : isInRange ? UPF.UPF0005() : UPF.UPF0006());
}

async function run(dialog: Dialog): Promise<void> {
  const { api } = dialog;
  const functions = (await programsToOffer(api)).map((program, index) => ({
    code: String(index + 1),
    text: program === COM_PASS ? 'USTACK (COM-PASS)' : program,
    run: (_: Dialog, inputs: MenuInputs) => edit(dialog, program, inputs),
  }));
  const forAll = { label: 'For all users', length: 1, hint: '(Y/N)' };
  const inputs = api.session.user?.control ? { forAll } : undefined;
  return runMenu(dialog, { ...MENU_TEXT, functions, inputs, otherwise: editByName }, dialog, {
    outcome: UPF.UPF0004(),
  });
}

export const keys: UutilFunction = {
  code: 'FK',
  text: 'PF keys',
  level: 'general',
  notices: { unsavedChanges: UPF.UPF0014() },
  run,
};
