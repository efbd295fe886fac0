import { fail } from '../../programs/abend.js';
import type { Area } from '../../programs/area.js';
import { signedValue, toBytes } from '../../programs/bytes.js';
import { withoutPadding } from '../../programs/control-block.js';
import type { ApiFunction, ApiParameter, NumberField } from './api-function.js';
import type { Operand } from './operands.js';
import type { ProgramStorage } from './program-storage.js';

/** Checks each operand against the program's storage, and gives it the form that its parameter declares. */
export function marshal(
  thread: ProgramStorage,
  spec: ApiFunction,
  operands: readonly Operand[],
): Record<string, unknown> {
  if (spec.surplusFault !== undefined && operands.length > spec.parameters.length) {
    fail(spec.surplusFault);
  }
  const converted: Record<string, unknown> = {};
  for (let index = 0; index < spec.parameters.length; index++) {
    converted[spec.parameters[index].name] = argumentAt(thread, spec, operands, index);
  }
  return converted;
}

function argumentAt(
  thread: ProgramStorage,
  spec: ApiFunction,
  operands: readonly Operand[],
  index: number,
): unknown {
  const parameter = spec.parameters[index];
  const { name, type, optional, fault, size, lengthIndex } = parameter;
  if (index >= operands.length) {
    return optional ? undefined : fail(fault, `${spec.name} was given no ${name}.`);
  }
  if (type === 'addresses') {
    return operands
      .slice(index)
      .map((each) => addressOf(each) ?? fail(fault, `${spec.name} takes addresses.`));
  }
  const length = (
    lengthIndex === undefined ? size : argumentAt(thread, spec, operands, lengthIndex)
  ) as number;
  return (
    convert(thread, parameter, operands[index], length) ?? fail(fault, whyRefused(spec, parameter, length))
  );
}

function whyRefused(spec: ApiFunction, { name, optional }: ApiParameter, length: number): string {
  if (length < 0) {
    return `The ${name} of ${spec.name} cannot have the length ${length}.`;
  }
  const hint = optional ? ' If none was meant, the CALL lacks VL.' : '';
  return `The argument ${name} of ${spec.name} does not lie in the program's storage.${hint}`;
}

function convert(thread: ProgramStorage, parameter: ApiParameter, operand: Operand, length: number): unknown {
  const { type, sets, block } = parameter;
  if (type === 'address' || type === 'addresses') {
    return addressOf(operand);
  }
  if ('value' in operand) {
    return (type === 'halfword' || type === 'fullword') && !sets ? operand.value : undefined;
  }
  const { address } = operand;
  const access = sets ? 'write' : 'read';
  switch (type) {
    case 'halfword':
    case 'fullword': {
      const area = thread.area(address, type === 'halfword' ? 2 : 4, access);
      if (area !== undefined && sets) {
        return new StoredNumber(area);
      }
      const value = area && signedValue(area.peek());
      if (parameter.orFullword && value === 0 && address % 4 === 0) {
        return signedValue(thread.area(address, 4, access)?.peek() ?? Uint8Array.of(0));
      }
      return value;
    }
    case 'text': {
      const area = thread.area(address, length, 'read');
      return area && withoutPadding(thread.codePage.decode(area.peek()));
    }
    case 'area':
      return thread.area(address, length, access);
    case 'block':
      return block && thread.block(block, address, access);
  }
}

/** The only number that can stand for an address is zero. */
function addressOf(operand: Operand): number | undefined {
  if ('address' in operand) {
    return operand.address;
  }
  return operand.value === 0 ? 0 : undefined;
}

class StoredNumber implements NumberField {
  readonly #area: Area;

  constructor(area: Area) {
    this.#area = area;
  }

  get value(): number {
    return signedValue(this.#area.peek());
  }

  set value(value: number) {
    this.#area.write(toBytes(value, this.#area.length));
  }
}
