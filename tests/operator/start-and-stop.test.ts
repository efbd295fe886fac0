import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openHome, startNucleus, type Api, type NucleusOptions } from '@complete370/complete-nucleus';
import { temporaryFolder } from '@complete370/testing';
import { connectTerminal } from '@complete370/tn3270';
import { utilities } from '@complete370/utilities';
import { expect, it, onTestFinished } from 'vitest';
import { ownSystem } from '../support/monitor.js';
import { holder, lender, logged, op, running } from './support.js';

async function start(sysparms: string[], options: Partial<NucleusOptions> = {}) {
  const home = await openHome(join(temporaryFolder({}), 'home'), {
    sysparms,
    adminPassword: 'x',
    passwordCost: 16,
  });
  const log: string[] = [];
  const nucleus = await startNucleus({
    home,
    port: 0,
    programs: utilities,
    log: (line) => log.push(line),
    ...options,
  });
  onTestFinished(() => nucleus.stop({ force: true }).then(() => home.close()));
  const op = async (line: string) => (await nucleus.command(line)).lines.join('\n');
  return { home, nucleus, log, op };
}

const idsIn = (log: readonly string[]) => log.join('\n').match(/(?<=COM)OPC\d{4}/g);

it('lets a running program reach its next wait before it stops', async () => {
  const hold = holder();
  const system = await ownSystem({ sysparms: ['EOJ-VER=REALLY'], programs: [hold.program] });
  const terminal = await system.logOn();
  const answered = terminal.enter('*HOLD');
  await running(system, 'HOLD');
  expect(await op(system, 'EOJ')).toContain('OPC0063');
  expect(await op(system, 'EOJ really')).toMatch(/OPC0001\S* EOJ has been/);
  expect(await op(system, 'STATS')).toContain('OPC0030');
  expect((await system.connect()).line(1)).toContain('VTM2010');
  hold.release();
  await Promise.all([answered, system.nucleus.stopped, terminal.waitForClose()]);
  expect(terminal.line(1)).toBe('Released');
  expect(idsIn(system.log)?.slice(-4)).toEqual(['OPC0053', 'OPC0095', 'OPC0096', 'OPC0031']);
  expect(system.log.join()).not.toMatch(/really|ABE0014/i);
});

it.each([
  ['after REALTIME', ['REALTIME=0.1'], ['EOJ']],
  ['at once when forced', ['REALTIME=600'], ['EOJ', 'EOJ FORCE']],
])('cancels a program that does not finish %s', async (_, sysparms, commands) => {
  const system = await ownSystem({ sysparms, programs: [holder().program] });
  (await system.logOn()).enter('*HOLD').catch(() => {});
  await running(system, 'HOLD');
  for (const command of commands) {
    await op(system, command);
  }
  await system.nucleus.stopped;
  expect(system.log.join('\n')).toMatch(/ABS0003.*HOLD[^]*OPC0031/);
  expect(idsIn(system.log)).not.toContain('OPC0053');
});

it('attaches the start-up programs, and goes on past one that is missing', async () => {
  const first = { name: 'FIRST', run: ({ terminal }: Api) => terminal.write(terminal.read()) };
  const system = await ownSystem({
    sysparms: ['STARTUPPGM=NOSUCH', "STARTUPPGM='FIRST EVERY 60'"],
    programs: [first],
  });
  await logged(system, /OPC0072.*NOSUCH[^]*TAM0016-\* \*FIRST EVERY 60/);
});

it('falls back when the keys or the characters of COM-PASS clash', async () => {
  const lend = lender();
  const sysparms = ['SUSPENDKEY=PF3', 'HARDCOPYKEY=PF3', 'SUSPENDCHAR=%', 'RECALLCHAR=%'];
  const system = await ownSystem({ sysparms, programs: [lend.program] });
  expect(system.log.join('\n')).toMatch(/UMP1003[^]*UMP1006/);
  const { keys } = (await lend.apiOf(system)).api.system;
  expect(keys).toMatchObject({ suspendKey: 'PA1', hardcopy: { key: 'PA2' } });
  expect([keys.suspendCharacter, keys.recallCharacter]).toEqual([undefined, undefined]);
});

