import type { Home } from '../home/home.js';
import { RuleStore } from './comsec/rule-store.js';
import { MaintenancePassword } from './maintenance-password.js';
import { UserDirectory } from './user-directory.js';

/** The users, rules and maintenance password of a home, for whoever can open its folder. */
export interface SecurityData {
  readonly users: UserDirectory;
  readonly rules: RuleStore;
  readonly maintenance: MaintenancePassword;
}

export async function openSecurityData(home: Pick<Home, 'data' | 'sysparms'>): Promise<SecurityData> {
  const { users, store, systemData } = await home.data();
  return {
    users: new UserDirectory(users, store),
    rules: new RuleStore(systemData, store),
    maintenance: new MaintenancePassword(systemData, home.sysparms.maintenancePassword),
  };
}
