import { RFI } from '@complete370/messages/groups/rfi';
import type { TfResult } from '../../datasets/tf-file.js';
import type { TfReadRequest } from '../../datasets/tf-files.js';
import type { ApiArguments } from '../../generated/api.js';
import type { TfRequestList } from '../../generated/control-blocks.js';
import { fail } from '../../programs/abend.js';
import type { Area } from '../../programs/area.js';
import { BLANK, signedValue } from '../../programs/bytes.js';
import type { Access } from '../../programs/thread.js';
import { OK, type Binding, type Bindings, type CallContext } from './binding.js';

const IDENTIFIERS: readonly string[] = ['0450', ''];
const NUMBER_BYTES: number = 4;
const NO_CHANGE: number = 4;

function ddNameIn({ identifier, ddName }: TfRequestList): string {
  return IDENTIFIERS.includes(identifier) ? ddName : fail(RFI.RFI0001({ ddName }), 'RPLIDENT is not 0450.');
}

async function requestIn(
  { api, thread }: CallContext,
  { request, argument }: ApiArguments['TFGET'],
  isAdding: boolean,
): Promise<TfReadRequest> {
  const ddName = ddNameIn(request);
  const { optionCount, count } = request;
  const conflict = (): never => fail(RFI.RFI0009({ ddName }));
  const oneOf = <Word extends string>(text: string, ...words: Word[]): Word =>
    words.find((word) => word === text) ?? conflict();
  if (optionCount < 0 || optionCount > 2) {
    conflict();
  }
  const access = optionCount >= 1 ? oneOf(request.access, 'SEQ', 'DIR', 'BGN') : 'SEQ';
  const match = optionCount === 2 && request.match !== '' ? oneOf(request.match, 'KEQ', 'KGE') : undefined;
  const { key } = await api.files.tf.lengthsOf(ddName);
  // A record that is added to a keyed file brings its own key.
  if (access !== 'DIR' || (isAdding && key !== undefined)) {
    return { ddName, access, match, count };
  }
  const bytes =
    thread.area(argument ?? 0, key ?? NUMBER_BYTES, 'read')?.read() ?? fail(RFI.RFI0012({ ddName }));
  return { ddName, access, match, count, argument: key === undefined ? signedValue(bytes) : bytes };
}

async function recordAreas(
  { api, thread }: CallContext,
  { request, area }: ApiArguments['TFPUTU'],
  access: Access,
): Promise<Area[]> {
  const ddName = ddNameIn(request);
  const length = request.count < 0 ? fail(RFI.RFI0011({ ddName })) : Math.max(request.count, 1);
  const { record } = await api.files.tf.lengthsOf(ddName);
  return Array.from(
    { length },
    (_, index) => thread.area(area + index * record, record, access) ?? fail(RFI.RFI0008({ ddName })),
  );
}

async function recordsIn(context: CallContext, args: ApiArguments['TFPUTU']): Promise<Uint8Array[]> {
  return (await recordAreas(context, args, 'read')).map((area) => area.read());
}

function finish(request: TfRequestList, { returnCode, records }: TfResult): number {
  request.failedRecord = returnCode === OK ? 0 : records.length + 1;
  return returnCode;
}

function read(method: 'get' | 'getForUpdate'): Binding<ApiArguments['TFGET']> {
  return async (context, args) => {
    const areas = await recordAreas(context, args, 'write');
    const result = await context.api.files.tf[method](await requestIn(context, args, false));
    result.records.forEach((record, index) => areas[index].write(record, BLANK));
    return finish(args.request, result);
  };
}

export const fileBindings: Bindings<'TFGET' | 'TFGETU' | 'TFPUT' | 'TFPUTU' | 'TFENQ' | 'TFDEQ'> = {
  TFGET: read('get'),
  TFGETU: read('getForUpdate'),
  async TFPUT(context, args) {
    const request = await requestIn(context, args, true);
    return finish(args.request, await context.api.files.tf.put(request, await recordsIn(context, args)));
  },
  async TFPUTU(context, args) {
    const records = await recordsIn(context, args);
    return finish(args.request, await context.api.files.tf.putUpdate(args.request.ddName, records));
  },
  TFENQ: async ({ api }, { request }) => ((await api.files.tf.enqueue(ddNameIn(request))) ? OK : NO_CHANGE),
  TFDEQ: async ({ api }, { request }) => ((await api.files.tf.dequeue(ddNameIn(request))) ? OK : NO_CHANGE),
};
