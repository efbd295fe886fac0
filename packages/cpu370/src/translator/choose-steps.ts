import { TRANSLATIONS } from './instructions/index.js';
import { observe, predictAddress, type Decoded, type Observation, type Profile } from './profile.js';
import { ALWAYS, isBranch, isCall, successorsOf, type Source, type Step } from './steps.js';

/** How far a path that has not run is followed. Most rejoin the code that has, or end in an SVC. */
const DETOUR_INSTRUCTIONS: number = 24;
/** Up to this size it is followed further, because a translation's fixed cost outweighs that of its size. */
const SMALL_REGION_SIZE: number = 64;

/** A length or an immediate byte can be supplied at run time. */
function takesAnySecondByte({ instruction }: Decoded): boolean {
  return instruction.format === 'SS' || instruction.format === 'SI';
}

/** Programs switch a branch on and off by changing its mask. */
function isSwitch({ instruction }: Decoded): boolean {
  return instruction.operands[0]?.kind === 'mask';
}

function isSupported(decoded: Decoded, { space, mode, volatile }: Source): boolean {
  const { address, bytes, instruction } = decoded;
  const offset = space.offsetOf(address);
  const isSettled = (byte: number, index: number): boolean =>
    volatile.has(address + index)
      ? index === 1 && address < mode.plainLimit && (takesAnySecondByte(decoded) || isSwitch(decoded))
      : byte === space.arena.bytes[offset + index];
  return (
    instruction.mnemonic in TRANSLATIONS &&
    space.bytesFrom(address) >= bytes.length &&
    address + bytes.length <= mode.addressMask &&
    bytes.every(isSettled)
  );
}

function isTranslatable(observation: Observation, source: Source): boolean {
  const { instruction, fields, subject } = observation;
  if (instruction.mnemonic !== 'EX') {
    return isSupported(observation, source);
  }
  return (
    subject !== undefined &&
    subject.instruction.mnemonic !== 'EX' &&
    !isBranch(subject) &&
    (fields.R1 === 0 || takesAnySecondByte(subject)) &&
    isSupported(observation, source) &&
    isSupported(subject, source)
  );
}

function stepFor(observation: Observation, { mode, volatile }: Source): Step {
  const { address, bytes, fields, instruction, registers, targets } = observation;
  const next = address + bytes.length;
  const mask = volatile.has(address + 1) ? undefined : fields.M1;
  if (!isBranch(observation) || mask === 0 || fields.R2 === 0) {
    return { observation, next, fallsThrough: true, targets: [] };
  }
  const fallsThrough = mask !== ALWAYS && !isCall(observation) && instruction.mnemonic !== 'BSM';
  const guess = predictAddress(observation, registers, mode.addressMask);
  return { observation, next, fallsThrough, targets: targets.length > 0 ? targets : [guess] };
}

/**
 * Chooses at most `limit` instructions: those of the profile, then those on the paths beside them. A rare
 * path costs less to translate now than a second translation would later.
 */
export function chooseSteps(profile: Profile, source: Source, limit: number): Map<number, Step> {
  const steps = new Map<number, Step>();
  const waiting: { step: Step; distance: number }[] = [];
  const add = (observation: Observation | undefined, distance: number): void => {
    if (observation !== undefined && isTranslatable(observation, source)) {
      const step = stepFor(observation, source);
      steps.set(observation.address, step);
      waiting.push({ step, distance });
    }
  };
  profile.observations.forEach((observation) => add(observation, 0));
  const reach = profile.recorded === 0 ? limit : DETOUR_INSTRUCTIONS;
  for (const { step, distance } of waiting) {
    const goesOn = distance < reach || steps.size < SMALL_REGION_SIZE;
    for (const address of goesOn ? successorsOf(step) : []) {
      if (steps.size < limit && !steps.has(address) && !profile.observations.has(address)) {
        add(
          observe(source.space, address, step.observation.registers, source.mode.addressMask),
          distance + 1,
        );
      }
    }
  }
  return steps;
}
