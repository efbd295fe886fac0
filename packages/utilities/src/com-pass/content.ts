import type { Api, FieldStyle } from '@complete370/complete-nucleus';
import type { Content } from '../toolkit/index.js';
import type { ComPass } from './com-pass.js';
import { LEVELS } from './state.js';

const EMPTY: FieldStyle = { access: 'skip', highlight: 'none' };

/** The first PF key that stands for one of these lines. */
export function keyFor({ terminal }: Api, ...lines: string[]): string {
  const keys = Object.entries(terminal.assignedKeys);
  return keys.find(([, line = '']) => lines.includes(line.trim().toUpperCase()))?.[0] ?? '';
}

/** What the menu shows. Each mode's screen takes the fields that it has. */
export function contentOf(comPass: ComPass): Required<Pick<Content, 'values' | 'styles'>> {
  const { api, state, pageCount } = comPass;
  const { lastSuspended, settings } = api.levels;
  const suspended = api.levels.list();
  const values: Record<string, string | undefined> = {
    ...state.defaults,
    ...terminalFacts(comPass),
    page: `Page ${state.stays ? '*' : ''}${state.page}/${pageCount}`,
  };
  const styles: Record<string, FieldStyle> = {};
  for (const number of LEVELS) {
    const level = suspended.find((each) => each.number === number);
    const mark = number === settings.nextLevel ? '<=' : number === lastSuspended ? '*' : '';
    values[`level${number}`] = ` ${number}${mark}`;
    values[`key${number}`] = keyFor(api, String(number));
    if (level === undefined) {
      styles[`program${number}`] = styles[`name${number}`] = styles[`case${number}`] = EMPTY;
    } else {
      values[`program${number}`] = level.program;
      values[`name${number}`] = level.name;
      values[`case${number}`] = level.upperCase ? 'U' : 'L';
    }
  }
  for (const { program, text, letter } of comPass.pageOfServices) {
    values[`text${letter}`] = text;
    values[`service${letter}`] = program;
    values[`id${letter}`] = letter;
    values[`serviceKey${letter}`] = keyFor(api, letter, program, `*${program}`);
  }
  return { values, styles };
}

function terminalFacts({
  api: { terminal, system, session },
  state,
}: ComPass): Record<string, string | undefined> {
  const { recallCharacter = 'NO', suspendCharacter = 'NO', suspendKey, hardcopy } = system.keys;
  const { jumpCharacter = 'NO', jumpKey = 'NO' } = system.keys;
  const isTpf = state.mode === 'tpf';
  return {
    terminalName: terminal.name,
    deviceType: terminal.device.type.replace('IBM-', ''),
    lines: String(terminal.size.rows),
    columns: String(terminal.size.columns),
    hardcopyId: terminal.hardcopy?.id?.toString(),
    hardcopyName: terminal.hardcopy?.name,
    hardcopyKey: hardcopy.key,
    recall: isTpf ? 'NO' : recallCharacter,
    suspend: isTpf ? 'NO NO' : `${suspendCharacter} ${suspendKey}`,
    jump: `${jumpCharacter} ${jumpKey}`,
    language: String(session.user?.language ?? 1).padStart(3, '0'),
    letterCase: terminal.upperCase ? 'Upper' : 'Lower',
    workstation: state.talksToWorkstation ? 'On' : 'Off',
  };
}
