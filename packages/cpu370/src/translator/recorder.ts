import { interpretInstruction } from '../interpreter/interpreter.js';
import { NO_SVC, type Machine } from '../interpreter/machine.js';
import { isInMode, modeOf } from './mode.js';
import { noteRegisters, noteTarget, observe, type Observation, type Profile } from './profile.js';

export interface RecordingLimits {
  /** How many instructions to run, and how many different ones to take in. */
  readonly instructions: number;
  readonly size: number;
  /** Whether to stop after a branch to this address. */
  readonly stopsAt: (address: number) => boolean;
}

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

/** Interprets at least one instruction, and notes what it sees, until a limit or the end of the run. */
export function record(cpu: Machine, profile: Profile, limits: RecordingLimits): void {
  const { psw } = cpu;
  const mode = modeOf(cpu);
  profile.passes++;
  do {
    const observation = observationAt(cpu, profile);
    const next = interpretInstruction(cpu);
    profile.recorded++;
    if (observation === undefined) {
      return;
    }
    observation.count++;
    if (psw.address !== next) {
      noteTarget(observation, psw.address);
      if (limits.stopsAt(psw.address)) {
        return;
      }
    }
  } while (
    cpu.budget > 0 &&
    cpu.svc === NO_SVC &&
    profile.recorded < limits.instructions &&
    profile.size < limits.size &&
    isInMode(cpu, mode)
  );
}
