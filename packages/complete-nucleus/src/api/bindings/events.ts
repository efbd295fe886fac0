import {
  ECB_BYTES,
  ECB_POSTED,
  ECB_WAITING,
  postedWord,
  type CommonArea,
} from '../../common-storage/common-storage.js';
import type { ApiArguments } from '../../generated/api.js';
import type { CommonEvent } from '../program-api.js';
import { OK, type Bindings, type CallContext } from './binding.js';

const Status = { WrongState: 4, NoRoom: 8, BadRequest: 12 } as const;
const Refusal = { BadEcb: 4, NoCommonStorage: 8, NotInCommonStorage: 12, Awaited: 16 } as const;
const MOST_PRIVILEGED_ECBS: number = 8;

function commonStorageAction(context: CallContext, args: ApiArguments['COMSTOR']): number {
  const { commonStorage } = context.api;
  const { areaName, action } = args.request;
  const existing = commonStorage.find(areaName);
  if (areaName === '' || !['GEN', 'PUT', 'GET', 'FREE'].includes(action)) {
    return Status.BadRequest;
  }
  if (action === 'GEN') {
    return generate(context, args);
  }
  if (existing === undefined) {
    return Status.WrongState;
  }
  if (action === 'FREE') {
    commonStorage.free(areaName);
    return OK;
  }
  return copy(context, args, existing);
}

function generate({ api, thread }: CallContext, { request, area }: ApiArguments['COMSTOR']): number {
  const content = area ? thread.area(area, request.length, 'read') : undefined;
  if (request.length < 1 || (area && content === undefined)) {
    return Status.BadRequest;
  }
  const generated = api.commonStorage.generate(request.areaName, request.length);
  if (typeof generated === 'string') {
    return generated === 'exists' ? Status.WrongState : Status.NoRoom;
  }
  generated.write(content?.read() ?? new Uint8Array());
  return OK;
}

function copy(
  { thread }: CallContext,
  { request, area = 0 }: ApiArguments['COMSTOR'],
  common: CommonArea,
): number {
  const { offset, action } = request;
  const length = request.length || common.length - offset;
  const own = thread.area(area, length, action === 'GET' ? 'write' : 'read');
  if (own === undefined || !common.contains(offset, length)) {
    return Status.BadRequest;
  }
  if (action === 'GET') {
    own.write(common.read(offset, length));
  } else {
    common.write(own.read(), offset);
  }
  return OK;
}

/** `own` is an ECB in the storage of a PV program. A number is the return code that refuses it. */
function locate({ api, thread }: CallContext, address: number): CommonEvent | 'own' | number {
  if (address === 0 || address % ECB_BYTES !== 0) {
    return Refusal.BadEcb;
  }
  const { areas } = api.commonStorage;
  const area = areas.find((each) => each.contains(address - each.address, ECB_BYTES));
  if (area !== undefined) {
    return { area, offset: address - area.address };
  }
  if (thread.isPrivileged && thread.allows(address, ECB_BYTES, 'write')) {
    return 'own';
  }
  return areas.length === 0 ? Refusal.NoCommonStorage : Refusal.NotInCommonStorage;
}

async function waitFor(context: CallContext, ecbs: readonly number[]): Promise<number> {
  const { api, thread } = context;
  const most = thread.isPrivileged ? MOST_PRIVILEGED_ECBS : 1;
  if (ecbs.length === 0 || ecbs.length > most || new Set(ecbs).size < ecbs.length) {
    return Refusal.BadEcb;
  }
  const events: CommonEvent[] = [];
  let isPosted = false;
  for (const address of ecbs) {
    const event = locate(context, address);
    if (typeof event === 'number') {
      return event;
    }
    if (event !== 'own' && event.area.isAwaited(event.offset)) {
      return Refusal.Awaited;
    }
    const word = event === 'own' ? thread.cpu.readWord(address) : event.area.ecbAt(event.offset);
    if (word & ECB_WAITING) {
      return Refusal.BadEcb;
    }
    isPosted ||= (word & ECB_POSTED) !== 0;
    events.push(...(event === 'own' ? [] : [event]));
  }
  const outcome = isPosted ? 'posted' : await api.program.waitFor(...events);
  return { posted: OK, freed: Refusal.NotInCommonStorage, awaited: Refusal.Awaited }[outcome];
}

export const eventBindings: Bindings<'COMSTOR' | 'CMPOST' | 'CMWAIT' | 'ROLEVT' | 'ROLOUT'> = {
  COMSTOR(context, args) {
    const { request } = args;
    request.status = commonStorageAction(context, args);
    request.start = context.api.commonStorage.find(request.areaName)?.address ?? 0;
    return request.status;
  },
  CMPOST(context, { ecb = 0, code = 0 }) {
    const event = locate(context, ecb);
    if (typeof event === 'number') {
      return event;
    }
    if (event === 'own') {
      context.thread.cpu.writeWord(ecb, postedWord(code));
    } else {
      event.area.post(event.offset, code);
    }
    return OK;
  },
  CMWAIT: (context, { ecbs = [] }) => waitFor(context, ecbs),
  ROLEVT: (context, { ecb = 0 }) => waitFor(context, [ecb]),
  async ROLOUT({ api }, { seconds }) {
    await api.program.rollOut(seconds);
    return OK;
  },
};
