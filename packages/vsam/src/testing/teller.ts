// A process for the tests to start, and to kill: `teller.js folder job name`. It reports on standard output.
import { writeSync } from 'node:fs';
import { DeadlockError, openStore, type UnitOfWork } from '../index.js';
import { account, ACCOUNTS, balanceOf, keyOf } from './bank.js';

const [folder, job, name] = process.argv.slice(2);
const report = (line: string) => writeSync(1, `${line}\n`);
const store = await openStore(folder);
const accounts = await store.open('ACCOUNTS');
const journal = await store.open('JOURNAL');
const times = <T>(count: number, each: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => each(index));

async function add(number: number, amount: number, unit: UnitOfWork) {
  const record = (await accounts.readForUpdate(keyOf(number), unit)) as Uint8Array;
  await accounts.update(keyOf(number), account(number, balanceOf(record) + amount), unit);
}

async function transfer(id: string, from: number, to: number) {
  await store.transact(async (unit) => {
    await add(from, -1, unit);
    await journal.insert(Buffer.from(`${id} ${from} ${to}`), unit);
    await add(to, 1, unit);
  });
  report(id);
}

const jobs: Record<string, () => Promise<unknown>> = {
  count: () =>
    Promise.all(
      times(100, async (client) => {
        for (let round = 0; round < 10; round++) {
          await store.transact((unit) => add((client + round) % 3, 1, unit));
        }
      }),
    ),
  transfer: () =>
    Promise.all(
      times(20, async (client) => {
        for (let round = 0; ; round++) {
          const from = (client * 7 + round) % ACCOUNTS;
          await transfer(`${name}.${client}.${round}`, from, (from + 1 + (round % 5)) % ACCOUNTS).catch(
            (error) => {
              if (!(error instanceof DeadlockError)) {
                throw error;
              }
            },
          );
        }
      }),
    ),
  async hold() {
    await accounts.readForUpdate(keyOf(0), store.begin());
    await store.createLockOwner().lock('ALICE');
    report('holding');
    await new Promise(() => setInterval(() => undefined, 1000));
  },
  async fill() {
    try {
      for (let round = 0; ; round++) {
        await store.transact((unit) =>
          Promise.all(times(100, () => journal.insert(new Uint8Array(60), unit))),
        );
        report('stored');
      }
    } catch (error) {
      report((error as Error).message);
      report(`balance ${balanceOf((await accounts.read(keyOf(0))) as Uint8Array)}`);
    }
  },
};

await jobs[job]();
await store.close();
