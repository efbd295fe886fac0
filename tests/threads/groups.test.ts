import { expect, it, vi } from 'vitest';
import { COUNT, holder, logged, op, running, statusOf, tulib } from '../operator/support.js';
import { ownSystem, program, sharedSystem } from '../support/monitor.js';

const hold = holder();
const system = sharedSystem({
  sysparms: [
    'CPUTIME=60',
    'THREAD-GROUP=(DEFAULT,(DEFAULT,252,50))',
    'THREAD-GROUP=(TWO,(SMALL,16,2),(LARGE,64,1,0.05))',
    'THREAD-GROUP=(ONE,(ONLY,16,1,60,0.05))',
    'TASK-GROUP=(LOW,1,1)',
    'TASK-GROUP=(MANY,3,1)',
  ],
  programs: [hold.program],
});

it.each([
  ['TG=NONE', 'DIS0008'],
  ['TG=TWO,RG=68K', 'DIS0010'],
  ['RG=256K', 'TAM0018'],
  ['PG=NONE', 'TAM0021'],
])('refuses a program cataloged with %s by %s', async (attributes, id) => {
  system.assembleText('COUNT', COUNT);
  await tulib(system, `CAT,COUNT,${attributes}`);
  const terminal = await system.logOn();
  await terminal.enter('*COUNT');
  expect(terminal.text()).toContain(id);
});

it('takes the smallest subgroup that fits, and cuts the default region to the largest', async () => {
  for (const [region, subgroup, regionKilobytes] of [
    [8, 'SMALL', 8],
    [20, 'LARGE', 20],
    [0, 'LARGE', 64],
  ]) {
    await tulib(system, `CAT,COUNT,TG=TWO,RG=${region}K`);
    const terminal = await system.logOn(`FIT${region}`);
    await terminal.enter('*COUNT');
    expect(statusOf(system, `FIT${region}`)?.programs).toMatchObject([{ subgroup, regionKilobytes }]);
    await terminal.enter('*EOJ');
  }
});

it("applies a subgroup's own CPU limit", async () => {
  system.assembleText('LOOP', program('B *'));
  await tulib(system, 'CAT,LOOP,TG=TWO,RG=64K');
  const terminal = await system.logOn();
  await terminal.enter('*LOOP');
  expect(terminal.line(1)).toContain('TMR0001');
});

it('rolls the longest-waiting program out when another needs its thread, and loses nothing', async () => {
  const code = `NEXT: AP TOTAL,=P'1'
    L R3,TOTAL
    SHOW R3
    MCALL WRTC,(=C'?',1)
    B NEXT`;
  system.assembleText('KEEPER', program(code, "DS 0F\n TOTAL: DC PL4'0'"));
  await tulib(system, 'CAT,KEEPER,TG=TWO,RG=8K');
  const users = ['ROLL1', 'ROLL2', 'ROLL3', 'ROLL4'];
  const terminals = [];
  for (const [index, user] of users.entries()) {
    const terminal = await system.logOn(user);
    await terminal.enter('*KEEPER');
    for (let turn = 0; turn < index; turn++) {
      await terminal.enter();
    }
    terminals.push(terminal);
  }
  const states = users.map((user) => statusOf(system, user)?.programs[0].state);
  expect(states).toEqual(['rolledOut', 'rolledOut', 'waiting', 'waiting']);
  expect(system.nucleus.figures.system().rolledOutBytes).toSatisfy(
    (bytes: number) => bytes > 0 && bytes < 1024,
  );
  await Promise.all(terminals.map((terminal) => terminal.enter()));
  expect(terminals.map((terminal) => terminal.line(1))).toEqual([
    '0000002C',
    '0000003C',
    '0000004C',
    '0000005C',
  ]);
  await op(system, 'THREADS TWO,SMALL,0');
  for (const terminal of terminals) {
    await terminal.enter('*CANCEL');
    expect(terminal.text()).toContain('ABS0002');
  }
  expect(await op(system, 'TLIST TWO')).toMatch(/SMALL +16K +0 +0 +0 +0/);
});

it('queues programs for a thread, warns of one that is overdue, and lets the operator cancel it', async () => {
  await tulib(system, 'CAT,HOLD,TG=ONE', 'CAT,COUNT,TG=ONE');
  const [hog, patient, impatient] = [
    await system.logOn('HOG'),
    await system.logOn('CALM'),
    await system.logOn('RASH'),
  ];
  const answers = [hog.enter('*HOLD')];
  await running(system, 'HOLD');
  answers.push(impatient.enter('*COUNT'), patient.enter('*COUNT'));
  await vi.waitFor(async () => expect(await op(system, 'TLIST ONE')).toMatch(/16K +1 +1 +0 +2/));
  await op(system, 'CANCEL RASH');
  await logged(system, /TMR000[34]-\* Program HOLD .*Thread=ONE\/ONLY/);
  await op(system, 'CANCEL HOG');
  await Promise.all(answers);
  expect([hog.line(1), patient.line(1)]).toEqual([expect.stringContaining('TMR0002'), '00000001']);
  expect(statusOf(system, 'CALM')?.programs[0].usage.queueMs).toBeGreaterThan(0);
  await op(system, 'THREADS ONE,ONLY,0');
  await hog.enter('*COUNT');
  expect(hog.line(1)).toContain('DIS0009');
});

it('shares the processor by priority, and then by the number of tasks', async () => {
  const turns = () =>
    Object.fromEntries(system.nucleus.figures.taskGroups().map(({ name, turns }) => [name, turns]));
  async function turnsWhile(group: string, count: number) {
    const before = turns();
    await vi.waitFor(() => expect(turns()[group]).toBeGreaterThan(before[group] + count), 20_000);
    const after = turns();
    return { low: after.LOW - before.LOW, many: after.MANY - before.MANY };
  }
  for (const group of ['LOW', 'MANY']) {
    system.assembleText(group, program('B *'));
    await tulib(system, `CAT,${group},PG=${group}`);
    (await system.logOn(group)).enter(`*${group}`).catch(() => {});
    await turnsWhile(group, 1);
  }
  const { low, many } = await turnsWhile('LOW', 20);
  expect(Math.abs(many - 3 * low)).toBeLessThanOrEqual(3);
  await op(system, 'TASKS LOW,1,2');
  expect((await turnsWhile('LOW', 20)).many).toBe(0);
  await op(system, 'CANCEL LOW');
  await op(system, 'CANCEL MANY');
});

it('lets users log on while every thread is taken', async () => {
  await tulib(system, 'DEL,HOLD');
  await op(system, 'THREADS DEFAULT,DEFAULT,1');
  await op(system, 'USER HOLD');
  await running(system, 'HOLD');
  expect((await system.logOn()).text()).toContain('COM-PASS');
  hold.release();
});

it('logs an idle user off, but not one who is waiting for a program', async () => {
  const own = await ownSystem({ sysparms: ['AUTOLOGOFF=0.02'], programs: [hold.program] });
  own.assembleText('COUNT', COUNT);
  const busy = await own.logOn('BUSY');
  busy.enter('*HOLD').catch(() => {});
  const idle = await own.logOn('IDLE');
  await idle.enter('*COUNT');
  await idle.waitFor('TAM0015');
  expect(own.log.join('\n')).toMatch(/TMR0005.*User=IDLE/);
  expect([statusOf(own, 'IDLE'), statusOf(own, 'BUSY')?.programs[0].name]).toEqual([undefined, 'HOLD']);
});
