import { TAW } from '@complete370/messages/groups/taw';
import type { ApiArguments } from '../../generated/api.js';
import { fail } from '../../programs/abend.js';
import { BLANK } from '../../programs/bytes.js';
import type { InputForm } from '../../terminals/input-buffer.js';
import { afterWrite, OK, type Binding, type Bindings } from './binding.js';

function writeLines(betweenWords: boolean): Binding<ApiArguments['WRT']> {
  return async ({ api }, { area, lineLength }, suffix) => {
    const { rows, columns } = api.terminal.size;
    if (area.length > rows * columns) {
      fail(TAW.TAW0001, `The length is ${area.length}, and the screen holds ${rows * columns} characters.`);
    }
    if (lineLength !== undefined && lineLength <= 0) {
      fail(TAW.TAW0001, `The line length is ${lineLength}. If none was meant, the CALL lacks VL.`);
    }
    await api.terminal.write(area.read(), { lineLength, betweenWords });
    return afterWrite(api, suffix);
  };
}

function writeStream(erase: boolean): Binding<ApiArguments['WRTS']> {
  return ({ api }, { area }, suffix) => {
    api.terminal.writeStream(area.read(), { erase });
    return afterWrite(api, suffix);
  };
}

function read(form: InputForm, reset: boolean): Binding<ApiArguments['READ']> {
  return ({ api }, { area, remaining }) => {
    const result = api.terminal.readBytes(form, { length: area.length, reset });
    area.write(result.bytes, form === 'text' ? BLANK : 0);
    if (remaining !== undefined) {
      remaining.value = result.remaining;
    }
    return OK;
  };
}

export const terminalBindings: Bindings<
  'WRT' | 'WRTT' | 'WRTS' | 'WRTSE' | 'READ' | 'READR' | 'READS' | 'READSR'
> = {
  WRT: writeLines(false),
  WRTT: writeLines(true),
  WRTS: writeStream(false),
  WRTSE: writeStream(true),
  READ: read('text', false),
  READR: read('text', true),
  READS: read('stream', false),
  READSR: read('stream', true),
};
