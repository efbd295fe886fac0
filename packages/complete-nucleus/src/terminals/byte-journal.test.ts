import { expect, it } from 'vitest';
import { ByteJournal } from './byte-journal.js';

it('gives back copies of the writes since it was cleared, in order with the inputs', () => {
  const journal = new ByteJournal<object>();
  const input = { key: 'PA1', fields: [] } as const;
  const record = Uint8Array.of(1, 2);
  journal.add(Uint8Array.of(9, 9, 9));
  journal.clear();
  [record, input, new Uint8Array(500).fill(3)].forEach((entry) => journal.add(entry));
  record.fill(0);
  const entries = journal.take();
  journal.add(Uint8Array.of(7, 7));
  expect(entries).toEqual([Uint8Array.of(1, 2), input, new Uint8Array(500).fill(3)]);
  expect(journal.length).toBe(1);
});
