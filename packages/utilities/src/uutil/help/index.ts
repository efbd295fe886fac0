import { HLM } from '@complete370/messages/groups/hlm';
import { HLP } from '@complete370/messages/groups/hlp';
import type { UutilFunction } from '../function.js';
import { maintainHelp } from './maintenance.js';
import { showTopic } from './reader.js';
import { MAIN } from './shipped.js';

export const help: UutilFunction = {
  code: 'HE',
  text: 'Help',
  level: 'general',
  notices: { chooseFunction: HLP.HLP0001(), unknownFunction: HLP.HLP0001() },
  run: (dialog) => showTopic(dialog, MAIN),
};

export const helpMaintenance: UutilFunction = {
  code: 'HM',
  text: 'Help maintenance',
  level: 'administrator',
  notices: { unknownFunction: HLM.HLM0001() },
  run: maintainHelp,
};
