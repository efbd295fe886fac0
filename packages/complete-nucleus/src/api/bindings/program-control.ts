import type { Message } from '@complete370/messages/format';
import { OVL } from '@complete370/messages/groups/ovl';
import type { NamedArea } from '../../dumps/thread-dump.js';
import type { ApiArguments } from '../../generated/api.js';
import { SnapArea } from '../../generated/control-blocks.js';
import { HIGH_BIT, WORD } from '../../os/operands.js';
import { fail, userAbend, type Fault } from '../../programs/abend.js';
import { LINE } from '../../programs/region.js';
import type { Thread } from '../../programs/thread.js';
import { OK, type Binding, type Bindings, type CallContext } from './binding.js';
import { checkedModuleName } from './modules.js';
import { endProgram } from './write-binding.js';

const TOO_MANY: number = 4;
const NO_EXIT_TO_REMOVE: number = 4;
const BAD_EXIT: number = 8;
const NOT_TAKEN: number = 8;
const MOST_SNAP_AREAS: number = 6;

/** `*NAME data`. */
function startLine({ thread }: CallContext, { name, area, length }: ApiArguments['FETCH']): string {
  const line = `*${checkedModuleName(name)}`;
  if (area === undefined || length === 0) {
    return line;
  }
  const data = thread.area(area, length ?? -1, 'read') ?? fail(OVL.OVL0006);
  return `${line} ${thread.codePage.decode(data.read())}`;
}

/** What a user at a terminal would be told becomes an abend of the program that asked. */
function refuse(refusal: Message, name: string): never {
  const module = checkedModuleName(name);
  const faults: Readonly<Record<string, Fault | undefined>> = {
    TAM0003: ({ program }) => OVL.OVL0003({ program, module }),
    TAM0008: ({ program }) => OVL.OVL0009({ program, name: module }),
    TAM0018: ({ program }) => OVL.OVL0014({ program, module }),
    TAM0019: ({ program }) => OVL.OVL0004({ program, module }),
    TAM0020: ({ program }) => OVL.OVL0007({ program, module }),
    TAM0021: ({ program }) => OVL.OVL0017({ program, module }),
    TAM0022: ({ program }) => OVL.OVL0018({ program, module }),
  };
  return fail(faults[refusal.id] ?? refusal);
}

function start(how: 'attach' | 'schedule'): Binding<ApiArguments['ATTACH']> {
  return async (context, args) => {
    const refusal = await context.api.program[how](startLine(context, args));
    if (refusal === undefined) {
      return OK;
    }
    return refusal === 'full' ? TOO_MANY : refuse(refusal, args.name);
  };
}

const setExit: Binding<ApiArguments['ABEXIT']> = ({ thread, abendExit }, { exit, details, atEnd }) => {
  const word = exitWord(thread, exit);
  const address = word & ~HIGH_BIT;
  if (address === 0) {
    return abendExit.remove() ? OK : NO_EXIT_TO_REMOVE;
  }
  if (!thread.allows(address, 2, 'read')) {
    return BAD_EXIT;
  }
  const amode = word < 0 || address >= LINE ? 31 : thread.cpu.psw.amode;
  abendExit.set({ address, amode, details, runsAtEnd: atEnd === 'EOJ' });
  return OK;
};

/** No exit starts with the bytes that an address does, so the operand itself tells which of the two it is. */
function exitWord(thread: Thread, operand: number): number {
  if (!thread.allows(operand, WORD, 'read')) {
    return operand;
  }
  const word = thread.cpu.readWord(operand);
  const address = word & ~HIGH_BIT;
  return address < LINE || thread.allows(address, 2, 'read') ? word : operand;
}

/** Undefined if an entry, or the area that it names, lies outside. */
function snapAreas(thread: Thread, list: number): NamedArea[] | undefined {
  const areas: NamedArea[] = [];
  for (let at = list; at !== 0 && areas.length < MOST_SNAP_AREAS; at += SnapArea.SIZE) {
    if (thread.allows(at, WORD, 'read') && thread.cpu.readWord(at) === 0) {
      break;
    }
    const entry = thread.block(SnapArea, at, 'read');
    if (entry === undefined || !thread.allows(thread.addressIn(entry.start), entry.length, 'read')) {
      return undefined;
    }
    areas.push({ address: thread.addressIn(entry.start), length: entry.length, label: entry.label });
  }
  return areas;
}

export const programControlBindings: Bindings<
  'EOJ' | 'ABEND' | 'ABEXIT' | 'SNAP' | 'FETCH' | 'ATTACH' | 'SCHED'
> = {
  EOJ: endProgram,
  ABEND: ({ api }, { code }) => {
    if (api.program.isCancelled) {
      api.program.abend(code);
    }
    // Thrown, so that it passes the thread on its way out and learns where the program stood.
    throw userAbend(code);
  },
  ABEXIT: setExit,
  async SNAP({ thread, dumper }, { header, number, areas: list = 0 }) {
    const areas = snapAreas(thread, thread.addressIn(list));
    const taken = areas && (await dumper.snap({ title: header, areas }));
    number.value = taken ?? 0;
    return taken === undefined ? NOT_TAKEN : OK;
  },
  FETCH: async (context, args) =>
    refuse(await context.api.program.transferTo(startLine(context, args), 'fetch'), args.name),
  ATTACH: start('attach'),
  SCHED: start('schedule'),
};
