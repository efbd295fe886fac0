import type { Message } from '@complete370/messages/format';
import { UMP } from '@complete370/messages/groups/ump';
import type { Sysparms } from '../generated/sysparms.js';

export type ComPassKeys = Pick<
  Sysparms,
  'suspendKey' | 'hardcopy' | 'suspendCharacter' | 'recallCharacter' | 'jumpKey' | 'jumpCharacter'
>;

/** The keys and characters in force, with a warning for each pair that clashed. */
export function settleKeys(wanted: ComPassKeys): { keys: ComPassKeys; warnings: Message[] } {
  const { suspendKey, hardcopy, suspendCharacter, recallCharacter, jumpKey, jumpCharacter } = wanted;
  const keysClash = suspendKey === hardcopy.key;
  const charactersClash = suspendCharacter !== undefined && suspendCharacter === recallCharacter;
  return {
    keys: {
      suspendKey: keysClash ? 'PA1' : suspendKey,
      hardcopy: keysClash ? { ...hardcopy, key: 'PA2' } : hardcopy,
      suspendCharacter: charactersClash ? undefined : suspendCharacter,
      recallCharacter: charactersClash ? undefined : recallCharacter,
      jumpKey: jumpKey === suspendKey || jumpKey === hardcopy.key ? undefined : jumpKey,
      jumpCharacter: [suspendCharacter, recallCharacter].includes(jumpCharacter) ? undefined : jumpCharacter,
    },
    warnings: [...(keysClash ? [UMP.UMP1003()] : []), ...(charactersClash ? [UMP.UMP1006()] : [])],
  };
}
