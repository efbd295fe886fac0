import { expect, it, vi } from 'vitest';
import { breakLines } from './text-lines.js';

it('finds a line end or another control at any place in a long text', () => {
  for (let place = 0; place < 322; place++) {
    const text = new Uint8Array(323).fill(0xc1);
    const onControl = vi.fn();
    breakLines(text.fill(0x11, place, place + 1), 80, false, onControl);
    expect(onControl).toHaveBeenCalled();

    const lines = breakLines(text.fill(0x15, place, place + 1), 80, false);
    expect(lines.flatMap((line) => [...line])).toEqual(Array(322).fill(0xc1));
  }
});
