import { expect, it } from 'vitest';
import { formatTraceEntry, trace } from './index.js';
import { loaded } from './testing/code.js';

it('shows each instruction with its effects, up to the SVC', () => {
  const cpu = loaded(['LA 1,5(0,0)', 'SR 2,1', 'SVC 3', 'LR 1,2']);
  expect(Array.from(trace(cpu), formatTraceEntry)).toEqual([
    '00001000  41100005      LA    1,5                        R1=00000005',
    '00001004  1B21          SR    2,1                        R2=FFFFFFFB CC=1',
    '00001006  0A03          SVC   3',
  ]);
});

it('ends at the limit', () => {
  expect([...trace(loaded(['B 0(0,12)']), 3)]).toHaveLength(3);
});

it('ends with the check when the program branches out of its storage', () => {
  const cpu = loaded(['BR 1']);
  cpu.gpr[1] = 0x20000;
  expect(Array.from(trace(cpu), formatTraceEntry)[1]).toMatch(/^00020000 .* program check 05$/);
});
