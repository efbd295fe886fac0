import { describe, expect, it } from 'vitest';
import { formatMessage, MESSAGES, parseMessage } from './index.js';

const modules = import.meta.glob('./generated/groups/*.ts', { eager: true });
const builders = Object.assign({}, ...Object.values(modules).flatMap((module) => Object.values(module)));

function samples(valueAt) {
  return MESSAGES.map(({ id, operands }) =>
    builders[id](Object.fromEntries(operands.map((name, index) => [name, valueAt(index)]))),
  );
}

function misread(messages, lineOf, options) {
  const sorted = (operands) => JSON.stringify(Object.entries(operands).sort());
  return messages.filter((message) => {
    const parsed = parseMessage(lineOf(message), options);
    return (
      !parsed.recognized || parsed.id !== message.id || sorted(parsed.operands) !== sorted(message.operands)
    );
  });
}

describe('parseMessage reads back every message of the catalogue', () => {
  const messages = samples((index) => `@${index}#`);

  it('as it is formatted', () => {
    expect(messages).toHaveLength(2246);
    expect(misread(messages, formatMessage)).toEqual([]);
  });

  it('in upper case, after a time stamp and padded with blanks', () => {
    const lineOf = (message) => `2026-03-01T12:00:01Z ${formatMessage(message, { upperCase: true })}   \r\n`;

    expect(misread(messages, lineOf)).toEqual([]);
  });

  it('with empty operands, when the log has dropped the trailing blanks', () => {
    const empty = samples(() => '');

    expect(misread(empty, (message) => formatMessage(message).trimEnd())).toEqual([]);
  });

  it("in a site's wording that turns the operands around", () => {
    const reversed = (operands) => operands.toReversed().map((name) => ` [{${name}}]`);
    const wording = MESSAGES.map(({ id, operands }) => [id, `Größere Meldung${reversed(operands).join('')}`]);
    const options = { language: 2, upperCase: true, translations: { 2: Object.fromEntries(wording) } };

    expect(misread(messages, (message) => formatMessage(message, options), options)).toEqual([]);
  });
});

describe('parseMessage', () => {
  it('gives the system id, and keeps blanks within an operand', () => {
    expect(parseMessage('COMABS0006-B PAY ended with system abend S0C7 PSW=078D0000 80012346')).toMatchObject(
      {
        id: 'ABS0006',
        systemId: 'B',
        operands: { program: 'PAY', code: '0C7', psw: '078D0000 80012346' },
      },
    );
  });

  it('skips a job number that only looks like an id', () => {
    expect(parseMessage('JOB0042 TAM0003 No program named X is in the library').operands).toEqual({
      program: 'X',
    });
  });

  it('gives the id of a line in an unknown wording', () => {
    expect(parseMessage('COMTAM0003-* X fehlt')).toEqual({
      id: 'TAM0003',
      systemId: '*',
      text: 'X fehlt',
      operands: {},
      recognized: false,
    });
  });

  it('gives nothing for a line without a known id', () => {
    expect(parseMessage('COMXYZ0001-* Hello')).toBeUndefined();
    expect(parseMessage('')).toBeUndefined();
  });

  it('gets through a long line that nearly fits a message with many operands', () => {
    expect(parseMessage(`COMABE0001-* 0 -${' a'.repeat(100_000)}`).recognized).toBe(false);
  });
});
