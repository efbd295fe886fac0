import { interpretInstruction } from '../interpreter/interpreter.js';
import { NO_SVC, type Machine } from '../interpreter/machine.js';
import { isInMode, modeOf } from './mode.js';
import { effortOfLastInstruction, wantsMore } from './policy.js';
import { noteRegisters, noteTarget, observe, type Observation, type Profile } from './profile.js';
import { ALWAYS, isCall } from './steps.js';

function observationAt(cpu: Machine, profile: Profile): Observation | undefined {
  const { space, addressMask } = cpu.storage;
  const { address } = cpu.psw;
  const known = profile.observations.get(address);
  // Another program may have the same address. The opcode tells cheaply; translation checks every byte.
  if (known !== undefined && known.bytes[0] === space.arena.bytes[space.offsetOf(address)]) {
    noteRegisters(known, cpu.gpr);
    return known;
  }
  const observation = observe(space, address, Array.from(cpu.gpr), addressMask);
  if (observation !== undefined) {
    profile.observations.set(address, observation);
  }
  return observation;
}

/**
 * Interprets at least one instruction, and notes what it sees, until a limit or a branch that `stopsAt`.
 * It does not stop inside a subroutine: a second copy runs faster than a call into another region.
 */
export function record(cpu: Machine, profile: Profile, stopsAt: (target: number) => boolean): void {
  const { psw } = cpu;
  const mode = modeOf(cpu);
  const returnAddresses: number[] = [];
  profile.passes++;
  do {
    const observation = observationAt(cpu, profile);
    const next = interpretInstruction(cpu);
    profile.recorded++;
    if (observation === undefined) {
      return;
    }
    profile.effortSinceNews =
      observation.count === 0 ? 0 : profile.effortSinceNews + effortOfLastInstruction(cpu);
    observation.count++;
    // A branch table's first case is a target, though it follows the branch.
    if (psw.address !== next || observation.fields.M1 === ALWAYS) {
      noteTarget(observation, psw.address);
      if (isCall(observation)) {
        returnAddresses.push(next);
      } else if (psw.address === returnAddresses.at(-1)) {
        returnAddresses.pop();
      }
      if (returnAddresses.length === 0 && stopsAt(psw.address)) {
        return;
      }
    }
  } while (cpu.budget > 0 && cpu.svc === NO_SVC && wantsMore(profile) && isInMode(cpu, mode));
}
