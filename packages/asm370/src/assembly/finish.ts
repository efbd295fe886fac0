import { alignUp, DOUBLEWORD } from '../bytes.js';
import { placeLiterals } from '../constants/literal-pool.js';
import { LIMITS } from '../limits.js';
import { FatalError } from '../source/statement-error.js';
import type { Assembly } from './assembly.js';
import type { Statement } from './statement.js';

/** Ends the first pass at the last statement, gives the sections their addresses, and runs the second. */
export function finishAssembly(assembly: Assembly, last: Statement): void {
  placeLastLiterals(assembly, last);
  for (const { counters } of assembly.sections) {
    counters.forEach((counter, index) => {
      counter.goToEnd(last);
      if (index > 0) {
        counter.follow(counters[index - 1]);
      }
    });
  }
  assembly.resolver.finish();
  assignAddresses(assembly);
  assembly.runSecondPass();
}

/** Literals after the last LTORG go to the end of the first control section. */
function placeLastLiterals(assembly: Assembly, last: Statement): void {
  const [unnamed, ...others] = assembly.sections.filter(({ holdsCode }) => holdsCode);
  const unused = unnamed.counters.every(({ untouched }) => untouched);
  assembly.counter = (unused ? (others[0] ?? unnamed) : unnamed).counters[0];
  assembly.counter.goToEnd(last);
  placeLiterals(assembly, last);
}

function assignAddresses({ sections, origin }: Assembly): void {
  let next = origin;
  for (const section of sections) {
    section.length = Math.max(section.counters.at(-1)?.here.offset ?? 0, 0);
    if (section.holdsCode) {
      section.address = alignUp(next, DOUBLEWORD);
      next = section.address + section.length;
      if (next > LIMITS.programBytes) {
        throw new FatalError(`The program reaches ${next} bytes; the limit is ${LIMITS.programBytes}`);
      }
      section.text = { bytes: new Uint8Array(section.length), written: new Uint8Array(section.length) };
    }
  }
}
