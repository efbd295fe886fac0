import type { MessageGroup } from '@complete370/messages';
import { MSM } from '@complete370/messages/groups/msm';
import {
  Problem,
  problem,
  runList,
  runMenu,
  type Action,
  type Dialog,
  type List,
  type Menu,
  type MenuFunction,
  type MenuInputs,
  type Outcome,
} from '../../toolkit/index.js';
import type { UutilFunction } from '../function.js';
import { COLUMNS, LIST_TEXT, MENU_TEXT, type MessageLine } from './screens.js';
import { catalogue, languagesOf, linesOf, selectionOf } from './selection.js';
import { editText, purgeText, showText, translate, type Texts } from './texts.js';

type Run = MenuFunction<Dialog>['run'];

const LIST: List<MessageLine, Texts> = {
  ...LIST_TEXT,
  columns: COLUMNS,
  keyOf: ({ entry }) => entry.id,
  lineCommands: [
    { code: 'S', text: 'Show', isDefault: true, run: showText },
    { code: 'E', text: 'Edit', run: (texts, line) => editText(texts, line) },
    { code: 'P', text: 'Purge', run: purgeText },
  ],
};

function onRange(act: Action<[texts: Texts, lines: MessageLine[]]>): Run {
  return async (dialog, inputs) => {
    const selection = await selectionOf(inputs);
    if (selection instanceof Problem) {
      return selection;
    }
    const lines = await linesOf(dialog.api, selection);
    return lines.length === 0
      ? problem(MSM.MSM0002(), { field: 'first' })
      : act({ dialog, selection }, lines);
  };
}

function onMessage(act: Action<[texts: Texts, line: MessageLine]>): Run {
  return onRange((texts, lines) =>
    lines.length === 1
      ? act(texts, lines[0])
      : problem(MSM.MSM0002(), { field: 'first', detail: 'Give one number.' }),
  );
}

const listMessages: Run = onRange((texts) => {
  const { dialog, selection } = texts;
  const load = (): Promise<MessageLine[]> => linesOf(dialog.api, selection);
  return runList(dialog, LIST, texts, {
    load,
    context: `Language ${selection.language}`,
    notFound: MSM.MSM0002(),
  });
});

async function listGroups(dialog: Dialog, inputs: MenuInputs): Promise<Outcome> {
  const languages = languagesOf(inputs);
  if (languages instanceof Problem) {
    return languages;
  }
  const list: List<MessageGroup, undefined> = {
    id: 'UTM6',
    title: 'Message Groups',
    help: 'Type S before a group, or put the cursor on it, and press Enter to list its messages.',
    keyOf: ({ group }) => group,
    columns: [
      { heading: 'Group', width: 5, text: ({ group }) => group },
      { heading: 'About', width: 70, text: ({ title }) => title },
    ],
    lineCommands: [
      {
        code: 'S',
        text: 'Select',
        isDefault: true,
        run: (_, { group }) => listMessages(dialog, { ...inputs, group }),
      },
    ],
  };
  const { MESSAGE_GROUPS } = await catalogue();
  await runList(dialog, list, undefined, {
    load: () => MESSAGE_GROUPS,
    context: `Language ${languages.language}`,
  });
  return undefined;
}

const MENU: Menu<Dialog> = {
  ...MENU_TEXT,
  inputs: {
    group: { label: 'Group', length: 10, hint: 'Such as TAM, or TAM0003' },
    first: { label: 'Number', length: 4 },
    last: { label: 'Up to number', length: 4 },
    language: { label: 'Language', length: 3, hint: '1 is built in' },
    from: { label: 'From language', length: 3 },
  },
  functions: [
    {
      code: 'LS',
      text: 'List messages',
      operands: 'Group, Numbers, Language',
      run: (dialog, inputs) => (inputs.group === '' ? listGroups : listMessages)(dialog, inputs),
    },
    { code: 'DI', text: 'Display a message', operands: 'Group, Number, Language', run: onMessage(showText) },
    { code: 'ED', text: 'Edit a text', operands: 'Group, Number, Language', run: onMessage(editText) },
    { code: 'TR', text: 'Translate', operands: 'Group, Numbers, both languages', run: onRange(translate) },
    { code: 'PU', text: 'Purge a text', operands: 'Group, Number, Language', run: onMessage(purgeText) },
  ],
};

export const messages: UutilFunction = {
  code: 'MM',
  text: 'Message texts and languages',
  level: 'administrator',
  notices: {
    unknownFunction: MSM.MSM0053(),
    unsavedChanges: MSM.MSM0013(),
    invalidValue: MSM.MSM0010({ text: 'The value is not valid' }),
  },
  run: (dialog) => runMenu(dialog, MENU, dialog),
};
