import { PAG } from '@complete370/messages/groups/pag';
import type { ApiArguments } from '../../generated/api.js';
import { fail } from '../../programs/abend.js';
import type { Area } from '../../programs/area.js';
import { BLANK } from '../../programs/bytes.js';
import type { Access } from '../../programs/thread.js';
import type { PageForm } from '../../terminals/page-file.js';
import { OK, type Binding, type Bindings, type CallContext } from './binding.js';

const NEVER_WRITTEN: number = 4;

function pageArea(
  { api, thread }: CallContext,
  { area, length }: ApiArguments['PWRT'],
  access: Access,
): Area {
  const { pageLength } = api.paging;
  const bytes = length || pageLength;
  return (bytes > pageLength ? undefined : thread.area(area, bytes, access)) ?? fail(PAG.PAG0003);
}

function write(form: PageForm): Binding<ApiArguments['PWRT']> {
  return (context, args) => {
    const page = pageArea(context, args, 'read').read();
    context.api.paging.write(page, { number: args.pageNumber || undefined, form });
    return OK;
  };
}

export const pagingBindings: Bindings<'POPEN' | 'PWRT' | 'PWRTT' | 'PWRTS' | 'PWRTSE' | 'PREAD' | 'PLIMIT'> =
  {
    POPEN({ api }, { pageLength, pageCount }) {
      api.paging.open(pageLength, pageCount);
      return OK;
    },
    PWRT: write('lines'),
    PWRTT: write('words'),
    PWRTS: write('stream'),
    PWRTSE: write('erasingStream'),
    PREAD(context, args) {
      const area = pageArea(context, args, 'write');
      const page = context.api.paging.read(args.pageNumber || undefined);
      if (page === undefined) {
        return NEVER_WRITTEN;
      }
      area.write(page, BLANK);
      return OK;
    },
    PLIMIT({ api: { paging } }, { highest, current, lastShown }) {
      paging.limit({ highest: highest || undefined, current: current || undefined });
      if (lastShown !== undefined) {
        lastShown.value = paging.lastShown;
      }
      return OK;
    },
  };
