import { TAR } from '@complete370/messages/groups/tar';
import { TAW } from '@complete370/messages/groups/taw';
import type { ApiArguments } from '../../generated/api.js';
import { fail } from '../../programs/abend.js';
import { BLANK } from '../../programs/bytes.js';
import type { Thread } from '../../programs/thread.js';
import type { InputForm } from '../../terminals/input-buffer.js';
import { OK, type Binding, type Bindings } from './binding.js';
import { writeBinding } from './write-binding.js';

const NOT_FOR_THIS_DEVICE: number = 8;
const HALFWORD: number = 2;
const LARGEST_HALFWORD: number = 0x7fff;

function writeLines(betweenWords: boolean): Binding<ApiArguments['WRT']> {
  return writeBinding(({ api }, { area, lineLength }) => {
    const { rows, columns } = api.terminal.size;
    if (api.terminal.kind === 'screen' && area.length > rows * columns) {
      fail(TAW.TAW0001, `The length is ${area.length}, and the screen holds ${rows * columns} characters.`);
    }
    if (lineLength !== undefined && lineLength <= 0) {
      fail(TAW.TAW0001, `The line length is ${lineLength}. If none was meant, the CALL lacks VL.`);
    }
    return api.terminal.writeAtOnce(area.peek(), { lineLength, betweenWords });
  });
}

function writeStream(erase: boolean): Binding<ApiArguments['WRTS']> {
  return writeBinding(({ api }, { area }) => api.terminal.writeStream(area.peek(), { erase }));
}

function read(form: InputForm, reset: boolean): Binding<ApiArguments['READ']> {
  return ({ api, thread }, { area, remaining, delimiters: list }) => {
    const delimiters = list === undefined ? undefined : delimitersAt(thread, list);
    const result = api.terminal.readBytes(form, { length: area.length, reset, delimiters });
    area.write(result.bytes, form === 'text' ? BLANK : 0);
    if (remaining !== undefined) {
      remaining.value = Math.min(result.remaining, LARGEST_HALFWORD);
    }
    return OK;
  };
}

function delimitersAt(thread: Thread, list: number): Uint8Array {
  const count = thread.allows(list, HALFWORD, 'read') ? thread.cpu.readHalfword(list) : -1;
  return thread.area(list + HALFWORD, count, 'read')?.read() ?? fail(TAR.TAR0003);
}

const readBuffer: Binding<ApiArguments['READB']> = async ({ api }, { area, remaining }) => {
  const buffer = await api.terminal.readBuffer();
  if (buffer === undefined) {
    return NOT_FOR_THIS_DEVICE;
  }
  area.write(buffer, 0);
  if (remaining !== undefined) {
    remaining.value = Math.max(buffer.length - area.length, 0);
  }
  return OK;
};

export const terminalBindings: Bindings<
  'WRT' | 'WRTT' | 'WRTS' | 'WRTSE' | 'WRTSF' | 'READ' | 'READR' | 'READS' | 'READSR' | 'READB'
> = {
  WRT: writeLines(false),
  WRTT: writeLines(true),
  WRTS: writeStream(false),
  WRTSE: writeStream(true),
  WRTSF: writeBinding(({ api }, { area }) =>
    api.terminal.writeStructuredFields(area.read()) ? undefined : NOT_FOR_THIS_DEVICE,
  ),
  READ: read('text', false),
  READR: read('text', true),
  READS: read('stream', false),
  READSR: read('stream', true),
  READB: readBuffer,
};
