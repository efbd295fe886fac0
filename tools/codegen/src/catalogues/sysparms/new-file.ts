import { renderTemplate } from '../../writing/render-template.js';
import { isSetting, type SectionSpec, type SettingSpec } from './schema.js';
import { describeDefault, describeSetting } from './wording.js';

/** With the "* " before it, a comment stays clear of the sequence numbers that an editor may add. */
const COMMENT_WIDTH: number = 69;

function wrap(text: string): string[] {
  // A line ends before a blank or, within a long list, after a comma.
  const line = new RegExp(`\\S.{0,${COMMENT_WIDTH - 1}}(?:(?= |$)|(?<=,))|\\S+`, 'g');
  return text.match(line) ?? [];
}

function entry(setting: SettingSpec): { comment: string[]; statement: string } {
  const notes = [
    `Value: ${describeSetting(setting)}.`,
    ...(setting.addsUp ? ['Repeats add up.'] : []),
    ...(setting.default === undefined ? [`Default: ${describeDefault(setting)}.`] : []),
  ];
  return {
    comment: [...wrap(setting.description), ...wrap(notes.join(' '))],
    statement: `${setting.keyword}=${setting.default ?? setting.example ?? ''}`,
  };
}

/** The sysparm file of a new home: every keyword that has a meaning, explained and commented out. */
export function newSysparmFile(sections: readonly SectionSpec[]): string {
  return renderTemplate('sysparm.txt', {
    sections: sections
      .map(({ title, sysparms }) => ({ title, entries: sysparms.filter(isSetting).map(entry) }))
      .filter(({ entries }) => entries.length > 0),
  });
}
