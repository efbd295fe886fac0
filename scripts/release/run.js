import { spawnSync } from 'node:child_process';
import { delimiter, dirname } from 'node:path';

const MEGABYTE = 2 ** 20;

/** A user's shell has neither the settings nor the tools that `npm run` gives to this script. */
function usersEnvironment(node) {
  const variables = Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_PATH$)/.test(name));
  const path = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return {
    ...Object.fromEntries(variables),
    PATH: [dirname(node), ...path].join(delimiter),
    TURBO_TELEMETRY_DISABLED: '1',
  };
}

/** Runs a command, with the given Node first on the path. It gives stdout, or throws all the output. */
export function run([command, ...args], folder, node = process.execPath) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: folder,
    env: usersEnvironment(node),
    encoding: 'utf8',
    maxBuffer: 64 * MEGABYTE,
  });
  if (status !== 0) {
    throw new Error(`${command} ${args.join(' ')} failed in ${folder}:\n${error ?? stdout + stderr}`);
  }
  return stdout;
}
