import { describe, expect, it } from 'vitest';
import { read, sysparmsOf } from '../testing/sysparm-text.js';
import { Applymods } from './index.js';

const applymodsOf = (text: string, ...overrides: string[]) => new Applymods(sysparmsOf(text, ...overrides));

describe('applymods', () => {
  it('are off until the sysparms name them', () => {
    expect(applymodsOf('').isOn('upperCaseMessages')).toBe(false);
    expect(applymodsOf('APPLYMOD=93').isOn('upperCaseMessages')).toBe(true);
  });

  it('add up, and NO turns off the one before it', () => {
    const text = 'APPLYMOD=(93,61,78)\nAPPLYMOD=(17,78,no)';
    expect(applymodsOf(text).numbersOn).toEqual([17, 53, 54, 61, 93]);
    expect(applymodsOf(text, 'APPLYMOD=(93,NO)', 'APPLYMOD=(78,YES)').numbersOn).toEqual([
      17, 53, 54, 61, 78,
    ]);
  });

  it('draw a warning when unassigned or without a meaning', () => {
    expect(read('APPLYMOD=(93,18,\n8)\nAPPLYMOD=(35,NO)').warnings).toMatchObject([
      { line: 1, text: expect.stringContaining('18 is not assigned') },
      { line: 2, text: expect.stringContaining('8 has no meaning here') },
    ]);
  });

  it('change online', () => {
    const applymods = applymodsOf('APPLYMOD=93');
    applymods.set(61, true);
    applymods.set(93, false);
    expect(applymods.isOn('europeanDates')).toBe(true);
    expect(applymods.isOn('upperCaseMessages')).toBe(false);
  });

  it('refuse a change that needs a restart, or an unassigned number', () => {
    const applymods = applymodsOf('');
    expect(() => applymods.set(35, true)).toThrow('cannot change while the nucleus runs');
    expect(() => applymods.set(18, true)).toThrow('not assigned');
    expect(() => applymods.set(999, true)).toThrow('not assigned');
    expect(applymods.numbersOn).toEqual([53, 54]);
  });
});
