import { describe, expect, it } from 'vitest';
import {
  APPLYMOD,
  APPLYMODS,
  findAbendCodes,
  findApplymod,
  findInterruptionAbend,
  findMessage,
  MESSAGE_GROUPS,
  MESSAGES,
} from './index.js';

describe('the messages', () => {
  it('are all there, each with an explanation', () => {
    expect(MESSAGES).toHaveLength(2246);
    expect(MESSAGE_GROUPS).toHaveLength(127);
    expect(MESSAGES.filter(({ explanation }) => explanation === '')).toEqual([]);
  });

  it('use only characters that every code page has', () => {
    expect(MESSAGES.filter(({ text }) => /[^ -~]/.test(text))).toEqual([]);
  });

  it.each(['ABS0006', 'abs0006', 'COMABS0006'])('are found by %s', (id) => {
    expect(findMessage(id)).toMatchObject({
      id: 'ABS0006',
      group: 'ABS',
      operands: ['program', 'code', 'psw'],
    });
  });

  it.each(['ABS9999', 'ABS', 'constructor', ''])('do not include %j', (id) => {
    expect(findMessage(id)).toBeUndefined();
  });
});

describe('abend codes', () => {
  it('are found in any case, and without leading zeros', () => {
    expect(findAbendCodes('s0c7')).toMatchObject([{ kind: 'system', title: 'Data exception' }]);
    expect(findAbendCodes('u21')).toMatchObject([{ kind: 'user', code: 'U0021' }]);
    expect(findAbendCodes('S0D0')).toEqual([]);
  });

  it('have a meaning for each module that uses a number', () => {
    expect(findAbendCodes('U0007').map(({ module }) => module)).toEqual(['TLSRNTXT', 'TLSVDEBUG']);
  });

  it('cover every unknown SVC with one entry', () => {
    expect(findAbendCodes('SF6D')).toMatchObject([{ code: 'SFnn' }]);
  });

  it('follow from each program interruption', () => {
    for (let code = 1; code <= 15; code++) {
      expect(findInterruptionAbend(code).code).toBe(`S0C${code.toString(16).toUpperCase()}`);
    }
    expect(findInterruptionAbend(0x11).code).toBe('S0C4');
    expect(findInterruptionAbend(0)).toBeUndefined();
  });
});

describe('applymods', () => {
  it('run from 1 to 100', () => {
    expect(APPLYMODS.map(({ number }) => number)).toEqual(
      Array.from({ length: 100 }, (_, index) => index + 1),
    );
  });

  it('are found by number and by name', () => {
    expect(APPLYMOD.upperCaseMessages).toBe(93);
    expect(findApplymod(61)).toMatchObject({ name: 'europeanDates', status: 'effective', online: true });
    expect(findApplymod('EUROPEANDATES').number).toBe(61);
    expect(findApplymod(101)).toBeUndefined();
  });

  it('say which are unassigned, fixed at start-up, or without meaning here', () => {
    expect(findApplymod(18).status).toBe('unassigned');
    expect(findApplymod(35)).toMatchObject({ online: false, status: 'no-meaning-here' });
    expect(findApplymod(94).reason).toContain('FACOM');
  });
});
