import { readAccountingRecords } from '@complete370/complete-nucleus/internal';
import { withHome, type HomeFlags } from '../with-home.js';

interface AccountingFlags extends HomeFlags {
  readonly user?: string;
}

export default function accounting(flags: AccountingFlags): Promise<number> {
  return withHome(flags, async (home) => {
    for await (const record of readAccountingRecords(home, { userId: flags.user?.toUpperCase() })) {
      console.log(JSON.stringify(record));
    }
    return 0;
  });
}
