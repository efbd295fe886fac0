import { startSystem } from 'complete370/testing';
import { expect, onTestFinished, test } from 'vitest';

test('adds deliveries up', async () => {
  const system = await startSystem({ install: ['.'] });
  onTestFinished(system.stop);
  const terminal = await system.logOn();
  await terminal.enter('*STOCK');
  await terminal.fill('Part', 'BOLT').fill('Delivered', '40').press('ENTER');
  await terminal.fill('Delivered', '2').press('ENTER');
  expect(terminal.field('In stock')).toBe('000042');
});
