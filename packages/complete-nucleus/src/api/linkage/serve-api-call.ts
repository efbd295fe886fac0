import type { MaybePromise } from '../../programs/run-thread.js';
import type { Binding, CallContext } from '../bindings/binding.js';
import { BINDINGS } from '../bindings/index.js';
import { decodeApiCall, setReturnCode } from './decode-api-call.js';
import { marshal } from './marshal.js';

/** Serves MCALL by SVC or by branch entry, and CALL. `linkage` is the SVC by which the call arrived. */
export function serveApiCall(context: CallContext, linkage: number): MaybePromise<void> {
  const { thread, checkCall } = context;
  const { spec, operands, suffix, returnField } = decodeApiCall(thread, linkage, checkCall);
  const binding = BINDINGS[spec.name as keyof typeof BINDINGS] as Binding<object>;
  const result = binding(context, marshal(thread, spec, operands), suffix);
  return result instanceof Promise
    ? result.then((returnCode) => finish(context, returnField, returnCode))
    : finish(context, returnField, result);
}

function finish(
  { thread, abendExit }: CallContext,
  returnField: number | undefined,
  returnCode: number | undefined,
): void {
  abendExit.noteSuccessfulCall();
  if (returnCode !== undefined) {
    setReturnCode(thread, returnField, returnCode);
  }
}
