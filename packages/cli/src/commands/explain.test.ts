import { findMessage, formatMessage, MESSAGES } from '@complete370/messages';
import { ABS } from '@complete370/messages/groups/abs';
import { describe, expect, it } from 'vitest';
import { explain } from './explain.js';

const oneLine = (query) => explain(query).text.replace(/\s+/g, ' ');
const DATA_EXCEPTION = ABS.ABS0006({ program: 'PAY', code: '0C7', psw: '078D0000 80012346' });

describe('explain', () => {
  it.each(['ABS0006', 'abs0006', 'COMABS0006', ' comabs0006-* '])('explains the message %j', (query) => {
    expect(explain(query).found).toBe(true);
    expect(oneLine(query)).toContain(findMessage('ABS0006').explanation);
  });

  it('finds every message by its id, and shows no operands for it', () => {
    const answers = MESSAGES.map(({ id }) => explain(id));

    expect(answers.filter(({ text }, index) => !text.startsWith(MESSAGES[index].id))).toEqual([]);
    expect(explain('ULG0009').text).not.toContain('text =');
  });

  it('names the operands of a pasted log line, and explains its abend code', () => {
    const { text } = explain(`2026-03-01 12:00:01 ${formatMessage(DATA_EXCEPTION)}\r\n`);

    expect(text).toContain('program = PAY\n  code = 0C7\n  psw = 078D0000 80012346');
    expect(text).toContain('S0C7  Data exception');
  });

  it('explains a user code that a line shows without leading zeros', () => {
    expect(explain(formatMessage(ABS.ABS0007({ program: 'PAY', code: 21 }))).text).toContain(
      'U0021  No room',
    );
  });

  it('passes over the zeros that stand for no user code', () => {
    const { text } = explain('COMABE0002-* Task TAM failed with system code 0C4, user code 0000');

    expect(text).toContain('S0C4  Protection exception');
    expect(text).not.toContain('U0000');
  });

  it("reads a line in a site's wording, and still finds the code without that wording", () => {
    const translations = { 2: { ABS0006: 'Abbruch S{code} in {program} bei {psw}' } };
    const line = formatMessage(DATA_EXCEPTION, { language: 2, translations });

    expect(explain(line, translations).text).toContain('program = PAY');
    expect(explain(line).text).toContain('S0C7  Data exception');
  });

  it.each([
    ['S0C7', 'S0C7  Data exception'],
    ['0c7', 'S0C7  Data exception'],
    ['abend s806', 'S806  Module not found'],
    ['SF0D', 'SF0D  Unknown SVC'],
    ['JOB1 STEP1 - ABEND=S322 U0000', 'S322  Time limit exceeded'],
    ['U0021', 'U0021  No room for a save area'],
    ['u21', 'U0021  No room for a save area'],
    ['applymod 61', 'Applymod 61  europeanDates'],
    ['APPLYMOD=061', 'Applymod 61  europeanDates'],
    ['europeandates', 'Applymod 61  europeanDates'],
    ['applymod 18', 'Applymod 18  unassigned'],
    ['1a', 'AR  Add'],
    ["X'1A'", 'AR  Add'],
    ['opcode 0x1A', 'AR  Add'],
    ['mvc', "MVC  Move characters Opcode: X'D2'"],
  ])('explains %s', (query, start) => {
    expect(explain(query).found).toBe(true);
    expect(oneLine(query).slice(0, start.length - 1)).toBe(start.replace('  ', ' '));
  });

  it('gives every meaning of a user code that modules share', () => {
    expect(oneLine('U0004')).toMatch(/TLCOMREG.*TLSRNTXT/);
  });

  it('gives both meanings of a mnemonic that is also an opcode', () => {
    expect(oneLine('BE')).toMatch(/BC with mask 8.*STCM/);
  });

  it('says when an applymod cannot change online, and why it means nothing here', () => {
    expect(oneLine('applymod 35')).toMatch(/cannot be changed online\. It has no meaning here\. \w/);
  });

  it.each([
    ['ABS6', 'ABS0006'],
    ['BAS0006', 'ABS0006'],
    ['12:00 COMTAN0003-* No such thing', 'TAM0003'],
    ['SOC7', 'S0C7'],
    ['MVCC', 'MVC'],
    ['aplymod 61', 'applymod 61'],
    ['europeanDate', 'europeanDates'],
  ])('answers %s by suggesting %s', (query, suggestion) => {
    expect(explain(query)).toEqual({ found: false, text: expect.stringContaining(`\n  ${suggestion}  `) });
  });

  it.each(['', 'hello world', 'applymod 101', 'x'.repeat(100_000)])('says what it takes (%#)', (query) => {
    const { found, text } = explain(query);

    expect(found).toBe(false);
    expect(text).toContain('Give a message id');
    expect(text.length).toBeLessThan(300);
  });

  it('says that an unlisted user code belongs to the application', () => {
    expect(explain('U0100')).toEqual({ found: false, text: expect.stringContaining('any user code') });
  });

  it('passes no control character on to the terminal', () => {
    expect(explain('\x1b[2Jnothing').text).not.toContain('\x1b');
  });
});