it("starts the vendor's servers, and listens on a further port", async () => {
  const servers = [
    '(OPERATOR,TLINOPER)',
    '(POSIX,PAENKERN,CONF=X)',
    '(HTTP,HAENSERV)',
    '(TN2,TLINTNET,PORT=0,POOL=5)',
  ];
  const { log, op } = await start(servers.map((server) => `SERVER=${server}`));
  expect(log.join('\n')).toMatch(/OPERATOR is up[^]*POSIX is up[^]*SVR0013.*HTTP[^]*TN2 is up[^]*OPC0000/);
  const port = Number(/TN2 .*port (\d+)/.exec(await op('SERV'))?.[1]);
  const terminal = await connectTerminal({ host: '127.0.0.1', port });
  expect(terminal.text()).toContain('User ID');
  expect(await op(`SERV INIT,TN3,TLINTNET,PORT=${port}`)).toMatch(/SVR0017[^]*already in use/);
  expect(await op('SERV INIT,TN3,TLINTNET,PORT=0,SSL=YES')).toMatch(/SVR0017[^]*needs the TLS sysparms/);
  expect(await op('SERV INIT,TN3,TLINTNET')).toContain('PORT= needs a number');
  expect(await op('SERV,INIT,TN2')).toContain('SVR0024');
  expect(await op('SERV,TERM,TN2')).toContain('SVR0027');
  await terminal.waitForClose();
  expect(await op('SERV TN2,HELLO')).toContain('SVR0022');
  expect(await op('SERV INIT,TN2')).toContain('SVR0026');
});

it("runs a site's servers, and outlives their faults", async () => {
  const stuck = { name: 'STUCK', start: () => new Promise<never>(() => {}) };
  const { home, nucleus, log, op } = await start(['SERVER=(S1,STUCK)', 'REALTIME=1'], { servers: [stuck] });
  expect(log.join('\n')).toMatch(/SVR0017[^]*no answer[^]*OPC0000/);
  const script = `export default { name: 'SITE', start: ({ parameters }) => ({
    command(text) {
      if (text === 'fail') throw new Error('Out of luck');
      return text === 'Show it' ? parameters : undefined;
    },
    stop() { throw new Error('Cannot stop'); },
  }) };`;
  writeFileSync(join(home.folder, 'complib', 'SITE.mjs'), script);
  expect(await op('SERV INIT,S2,SITE,path=/Data')).toContain('SVR0026');
  expect(await op('SERV S2,Show it')).toContain('-> path=/Data');
  expect(await op('SERV S2,dance')).toContain('SVR0011');
  expect(await op('SERV S2,fail')).toMatch(/SVR0017[^]*Out of luck/);
  await nucleus.stop();
  expect(log.join('\n')).toMatch(/Cannot stop[^]*OPC0031/);
});

it('logs in JSON, and a fault with its stack unless applymod 75 is on', async () => {
  const { nucleus, log, op } = await start([], { logFormat: 'json' });
  const last = () => JSON.parse(log.at(-1) ?? '');
  expect(last()).toMatchObject({ id: 'OPC0000', time: expect.stringMatching(/^\d{4}-.*Z$/) });
  nucleus.reportFault('A timer', new Error('One\nTwo'));
  expect(last()).toMatchObject({
    text: 'COMABE0014-* A timer: One Two',
    detail: expect.stringMatching(/^at /),
  });
  await op('APPLYMOD 75');
  nucleus.reportFault('A timer', new Error('Brief'));
  expect(last()).not.toHaveProperty('detail');
});

it('serves a health check and metrics', async () => {
  const hold = holder();
  const { nucleus, op } = await start([], { httpPort: 0, programs: [...utilities, hold.program] });
  const get = (path: string) => fetch(`http://127.0.0.1:${nucleus.httpPort}${path}`);
  expect(await (await get('/health')).json()).toEqual({ status: 'ready' });
  await connectTerminal({ host: '127.0.0.1', port: nucleus.port });
  await op('USER HOLD');
  await get('/metrics');
  const metrics = (await (await get('/metrics')).text()).split('\n');
  const wanted = ['terminals 1', 'programs{state="running"} 1', 'programs_started_total 2'];
  expect(metrics).toEqual(expect.arrayContaining(wanted.map((line) => `complete370_${line}`)));
  expect(metrics.join()).toContain('process_resident_memory_bytes');
  await op('EOJ');
  expect((await get('/health')).status).toBe(503);
});
