import { SDA } from '@complete370/messages/groups/sda';
import type { Sacb } from '../../generated/control-blocks.js';
import type { Area } from '../../programs/area.js';
import { BLANK } from '../../programs/bytes.js';
import type { Thread } from '../../programs/thread.js';
import { objectIdOf } from '../../system-data/record-key.js';
import { failure, type SdamSession } from '../../system-data/sdam-session.js';
import type { SdamOption, SdamRecord, SdamRequest, SdamResult } from '../../system-data/sdam-types.js';
import { stampBytes } from '../../system-data/time-stamp.js';
import type { Bindings, CallContext } from './binding.js';

const OPTIONS: readonly SdamOption[] = ['SYSOK', 'NEWCOPY', 'FULLKEY'];
/** So that neither zeros nor blanks pass for a token. */
const FIRST_TOKEN: number = 0x5ac00001;
const DONE: SdamResult = { returnCode: 0, feedback: 0 };

/** Each thread's sessions, by the token in SACWORK. */
const SESSIONS: WeakMap<Thread, { nextToken: number; open: Map<number, SdamSession> }> = new WeakMap();

function requestIn(sacb: Sacb): SdamRequest {
  const words = `${sacb.firstOption} ${sacb.moreOptions}`;
  return {
    view: sacb.view,
    objectId: sacb.object,
    subrecord: sacb.subrecord,
    system: sacb.system,
    options: OPTIONS.filter((option) => words.includes(option)),
    occurrence: sacb.occurrence,
    itemLength: sacb.areaLength,
    genericLength: sacb.genericLength,
  };
}

function deliver(sacb: Sacb, area: Area, { data, objectId, subrecord, system, timeStamp }: SdamRecord): void {
  area.write(data, BLANK);
  sacb.recordLength = data.length;
  sacb.object = objectIdOf(objectId) ?? sacb.object;
  sacb.subrecord = subrecord;
  sacb.foundSystem = system === '' ? '\0' : system;
  sacb.timeStamp = stampBytes(timeStamp);
}

async function transfer(session: SdamSession, sacb: Sacb, area: Area | undefined): Promise<SdamResult> {
  if (area === undefined || area.length === 0) {
    return failure(SDA.SDA0056());
  }
  if (sacb.operation !== 'READ') {
    return session[sacb.operation === 'WRITE' ? 'write' : 'update'](requestIn(sacb), area.read());
  }
  const result = await session.read(requestIn(sacb));
  if (result.record !== undefined) {
    deliver(sacb, area, result.record);
  }
  return result;
}

async function serve({ api, thread }: CallContext, sacb: Sacb, address: number): Promise<SdamResult> {
  const sessions = SESSIONS.get(thread) ?? { nextToken: FIRST_TOKEN, open: new Map<number, SdamSession>() };
  SESSIONS.set(thread, sessions);
  const { operation, token } = sacb;
  const session = sessions.open.get(token);
  if (operation === 'OPEN') {
    sessions.open.delete(token);
    sacb.token = sessions.nextToken++;
    sessions.open.set(sacb.token, api.systemData.open());
    return DONE;
  }
  if (session === undefined) {
    return failure(SDA.SDA0036());
  }
  switch (operation) {
    case 'READ':
    case 'WRITE':
    case 'UPDATE':
      return transfer(
        session,
        sacb,
        thread.area(address, sacb.areaLength, operation === 'READ' ? 'write' : 'read'),
      );
    case 'DELETE':
      return session.delete(requestIn(sacb));
    case 'POINT':
      return session.point(requestIn(sacb));
    case 'ENDREQ':
      return session.endRequest();
    case 'CLOSE':
      sessions.open.delete(token);
      return session.close();
    default:
      return failure(SDA.SDA0040());
  }
}

export const systemDataBindings: Bindings<'SDAM'> = {
  async SDAM(context, { request, area = 0 }) {
    const { returnCode, feedback, message } = await serve(context, request, area);
    request.returnCode = returnCode;
    request.feedback = feedback;
    request.message = message === undefined ? '' : context.api.system.format(message);
    return returnCode;
  },
};
