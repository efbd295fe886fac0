import type { AccountingRecord } from '@complete370/complete-nucleus';
import { readAccountingRecords } from '@complete370/complete-nucleus/internal';
import { expect, it, vi } from 'vitest';
import { ownSystem, program } from '../support/monitor.js';
import { COUNT, lender, op } from './support.js';

async function all(records: AsyncIterable<AccountingRecord>) {
  const list = [];
  for await (const record of records) {
    list.push(record);
  }
  return list;
}

it('records a logon, the end of each program, and the logoff', async () => {
  const system = await ownSystem({ sysparms: ['SMFRECORDS=(LOGON,LOGOFF,PGMTERM,CONSOLE)'] });
  system.assembleText('COUNT', COUNT);
  system.assembleText('FAULTY', program("DC H'0'"));
  const terminal = await system.logOn('ADA');
  for (const line of ['*COUNT', '', '', '*EOJ', '*FAULTY']) {
    await terminal.enter(line);
  }
  await terminal.close();
  await vi.waitFor(async () => expect(await all(readAccountingRecords(system.home))).toHaveLength(4), 5000);
  const [logon, count, faulty, logoff] = await all(readAccountingRecords(system.home));
  expect(logon).toMatchObject({ version: 1, event: 'LOGON', userId: 'ADA', isControl: false });
  expect(count.program).toMatchObject({
    name: 'COUNT',
    abended: false,
    usage: { transactions: 3, calls: 6 },
  });
  expect(count.program?.usage.cpuMs).toBeGreaterThan(0);
  expect(faulty).toMatchObject({ event: 'PGMTERM', program: { name: 'FAULTY', abended: true } });
  expect(logoff).toMatchObject({ event: 'LOGOFF', userId: 'ADA', usage: { calls: 6 } });
  expect(logoff.terminalBytes).toBeGreaterThan(count.terminalBytes);
  expect(system.log.join('\n')).toMatch(
    /SMF0001-\* LOGON: USER=ADA[^]*SMF0006-\* PGMTERM: PROGRAM=FAULTY +\(ABEND\)/,
  );
});

it('writes the last records when the nucleus stops', async () => {
  const system = await ownSystem({ sysparms: ['SMFRECORDS=LOGOFF'] });
  await system.logOn('ADA');
  await system.nucleus.stop();
  expect(await all(readAccountingRecords(system.home))).toMatchObject([{ event: 'LOGOFF', userId: 'ADA' }]);
});

it('keeps the newest records up to SMFLIMIT, and shows a user only their own', async () => {
  const lend = lender();
  const system = await ownSystem({
    sysparms: ['SMFRECORDS=CHKPNT', 'SMFLIMIT=1200'],
    programs: [lend.program],
  });
  const [ada, bob] = [(await lend.apiOf(system, 'ADA')).api, (await lend.apiOf(system, 'BOB')).api];
  for (const { accounting } of [ada, bob]) {
    Array.from({ length: 700 }, () => accounting.checkpoint());
    await all(accounting.records());
  }
  expect(await all(ada.accounting.records())).toHaveLength(500);
  expect(await all(ada.accounting.records({ userId: 'BOB' }))).toEqual([]);
  await op(system, 'SETCTL ADA');
  const users = (await all(ada.accounting.records({ newestFirst: true }))).map(({ userId }) => userId);
  expect(users).toEqual([...Array(700).fill('BOB'), ...Array(500).fill('ADA')]);
  expect(bob.accounting.usage.transactions).toBeGreaterThan(0);
});
