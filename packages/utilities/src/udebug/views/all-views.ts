import type { ViewName } from '../workbench.js';
import { BREAKPOINT_LIST_VIEW } from './breakpoint-list-view.js';
import { BREAKPOINT_VIEW } from './breakpoint-view.js';
import { DISASSEMBLY_VIEW } from './disassembly-view.js';
import { DUMP_VIEW } from './dump-view.js';
import { MESSAGES_VIEW } from './messages-view.js';
import type { View } from './page.js';
import { SESSION_VIEW } from './session-view.js';
import { SOURCE_VIEW } from './source-view.js';
import { SYMBOLS_VIEW } from './symbols-view.js';

export const VIEWS: Readonly<Record<ViewName, View>> = {
  session: SESSION_VIEW,
  dump: DUMP_VIEW,
  messages: MESSAGES_VIEW,
  disassembly: DISASSEMBLY_VIEW,
  breakpoint: BREAKPOINT_VIEW,
  symbols: SYMBOLS_VIEW,
  breakpointList: BREAKPOINT_LIST_VIEW,
  source: SOURCE_VIEW,
};
