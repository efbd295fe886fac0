import { ABS } from '@complete370/messages/groups/abs';
import { ZGC } from '@complete370/messages/groups/zgc';
import type { ApiArguments } from '../../generated/api.js';
import { TerminalCharacteristics } from '../../generated/control-blocks.js';
import { fail } from '../../programs/abend.js';
import { bufferStorage } from '../../programs/area.js';
import { hundredthsSinceMidnight, packedJulianDate } from '../date-forms.js';
import type { TerminalDescription } from '../terminals-api.js';
import { OK, type Binding, type Bindings, type DataBinding, type DataContext } from './binding.js';

const NO_SUCH_TERMINAL: number = 4;
const DEFAULT_TABLE_BYTES: number = 16;
const MOST_TABLE_BYTES: number = 512;
const TIME_FORMS = ['timerUnits', 'hundredths', 'decimalTime'] as const;

function date(form: 'date' | 'julianDate'): Binding<ApiArguments['DATE']> {
  return ({ api }, { area }) => {
    area.write(api.system.now()[form]);
    return OK;
  };
}

export const describeTerminal: DataBinding<ApiArguments['GETCHR']> = (
  context,
  { area, length, terminalId },
) => {
  const { api, thread } = context;
  const bytes = length || DEFAULT_TABLE_BYTES;
  const target =
    (bytes > MOST_TABLE_BYTES ? undefined : thread.area(area, bytes, 'write')) ?? fail(ZGC.ZGC0001);
  if (terminalId !== undefined && terminalId < 0) {
    fail(ZGC.ZGC0002);
  }
  const description = api.terminals.describe(terminalId || api.terminal.id);
  if (description === undefined) {
    return NO_SUCH_TERMINAL;
  }
  const buffer = new Uint8Array(TerminalCharacteristics.SIZE);
  const table = new TerminalCharacteristics(bufferStorage(buffer), 0, thread.codePage);
  fillTerminal(table, description, context);
  if (description.id === api.terminal.id) {
    fillProgram(table, context);
  }
  target.write(buffer, 0);
  return OK;
};

function fillTerminal(
  table: TerminalCharacteristics,
  terminal: TerminalDescription,
  { api }: DataContext,
): void {
  const { size, user, loggedOnAt } = terminal;
  table.terminalId = terminal.id;
  table.columns = size.columns;
  table.rows = size.rows;
  table.bufferLength = size.rows * size.columns;
  table.deviceType = terminal.deviceType;
  table.program = terminal.program;
  table.lastLoaded = table.node = '';
  table.mode = terminal.isBatch ? 'B' : 'O';
  table.status = user?.control ? 'C' : 'N';
  table.installation = api.system.installation;
  table.terminalName = terminal.name;
  table.userId = user?.id ?? '';
  table.account = user?.account ?? '';
  table.authorization = user?.authorization ?? 0;
  table.siteWord = user?.siteWord ?? 0;
  table.level = String(terminal.id === api.terminal.id ? api.levels.own : api.levels.at(terminal.id).shown);
  table.hardcopyId = terminal.hardcopy?.id ?? 0;
  table.spooled = terminal.spooled;
  table.traffic = terminal.traffic;
  if (loggedOnAt !== undefined) {
    table.logonDate = packedJulianDate(loggedOnAt, api.system.isOn('centuryInDates'));
    table.logonTime = hundredthsSinceMidnight(loggedOnAt);
  }
}

function fillProgram(table: TerminalCharacteristics, { api, thread }: DataContext): void {
  const [first] = thread.modules;
  table.lastLoaded = thread.modules[thread.modules.length - 1].module.name;
  table.catalogedBytes = api.program.region.catalogedBytes;
  table.regionBytes = api.program.region.bytes;
  table.programBytes = first.module.text.length;
  table.loadAddress = first.address;
}

export const informationBindings: Bindings<'DATE' | 'DATEJ' | 'TIME' | 'GETCHR'> = {
  DATE: date('date'),
  DATEJ: date('julianDate'),
  TIME({ api }, { area, form }) {
    const field = TIME_FORMS[form] ?? fail(ABS.ABS0001, `The form of TIME is 0, 1 or 2, not ${form}.`);
    area.value = api.system.now()[field];
    return OK;
  },
  GETCHR: describeTerminal,
};
