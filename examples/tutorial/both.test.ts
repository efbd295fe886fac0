import { startSystem } from 'complete370/testing';
import { afterAll, expect, test } from 'vitest';

const system = await startSystem({ install: ['.'] });
afterAll(system.stop);

async function deliver(program: string, part: string, count: string) {
  const terminal = await system.logOn();
  await terminal.enter(program);
  await terminal.fill('Part', part).fill('Delivered', count).press('ENTER');
  return terminal;
}

test.each([
  ['*STOCK', '*STOCKTS', 'NUT'],
  ['*STOCKTS', '*STOCK', 'WASHER'],
])('what %s books, %s finds', async (first, second, part) => {
  await deliver(first, part, '5');
  const terminal = await deliver(second, part, '7');
  expect(terminal.field('In stock')).toBe('000012');
});

test.each(['*STOCK', '*STOCKTS'])('%s wants a number', async (program) => {
  const terminal = await deliver(program, 'NUT', 'few');
  expect(terminal.line(22)).toContain('Type a part and a number');
});
