import type { Program } from '@complete370/complete-nucleus';
import { UMP } from '@complete370/messages/groups/ump';
import { utility } from '../toolkit/index.js';
import { ComPass } from './com-pass.js';
import { MenuConversation } from './conversation.js';
import { MenuState } from './state.js';

/** The COM-PASS main menu. Data after its name is taken as its first command. */
export const ustack: Program = utility({
  name: 'USTACK',
  notices: { unknownKey: UMP.UMP0008() },
  async run(dialog, line) {
    const { api } = dialog;
    api.levels.settings.isDisabled = false;
    const [state, services, exit] = await Promise.all([
      MenuState.of(api),
      api.session.menu(),
      api.exits.load('USTKX1'),
    ]);
    const comPass = new ComPass(api, state, services);
    comPass.turnPages(0);
    await new MenuConversation(dialog, comPass, exit).converse(line);
  },
});
