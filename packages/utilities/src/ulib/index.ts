import type { Program } from '@complete370/complete-nucleus';
import { UPG } from '@complete370/messages/groups/upg';
import { runMenu, utility } from '../toolkit/index.js';
import { outcomeOf } from './catalog.js';
import { MENU } from './commands.js';

/** Program catalog maintenance. With a command after its name it shows no menu. */
export const ulib: Program = utility({
  name: 'ULIB',
  menu: { text: 'Program catalog' },
  notices: { unknownFunction: UPG.UPG0001(), invalidValue: UPG.UPG0006() },
  run: async (dialog, command) =>
    command === ''
      ? runMenu(dialog, MENU, dialog)
      : dialog.say(outcomeOf(await dialog.api.catalog.obey(command))),
});
