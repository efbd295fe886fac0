import type { Message } from '@complete370/messages/format';
import { ULG } from '@complete370/messages/groups/ulg';
import type { Applymods } from '../config/applymods.js';
import type { RecordView } from '../system-data/record-view.js';
import type { AccessControl } from './access-control.js';
import type { DirectoryRights } from './access.js';
import type { Logon } from './logons.js';
import { DEFAULT_MODEL, isUserId, SYSTEM_USER, userOf, type UserEntry } from './users.js';

export interface AbsentUserServices {
  readonly users: Pick<RecordView<UserEntry>, 'get'>;
  readonly access: Pick<AccessControl, 'wouldPermit'>;
  readonly refreshRules: () => Promise<void>;
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly sysparms: { readonly installation: string };
}

/** What was true of the user who asked for the work. The work never gets more than that. */
export interface Mandate {
  readonly control: boolean;
  /** The directory cannot be asked again without the password. */
  readonly directory?: DirectoryRights;
}

export function mandateOf({ user, directory }: Logon): Mandate {
  return { control: user.control, directory };
}

/** A logon for work in a user's name, by that user's definition as it is now. A message is a refusal. */
export async function absentLogon(
  services: AbsentUserServices,
  userId: string,
  { control, directory }: Mandate,
): Promise<Logon | Message> {
  const { users, access, applymods, sysparms, refreshRules } = services;
  const [entry] = await Promise.all([users.get(userId), refreshRules()]);
  const isKnown = entry !== undefined || applymods.isOn('acceptUndefinedUsers');
  if (!isKnown || !isUserId(userId) || userId === SYSTEM_USER) {
    return ULG.ULG0026();
  }
  if (entry?.locked !== undefined) {
    return entry.locked === 'account' ? ULG.ULG0034() : ULG.ULG0035();
  }
  const model = entry === undefined ? DEFAULT_MODEL : entry.model;
  const modelEntry = model ? await users.get(model) : {};
  if (modelEntry === undefined) {
    return ULG.ULG0037();
  }
  const user = userOf(userId, { ...entry, control: control && entry?.control === true }, modelEntry);
  const logon: Logon = { user, directory, since: new Date(), end: () => Promise.resolve() };
  const request = { resourceClass: 'APPL', resource: sysparms.installation, level: 'READ' } as const;
  return access.wouldPermit({ id: 0, logon }, request) ? logon : ULG.ULG0046();
}
