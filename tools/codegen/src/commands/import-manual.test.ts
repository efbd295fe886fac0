import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { PAY, site, WAYS_OF_SAVING } from '../testing/site.js';

const MANUAL = String.raw`Contents

PAY....	10
ZX1....	12

A failure shows its code in message PAY0001.

PAY....**PAY0001 Month \$2 closed by run \$1**

Explanation: All is paid, unless
PAY0003 follows, or
ZX10009 did.

Action: **System action:**

Nothing.

PAY0002 Größe {unknown}**PAY0003 Type '*STOP' or \$DEFAULT****PAY0004** **Tid \$ is late**

Explanation: Hurry.

PAY0005 **Stopped****Explanation:** It is over.**Action:** None.

ZX1....

ZX10001 **LINE \$1 (\$4) IS
DOWN SINCE \$1**

ZX10002 ***** LOUD *** No **TABLE** here**
`;

const EXPECTED = [
  {
    id: 'PAY0001',
    text: 'Month {operand2} closed by run {operand1}',
    operands: ['operand1', 'operand2'],
    explanation: 'All is paid, unless PAY0003 follows, or ZX10009 did. Action: System action: Nothing.',
  },
  { id: 'PAY0002', text: 'Größe {{unknown}}' },
  { id: 'PAY0003', text: "Type '*STOP' or $DEFAULT" },
  { id: 'PAY0004', text: 'Tid {operand1} is late', operands: ['operand1'], explanation: 'Hurry.' },
  { id: 'PAY0005', text: 'Stopped', explanation: 'It is over. Action: None.' },
  {
    id: 'ZX10001',
    text: 'LINE {operand1} ({operand2}) IS DOWN SINCE {operand1}',
    operands: ['operand1', 'operand2'],
  },
  { id: 'ZX10002', text: '*** LOUD *** No TABLE here' },
];

function manualSite(manual, files = {}) {
  const { run, contents, ...rest } = site({ 'manual.txt': manual, 'known/README.md': '', ...files });
  return {
    ...rest,
    contents,
    importManual: (file = '@manual.txt') =>
      run('import-manual', file, '--out', '@specs', '--specs', '@known'),
    entries: () => Object.values(contents('specs')).flatMap((text) => parse(text).messages),
  };
}

describe('import-manual', () => {
  it('recovers every entry, run-together headings included, as specs that generate accepts', async () => {
    const { importManual, entries, generate } = manualSite(MANUAL);

    expect(await importManual()).toEqual({
      status: 0,
      lines: ['7 messages in 2 groups written to specs/messages'],
    });
    expect(entries()).toEqual(EXPECTED);
    expect((await generate()).status).toBe(0);
  });

  it.each([
    ...WAYS_OF_SAVING,
    ['no blank lines', (text) => text.replace(/\n+/g, '\n')],
    ['a margin', (text) => text.replace(/^/gm, '    ')],
    ['plain dollar signs', (text) => text.replaceAll('\\$', '$')],
  ])('reads a manual saved with %s', async (_, save) => {
    const { importManual, entries } = manualSite(save(MANUAL));

    await importManual();

    expect(entries()).toEqual(EXPECTED);
  });

  it('names the operands of a known message as its spec does', async () => {
    const { importManual, entries } = manualSite(MANUAL, { 'known/messages/pay.yaml': PAY });

    await importManual();

    expect(entries()[0]).toMatchObject({
      text: 'Month {month} closed by run {run}',
      operands: ['run', 'month'],
    });
  });

  it('takes a sample value for the operand that a known message has', async () => {
    const { importManual, entries } = manualSite('PAY0001 Run nnnn ended\n', { 'known/messages.yaml': PAY });

    await importManual();

    expect(entries()).toEqual([{ id: 'PAY0001', text: 'Run {run} ended', operands: ['run'] }]);
  });

  it('keeps its output out of git', async () => {
    const { importManual, read } = manualSite(MANUAL);

    await importManual();

    expect(read('specs/messages/.gitignore').split('\n')).toContain('*');
  });

  it('replaces an earlier import whole', async () => {
    const { importManual, entries } = manualSite(MANUAL, { 'short.txt': 'PAY0001 Done\n' });
    await importManual();

    await importManual('@short.txt');

    expect(entries()).toEqual([{ id: 'PAY0001', text: 'Done' }]);
  });

  it('never writes over specs that someone wrote', async () => {
    const { importManual, contents } = manualSite(MANUAL, { 'specs/messages/pay.yaml': PAY });

    expect(await importManual()).toEqual({
      status: 1,
      lines: ['specs/messages/pay.yaml: did not come from a manual; import into another folder'],
    });
    expect(contents('specs')).toEqual({ 'messages/pay.yaml': PAY });
  });

  it.each([
    ['@manual.txt', 'manual.txt: has no headings'],
    ['@none.txt', 'none.txt: cannot be read: no such file'],
  ])('refuses %s, which is no manual', async (file, cause) => {
    expect(await manualSite('%PDF-1.4').importManual(file)).toEqual({
      status: 1,
      lines: [expect.stringContaining(cause)],
    });
  });
});
