import type { Task } from '../dispatch/task.js';
import type { Authority } from '../security/authority.js';
import type { Security } from '../security/start-security.js';
import { ExitsApi } from './exits-api.js';
import { ProfileApi } from './profile-api.js';
import { SecurityApi } from './security-api.js';
import { UsersApi } from './users-api.js';

export interface SecurityApis {
  readonly security: SecurityApi;
  readonly users: UsersApi;
  readonly profile: ProfileApi;
  readonly exits: ExitsApi;
}

export function securityApis(task: Task, authority: Authority, security: Security): SecurityApis {
  return {
    security: new SecurityApi(task.terminal, authority, security),
    users: new UsersApi(authority, security.users),
    profile: new ProfileApi(task.terminal, security),
    exits: new ExitsApi(task, security.exits),
  };
}
