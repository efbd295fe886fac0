import { ABS } from '@complete370/messages/groups/abs';
import { API_FUNCTIONS } from '../../generated/api.js';
import { fail } from '../../programs/abend.js';
import { hex } from '../../programs/bytes.js';
import { MonitorCall } from '../../programs/low-storage.js';
import type { Thread } from '../../programs/thread.js';
import type { ApiFunction, Suffix } from './api-function.js';
import { INLINE_OPERAND_BYTES, inlineOperands, listedOperands, type Operand } from './operands.js';

const FUNCTIONS_BY_CODE: ReadonlyMap<number, ApiFunction> = new Map(
  API_FUNCTIONS.map((spec) => [spec.code, uniform(spec)]),
);

/** With all properties in one order, since reading objects of many shapes is slow. */
function uniform({
  name,
  code,
  spellings,
  hasReturnCode,
  parameters,
  surplusFault,
}: ApiFunction): ApiFunction {
  const uniformParameters = parameters.map(
    ({ name, type, size, lengthIndex, block, sets, orFullword, optional, fault }) => ({
      name,
      type,
      size,
      lengthIndex,
      block,
      sets,
      orFullword,
      optional,
      fault,
    }),
  );
  return { name, code, spellings, hasReturnCode, parameters: uniformParameters, surplusFault };
}

/** Two bytes follow each call: the function code; then two bits of suffix and six of operand count. */
const REQUEST_BYTES: number = 2;
const SUFFIXES: readonly (Suffix | undefined)[] = [undefined, 'C', 'D', 'R'];
/** In place of a count: R1 addresses a list. */
const LISTED: number = 0x3f;

export interface ApiCall {
  readonly spec: ApiFunction;
  readonly operands: readonly Operand[];
  readonly suffix: Suffix | undefined;
  /** Where a CALL wants its return code too. */
  readonly returnField: number | undefined;
}

/**
 * Reads an MCALL by SVC or by branch entry, or a CALL, and moves the PSW past it. `linkage` is the SVC by which it
 * arrived. `check` sees the function's name and code before the operands are looked at.
 */
export function decodeApiCall(
  thread: Thread,
  linkage: number,
  check?: (name: string, code: number) => void,
): ApiCall {
  const { cpu } = thread;
  const request = linkage === MonitorCall.ByBranch ? thread.addressIn(cpu.gpr[14]) : cpu.psw.address;
  const halfword = thread.allows(request, REQUEST_BYTES, 'read')
    ? cpu.readHalfword(request)
    : fail(ABS.ABS0004);
  const code = (halfword >> 8) & 0xff;
  const options = halfword & 0xff;
  const spec =
    FUNCTIONS_BY_CODE.get(code) ??
    fail(({ program }) => ABS.ABS0005({ program, functionCode: hex(code, 2) }));
  check?.(spec.name, code);
  const count = options & LISTED;
  const inlineCount = count === LISTED ? 0 : count;
  cpu.psw.address = request + REQUEST_BYTES + inlineCount * INLINE_OPERAND_BYTES;

  const hasReturnField = linkage === MonitorCall.ByCall && spec.hasReturnCode;
  const operands =
    count === LISTED
      ? operandsAtR1(thread, spec, hasReturnField)
      : inlineOperands(thread, request + REQUEST_BYTES, count);
  const returnField = hasReturnField ? returnFieldOf(thread, operands.shift()) : undefined;
  return { spec, operands, suffix: SUFFIXES[options >> 6], returnField };
}

export function setReturnCode({ cpu }: Thread, returnField: number | undefined, returnCode: number): void {
  cpu.gpr[15] = returnCode;
  if (returnField !== undefined) {
    cpu.writeWord(returnField, returnCode);
  }
}

function operandsAtR1(thread: Thread, spec: ApiFunction, hasReturnField: boolean): Operand[] {
  const list = thread.addressIn(thread.cpu.gpr[1]);
  let most = Number(hasReturnField) + Number(spec.surplusFault !== undefined);
  for (const { type, size = 1 } of spec.parameters) {
    most += type === 'addresses' ? size : 1;
  }
  if (hasReturnField || spec.parameters.some(({ optional }) => !optional)) {
    return listedOperands(thread, list, most);
  }
  // CALL without a list leaves R1 as it happens to be, so only a list that looks sound counts as one.
  const isSound = list % 4 === 0 && thread.allows(list, 4 * most, 'read');
  const operands = isSound ? listedOperands(thread, list, most) : [];
  return operands.filter((operand) => 'address' in operand && thread.allows(operand.address, 1, 'read'));
}

function returnFieldOf(thread: Thread, operand: Operand | undefined): number {
  if (operand === undefined || !('address' in operand) || !thread.allows(operand.address, 4, 'write')) {
    fail(ABS.ABS0001, "The return code field does not lie in the program's storage.");
  }
  return operand.address;
}
