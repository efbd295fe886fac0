import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { readRules, writeRules } from '@complete370/complete-nucleus';
import { openSecurityData, type SecurityData } from '@complete370/complete-nucleus/internal';
import { withHome, type HomeFlags } from '../with-home.js';

interface Action {
  readonly syntax: string;
  readonly operandCounts: readonly number[];
  run(data: SecurityData, operands: readonly string[]): Promise<void>;
}

const ACTIONS: Readonly<Record<string, Action>> = {
  list: {
    syntax: 'list',
    operandCounts: [0],
    async run({ rules }) {
      writeRules(await rules.read()).forEach((line) => console.log(line));
    },
  },
  load: {
    syntax: 'load [FILE]',
    operandCounts: [0, 1],
    async run({ rules }, operands) {
      const file = operands.at(0);
      const loaded = readRules(
        file === undefined ? await buffer(process.stdin) : readFileSync(file),
        file ?? 'stdin',
      );
      await rules.replace(loaded);
      const counts = [loaded.groups, loaded.defaults, loaded.profiles].map(
        (part) => Object.keys(part).length,
      );
      console.log(
        `The rules are replaced. Groups: ${counts[0]}, defaults: ${counts[1]}, profiles: ${counts[2]}`,
      );
    },
  },
  check: {
    syntax: 'check USER CLASS RESOURCE',
    operandCounts: [3],
    async run({ rules }, operands) {
      const [userId, resourceClass, resource] = operands.map((operand) => operand.toUpperCase());
      const ruling = await rules.rulingOn(userId, resourceClass, resource);
      console.log(
        ruling ? `${ruling.level}, by ${ruling.rule}` : `No rule covers ${resourceClass} ${resource}`,
      );
    },
  },
};

export default async function comsec(name: string, operands: string[], flags: HomeFlags): Promise<number> {
  if (!Object.hasOwn(ACTIONS, name) || !ACTIONS[name].operandCounts.includes(operands.length)) {
    const forms = Object.values(ACTIONS).map(({ syntax }) => `comsec ${syntax}`);
    throw new Error(`Expected one of: ${forms.join(', ')}`);
  }
  await withHome(flags, async (home) => {
    await ACTIONS[name].run(await openSecurityData(home), operands);
    if (home.sysparms.securitySystems.every((system) => system === 'LDAP')) {
      console.error('The rules count only with the sysparm SECSYS=COMSEC, or after the command COMSEC ACT.');
    }
  });
  return 0;
}
