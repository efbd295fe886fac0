import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { PAY, site } from '../testing/site.js';

const starting = (text) => expect.toSatisfy((line) => line.startsWith(text), `starts with ${text}`);

describe('bad specs', () => {
  it('give every fault at once, with file, line and cause, and nothing is written', async () => {
    const { generate, path } = site({
      'specs/messages/pay.yaml': `${PAY}  - id: PAY3
    txet: Hello
  - id: PAY0001
    text: Left {over} and {
    operands: [under]
  - id: TAX0001
    text: {amount}
  - id: TAX0002
    text: Due
`,
      'specs/messages/tax.yaml': 'group: TAX\ntitle: Tax: yearly\nmessages:\n  - text: *CANCEL\n',
      'specs/applymods.yaml': 'applymods:\n  - number: 1\n',
      'specs/abend-codes.yaml': '',
    });

    expect(await generate()).toEqual({
      status: 1,
      lines: [
        'specs/abend-codes.yaml:1: the file is empty',
        'specs/applymods.yaml:2: applymod 1 needs a name and an effect, or unassigned: true',
        'specs/messages/pay.yaml:10: id: expected a group and four digits, such as TAM0003',
        'specs/messages/pay.yaml:10: text is missing',
        'specs/messages/pay.yaml:11: unknown key txet',
        'specs/messages/pay.yaml:12: message PAY0001 is already defined in messages/pay.yaml',
        starting('specs/messages/pay.yaml:13: PAY0001 has a brace that is not part of a {placeholder}'),
        'specs/messages/pay.yaml:13: PAY0001 uses {over}, which is not among its operands',
        'specs/messages/pay.yaml:13: PAY0001 lists the operand under, but its text has no {under}',
        'specs/messages/pay.yaml:16: text: expected text; put quotes around it',
        'specs/messages/pay.yaml:17: TAX0002 does not belong to group PAY',
        expect.stringMatching(/^specs\/messages\/tax.yaml:2: .*put quotes around it$/),
        starting('specs/messages/tax.yaml:4: *CANCEL refers to no anchor'),
      ],
    });
    expect(existsSync(path('out'))).toBe(false);
  });

  it('include two entries with one key, in each catalogue', async () => {
    const code = '  - { code: U0001, component: Pay, title: Late, explanation: Wait }\n';
    const { generate } = site({
      'specs/abend-codes.yaml': `user:\n${code}${code}`,
      'specs/applymods.yaml':
        'applymods:\n  - { number: 1, unassigned: true }\n  - { number: 1, unassigned: true }',
      'specs/translations/a.yaml': 'language: 2\nmessages: [{ id: PAY0001, text: Eins }]',
      'specs/translations/b.yaml': 'language: 2\nmessages: [{ id: PAY0001, text: Zwei }]',
    });

    expect((await generate()).lines).toEqual([
      'specs/abend-codes.yaml:3: abend code U0001 of Pay is already defined in abend-codes.yaml',
      'specs/applymods.yaml:3: applymod 1 is already defined in applymods.yaml',
      'specs/translations/b.yaml:2: message PAY0001 of language 2 is already defined in translations/a.yaml',
    ]);
  });

  it('include a misspelt file or folder, but not notes and backups', async () => {
    const { generate } = site({
      'specs/mesages/pay.yaml': PAY,
      'specs/applymod.yaml': '',
      'specs/messages/pay.yam': PAY,
      'specs/messages/pay.yaml~': '',
      'specs/README.md': '',
      'specs/.DS_Store': '',
    });

    expect((await generate()).lines).toEqual([
      'specs/applymod.yaml: no catalogue is named applymod; did you mean applymods?',
      'specs/mesages: no catalogue is named mesages; did you mean messages?',
      'specs/messages/pay.yam: the name of a spec must end in .yaml or .yml',
    ]);
  });

  it('include one whose encoding cannot be told', async () => {
    const mixed = Buffer.concat([Buffer.from(PAY), Buffer.from('# Größe\n', 'latin1')]);

    expect((await site({ 'specs/messages.yaml': mixed }).generate()).lines).toEqual([
      'specs/messages.yaml: cannot be read: its encoding is mixed or unknown (see line 5); save it as UTF-8',
    ]);
  });

  it('include aliases that would fill the memory', async () => {
    const level = (depth) => `a${depth}: &a${depth} [${`*a${depth - 1}, `.repeat(9)}]\n`;
    const bomb = `a0: &a0 [x]\n${[1, 2, 3, 4, 5, 6, 7, 8, 9].map(level).join('')}`;

    expect((await site({ 'specs/messages.yaml': bomb }).generate()).lines).toEqual([
      starting('specs/messages.yaml: cannot be read: Excessive alias count'),
    ]);
  });
});

describe('a bad set-up', () => {
  it('is reported at the line of the configuration', async () => {
    const { run } = site({ 'codegen.yaml': 'outputs:\n  mesages: {}\n  applymods:\n    doc: x\nspecs: 1\n' });

    expect((await run('check', '--config', '@codegen.yaml')).lines).toEqual([
      'codegen.yaml:2: unknown key mesages',
      'codegen.yaml:4: unknown key doc',
      'codegen.yaml:5: specs: expected text; put quotes around it',
    ]);
  });

  it.each([
    [['generate', '--config', '@none.yaml'], 'none.yaml: cannot be read: no such file or directory'],
    [['generate', '--config', '@codegen.yaml'], 'specs: holds neither applymods.yaml nor applymods/'],
    [['generate', '--specs', '@none', '--out', '@out'], 'none: there is no such folder of specs'],
    [['generate', '--specs', '@notes', '--out', '@out'], 'notes: holds no specs'],
    [['generate', '--specs', '@specs', '--out', '@codegen.yaml'], 'cannot be written: not a directory'],
    [['check', 'mesages', '--specs', '@specs', '--out', '@out'], 'did you mean messages?'],
    [['make'], "unknown command 'make'"],
  ])('%j fails with: %s', async (args, cause) => {
    const { run } = site({
      'codegen.yaml': 'outputs: { applymods: { docs: out } }',
      'specs/messages.yaml': PAY,
      'notes/README.md': '',
    });

    const { status, lines } = await run(...args);

    expect(status).toBe(1);
    expect(lines[0]).toContain(cause);
  });
});
