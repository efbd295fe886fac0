import { describe, expect, it } from 'vitest';
import { Cpu, StoragePool } from './index.js';

const START = 0x1000;
const COUNT_DOWN = START + 2;
const CALL = START + 4;
/** AR 2,1; BCTR 1,12; SVC 3 */
const SUM = [0x1a, 0x21, 0x06, 0x1c, 0x0a, 0x03];

function summing(count: number, cpu: Cpu) {
  cpu.write(START, SUM);
  cpu.psw.address = cpu.gpr[12] = START;
  cpu.gpr[1] = count;
  cpu.gpr[2] = 0;
  return cpu;
}

describe.each(['hot', 'always', 'never'] as const)('breakpoints, translating %s', (translate) => {
  const newCpu = (pool?: StoragePool) => new Cpu({ storageBytes: 0x10000, translate, pool });

  it('stop a loop that has run hot on every round, and leave storage alone', () => {
    const cpu = summing(1e6, newCpu());
    cpu.run(1e6);
    cpu.setBreakpoints([COUNT_DOWN]);
    cpu.run(Infinity);
    const left = cpu.gpr[1];
    cpu.step();
    expect(cpu.run(Infinity)).toEqual({ kind: 'budget' });
    expect([cpu.psw.address, cpu.gpr[1]]).toEqual([COUNT_DOWN, left - 1]);
    expect([...cpu.read(START, SUM.length)]).toEqual(SUM);
    cpu.setBreakpoints([]);
    expect(cpu.run(1e7)).toEqual({ kind: 'svc', number: 3 });
  });

  it('stop at the way out of shared translated code, and stop no other CPU', () => {
    const pool = new StoragePool();
    summing(1e6, newCpu(pool)).run(1e7);
    const watched = summing(10000, newCpu(pool));
    watched.setBreakpoints([CALL]);
    expect(watched.run(1e7)).toEqual({ kind: 'budget' });
    expect([watched.psw.address, watched.gpr[2]]).toEqual([CALL, 50005000]);
    expect(summing(10000, newCpu(pool)).run(1e7)).toEqual({ kind: 'svc', number: 3 });
  });
});
