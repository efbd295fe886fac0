import type { AttentionKey } from '@complete370/tn3270';
import { OK, type Bindings, type CallContext } from './binding.js';

const ATTENTION: number = 4;
const HAS_NO_USER: number = 8;
const NOT_POSSIBLE: number = 4;
const UNKNOWN_SETTING: number = 8;

const FIRST_KEY_BIT: number = 0x8000;
const KEYS_BY_BIT: readonly AttentionKey[] = [
  'PA1',
  'PA2',
  'PA3',
  ...Array.from({ length: 12 }, (_, index) => `PF${index + 1}` as AttentionKey),
];

class Affinity {
  count: number = 0;
}

function modify({ api: { terminal }, os }: CallContext, setting: string): number {
  const affinity = os.state(Affinity);
  switch (setting) {
    case 'LOW':
    case 'UP':
      terminal.upperCase = setting === 'UP';
      return OK;
    case 'ALTE':
    case 'NOAL':
      terminal.alternateSize = setting === 'ALTE';
      return terminal.alternateSize && terminal.kind !== 'screen' ? NOT_POSSIBLE : OK;
    case 'AFF+':
      affinity.count++;
      return OK;
    case 'AFF-':
      if (affinity.count === 0) {
        return NOT_POSSIBLE;
      }
      affinity.count--;
      return OK;
    default:
      return UNKNOWN_SETTING;
  }
}

export const terminalSettingBindings: Bindings<'SETEID' | 'TESTAT' | 'MODIFY'> = {
  SETEID({ api }, { mask }) {
    api.terminal.claimKeys(KEYS_BY_BIT.filter((_, index) => mask & (FIRST_KEY_BIT >> index)));
    return OK;
  },
  TESTAT({ api: { terminal } }) {
    if (terminal.kind === 'attached') {
      return HAS_NO_USER;
    }
    return terminal.testAttention() ? ATTENTION : OK;
  },
  MODIFY: (context, { setting }) => modify(context, setting),
};
