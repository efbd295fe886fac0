import type { Assembly } from '../assembly/assembly.js';
import { evaluate, evaluateInRange, evaluateNumber } from '../assembly/evaluate.js';
import { aligned, LocationCounter } from '../assembly/location-counter.js';
import type { Section, SectionKind, Location } from '../assembly/section.js';
import type { Statement } from '../assembly/statement.js';
import { locationOf, shift, valueAt } from '../assembly/value.js';
import { alignmentOf } from '../constants/constant.js';
import { WARNING } from '../diagnostic.js';
import { LIMITS } from '../limits.js';
import type { AddressingMode, ResidenceMode } from '../object/object-module.js';
import { fail } from '../source/statement-error.js';
import { layOut, parseConstants } from './data.js';
import { optionalOperands, requireName, type Directive } from './directive.js';

const AMODES: Record<string, AddressingMode | undefined> = { 24: 24, 31: 31, ANY: 'ANY', ANY31: 'ANY' };
const RMODES: Record<string, ResidenceMode | undefined> = { 24: 24, 31: 'ANY', ANY: 'ANY' };
const LARGEST_BOUNDARY = 4096;

function switchTo(assembly: Assembly, statement: Statement, counter: LocationCounter): void {
  assembly.counter = counter;
  counter.section.lastCounter = counter;
  statement.location = counter.here;
}

function startCounter(assembly: Assembly, statement: Statement, counter: LocationCounter): void {
  switchTo(assembly, statement, counter);
  if (assembly.defineLabel(statement, { type: 'J', length: 1 }) !== undefined) {
    assembly.counters.set(statement.name, counter);
  }
}

function isSameKind(section: Section, kind: SectionKind): boolean {
  return section.kind === kind || (section.holdsCode && (kind === 'CSECT' || kind === 'RSECT'));
}

/** Starts a section, or goes on with the one that has this name. */
function enterSection(assembly: Assembly, statement: Statement, kind: SectionKind): void {
  const { name } = statement;
  const known =
    name === ''
      ? assembly.sections.find((section) => section.name === '' && isSameKind(section, kind))
      : assembly.counters.get(name)?.section;
  if (known?.lastCounter !== undefined && known.name === name && isSameKind(known, kind)) {
    known.kind = name === '' ? kind : known.kind;
    switchTo(assembly, statement, known.lastCounter);
  } else {
    startCounter(assembly, statement, assembly.addSection(name, kind));
  }
}

function start(assembly: Assembly, statement: Statement): void {
  const first = assembly.sections.every(
    ({ holdsCode, name, counters }) => !holdsCode || (name === '' && counters[0].untouched),
  );
  enterSection(assembly, statement, 'CSECT');
  if (!first) {
    assembly.reporter.report(statement, 'START is not the first section, and is taken for CSECT', WARNING);
    return;
  }
  const [origin] = optionalOperands(assembly, statement, 1);
  const here = { location: assembly.counter.here };
  assembly.origin = origin ? evaluateInRange(origin, here, 'The origin', 0, LIMITS.programBytes) : 0;
}

function locationCounter(assembly: Assembly, statement: Statement): void {
  const name = requireName(statement);
  const known = assembly.counters.get(name);
  if (known === undefined) {
    startCounter(assembly, statement, new LocationCounter(name, assembly.counter.section, assembly.resolver));
  } else {
    switchTo(assembly, statement, known);
  }
}

function origin(assembly: Assembly, statement: Statement): void {
  const { counter } = assembly;
  assembly.defineLabel(statement, { type: 'U', length: 1 });
  const here = { location: counter.here };
  const [target, boundary, offset] = optionalOperands(assembly, statement, 3);
  if (target === undefined) {
    counter.goToEnd(statement);
  }
  const base = counter.here;
  const destination = (): Location => {
    const location = target ? locationOf(evaluate(target, here), target.at) : base;
    if (location.stretch.section !== counter.section) {
      fail('ORG cannot leave the current section', target?.at);
    }
    const multiple = boundary ? evaluateInRange(boundary, here, 'The boundary', 1, LARGEST_BOUNDARY) : 1;
    if (!Number.isInteger(Math.log2(multiple))) {
      fail('The boundary must be a power of 2', boundary?.at);
    }
    return shift(aligned(location, multiple), offset ? evaluateNumber(offset, here) : 0);
  };
  counter.setOrigin(statement, destination);
  statement.addresses = [undefined, valueAt(counter.here)];
}

function externalDummy(assembly: Assembly, statement: Statement): void {
  const name = requireName(statement);
  const constants = parseConstants(assembly, statement);
  const resumed = assembly.counter;
  assembly.counter = assembly.addSection(name, 'DXD');
  assembly.counter.section.pseudoRegisterAlignment = alignmentOf(constants[0]);
  layOut(assembly, statement, constants, false);
  assembly.counters.set(name, assembly.counter);
  assembly.counter = resumed;
}

/** The section may come later. Without a name it is the unnamed one, or else the current one. */
function setMode(
  assembly: Assembly,
  statement: Statement,
  mode: Partial<Pick<Section, 'amode' | 'rmode'>>,
): void {
  const current = assembly.counter.section;
  assembly.later(statement, () => {
    const { name } = statement;
    const firstUsed = assembly.sections.find(({ holdsCode, length }) => holdsCode && length > 0);
    const unnamed = current.holdsCode && current.length > 0 && firstUsed?.name !== '' ? current : firstUsed;
    const section = name === '' ? (unnamed ?? current) : assembly.counters.get(name)?.section;
    if (section === undefined) {
      assembly.reporter.report(statement, `${name} is not a section, so it has no mode`, WARNING, 'name');
      return;
    }
    Object.assign(section, mode);
    if (section.amode === 24 && section.rmode === 'ANY') {
      fail('AMODE 24 does not go with RMODE ANY');
    }
  });
}

export const SECTION_DIRECTIVES: Record<string, Directive> = {
  START: start,
  CSECT: (assembly, statement) => enterSection(assembly, statement, 'CSECT'),
  RSECT: (assembly, statement) => enterSection(assembly, statement, 'RSECT'),
  DSECT: (assembly, statement) => enterSection(assembly, statement, 'DSECT'),
  COM: (assembly, statement) => enterSection(assembly, statement, 'COM'),
  DXD: externalDummy,
  LOCTR: locationCounter,
  ORG: origin,
  AMODE(assembly, statement) {
    const amode = AMODES[statement.operands.toUpperCase()] ?? fail('AMODE takes 24, 31 or ANY', 0);
    setMode(assembly, statement, { amode });
  },
  RMODE(assembly, statement) {
    const rmode = RMODES[statement.operands.toUpperCase()] ?? fail('RMODE takes 24, 31 or ANY', 0);
    setMode(assembly, statement, { rmode });
  },
};
