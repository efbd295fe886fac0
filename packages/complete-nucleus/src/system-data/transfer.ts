import type { CodePage } from '@complete370/ebcdic';
import { SDA } from '@complete370/messages/groups/sda';
import { UserRecord } from '../generated/control-blocks.js';
import { bufferStorage, fitted } from '../programs/area.js';
import { BLANK } from '../programs/bytes.js';
import { withoutPadding } from '../programs/control-block.js';
import { generatePassword, hashPassword } from '../security/passwords.js';
import type { UserEntry } from '../security/users.js';
import { refuse } from './errors.js';
import { objectIdText, type RecordKey } from './record-key.js';

/** Turns what a view holds into a program's record, and back. No password hash goes either way. */
interface Transfer {
  toRecord(content: unknown, key: RecordKey, codePage: CodePage): Uint8Array;
  /** `old` is undefined for a new record. */
  toContent(record: Uint8Array, old: unknown, codePage: CodePage): unknown;
}

const plainBytes: Transfer = {
  toRecord: (content) => Uint8Array.from(content as Uint8Array),
  toContent: (record) => record,
};

/** Text that any code page can hold. Properties with a hash anywhere in them are hidden, and stay as they are. */
const jsonText: Transfer = {
  toRecord: (content, _, codePage) =>
    codePage.encode(
      JSON.stringify(only(content, (value) => !holdsHash(value))).replace(/[^ -~]/g, escaped),
      '?',
    ),
  toContent(record, old, codePage) {
    const given = parse(withoutPadding(codePage.decode(record)));
    const hidden = isObject(old) ? (only(old, holdsHash) as object) : {};
    if (holdsHash(given)) {
      refuse(SDA.SDA0080);
    }
    return Object.keys(hidden).length === 0 ? given : { ...(given as object), ...hidden };
  },
};

const userLayout: Transfer = {
  toRecord(content, key, codePage) {
    const { control, lastLogon } = content as UserEntry;
    const bytes = new Uint8Array(UserRecord.SIZE);
    Object.assign(new UserRecord(bufferStorage(bytes), 0, codePage), {
      userId: objectIdText(key.object),
      control: control ? 'Y' : 'N',
      lastSystem: lastLogon?.systemId ?? '',
      lastTerminal: lastLogon?.terminalId ?? 0,
      lastTime: lastLogon?.time.replace(/\.\d+/, '') ?? '',
    });
    return bytes;
  },
  /** A new user has a password that nobody knows, until a control user sets one. */
  async toContent(record, old, codePage) {
    const { control } = new UserRecord(bufferStorage(fitted(record, UserRecord.SIZE, BLANK)), 0, codePage);
    return { ...(old ?? { password: await hashPassword(generatePassword()) }), control: control === 'Y' };
  },
};

export function transferFor({ view }: RecordKey): Transfer {
  if (view.open) {
    return plainBytes;
  }
  return view.name === 'USERID' ? userLayout : jsonText;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function holdsHash(value: unknown): boolean {
  return isObject(value) && (('hash' in value && 'salt' in value) || Object.values(value).some(holdsHash));
}

function only(content: unknown, keeps: (value: unknown) => boolean): unknown {
  if (!isObject(content)) {
    return content;
  }
  return Array.isArray(content)
    ? content.filter(keeps)
    : Object.fromEntries(Object.entries(content).filter(([, value]) => keeps(value)));
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function parse(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : refuse(SDA.SDA0056);
  } catch {
    return refuse(SDA.SDA0056);
  }
}
