import type { Program } from '@complete370/complete-nucleus';
import { beforeAll, describe, expect, it } from 'vitest';
import { program, sharedSystem } from '../support/monitor.js';
import { withApplymod } from './applymod.js';
import { connectTeletype, logOnTeletype } from './teletype-client.js';

const programs: Program[] = [
  { name: 'KIND', run: ({ terminal }) => terminal.write(`kind ${terminal.kind}`) },
  { name: 'MAPPED', run: async ({ terminal }) => terminal.writeMap({ fields: [] }) },
];
const system = sharedSystem({ programs });

beforeAll(() => {
  system.assembleText(
    'ASK',
    program(
      `MCALL WRTSC,(=C'Name? ',6)
       MCALL READS,(NAME,8)
       OC NAME,=CL8' '
       MCALL WRTD,(ANSWER,14)`,
      `ANSWER: DC C'Hello '\n NAME: DS CL8`,
    ),
  );
});

describe('the logon', () => {
  it('hides the password, and asks again after a wrong one', async () => {
    const client = connectTeletype(system);
    await client.until('User ID: ');
    client.type('sagadmin');
    expect(await client.until('Password: ')).toBe('<hide>Password: ');
    client.type('wrong');
    expect(await client.until('User ID: ')).toContain('ULG0027');
    client.type('sagadmin', system.password);
    expect(await client.until('\n> ')).toContain('COM-PASS');
  });

  it('hangs up at logoff without applymod 54', async () => {
    withApplymod(system, 54, false);
    const client = await logOnTeletype(system);
    client.type('logoff');
    await client.until('ULG0007');
    await client.closed;
  });

  it('keeps the line with applymod 54', async () => {
    withApplymod(system, 54);
    const client = await logOnTeletype(system);
    client.type('logoff');
    expect(await client.until('User ID: ')).toContain('ULG0007');
  });
});

it('runs programs, with lines that were typed ahead', async () => {
  const client = await logOnTeletype(system);
  client.type('*ASK', 'ADA', '*KIND');
  expect(await client.until('teletype\r\n> ')).toBe('Name? Hello ADA\r\n> kind teletype\r\n> ');
});

it('is described as a TTY, which has no buffer, structured fields or alternate size', async () => {
  const code = `MCALL GETCHR,(TMGETCHR)
    MCALL WRT,(TMGETDEV,8)
    MCALL READB,(RC,4)
    SHOW R15
    MCALL WRTSFC,(RC,4)
    SHOW R15
    MCALL MODIFY,(=C'ALTE')
    SHOW R15`;
  system.assembleText('LIMITS', program(code, 'COPY CCGETCHR'));
  const client = await logOnTeletype(system);
  client.type('*LIMITS');
  expect(await client.until('> ')).toBe('TTY\r\n00000008\r\n00000008\r\n00000004\r\n> ');
});

it('changes a password, after a slash', async () => {
  const client = connectTeletype(system);
  await (await system.logOn('CHANGER')).enter('LOGOFF');
  await client.until('User ID: ');
  client.type(
    'changer/',
    system.password,
    'Fresh pass 1',
    'Fresh pass 1',
    'logoff',
    'changer',
    'Fresh pass 1',
  );
  await client.until('ULG0007');
  expect(await client.until('\n> ')).toContain('COM-PASS');
});

it('refuses a map', async () => {
  const client = await logOnTeletype(system);
  client.type('*MAPPED');
  expect(await client.until('> ')).toContain('MAP0006');
});

it('ends a special write with a line end under applymod 20', async () => {
  withApplymod(system, 20);
  const client = await logOnTeletype(system);
  client.type('*ASK', 'ADA');
  expect(await client.until('Hello')).toBe('Name? \r\nHello');
});

it.each([
  ['ends the input', [], 'Hello\r\n'],
  ['is echoed with applymod 23', [23], '-BREAK-\r\nHello\r\n'],
  ['ends no input with applymod 26', [26], 'Hello ADA\r\n'],
])('the break key %s', async (_, applymods, expected) => {
  applymods.forEach((number) => withApplymod(system, number));
  const client = await logOnTeletype(system);
  client.type('*ASK');
  await client.until('Name? ');
  client.pressBreak();
  client.type('ADA');
  expect(await client.until('> ')).toBe(`${expected}> `);
});
