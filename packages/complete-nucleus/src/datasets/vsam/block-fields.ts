import type { CodePage } from '@complete370/ebcdic';
import {
  Acb,
  ExitList,
  ExitListEndOfDataFlags as ExitFlags,
  Rpl,
  RplOptions1,
} from '../../generated/control-blocks.js';
import { OPTIONS } from '../../generated/vsam-macros.js';
import { NAME_BYTES } from '../../os/operands.js';
import type { ExitName } from './exits.js';
import { refuse, type Keyword } from './parameter-list.js';

/** What a keyword stands for in one block. A name is eight bytes, and anything else a number. */
export interface Field {
  get(): number | Uint8Array | Promise<number>;
  set?(value: number): void;
  setName?(name: Uint8Array): void;
  /** An exit's A, N and L. */
  readonly flags?: Field;
}

export type Fields = Partial<Record<Keyword, Field>>;

interface OptionBytes {
  options1: number;
  options2: number;
  options3: number;
}

export function constant(value: number): Field {
  return { get: () => value };
}

function property<Name extends string>(block: Record<Name, number>, name: Name): Field {
  return { get: () => block[name], set: (value) => (block[name] = value) };
}

function options(block: OptionBytes): Field {
  return {
    get: () => (block.options1 << 16) | (block.options2 << 8) | block.options3,
    set(bits) {
      block.options1 = bits >> 16;
      block.options2 = bits >> 8;
      block.options3 = bits;
    },
  };
}

export const LENGTH_FIELDS: Fields = {
  ACBLEN: constant(Acb.SIZE),
  RPLLEN: constant(Rpl.SIZE),
  EXLLEN: constant(ExitList.SIZE),
};

export function acbFields(acb: Acb, codePage: CodePage): Fields {
  return {
    DDNAME: {
      get: () => codePage.encode(acb.ddName.padEnd(NAME_BYTES)),
      setName: (name) => (acb.ddName = codePage.decode(name)),
    },
    MACRF: options(acb),
    EXLST: property(acb, 'exitList'),
    PASSWD: property(acb, 'password'),
    STRNO: property(acb, 'strings'),
    BSTRNO: property(acb, 'baseStrings'),
    BUFND: property(acb, 'dataBuffers'),
    BUFNI: property(acb, 'indexBuffers'),
    BUFSP: property(acb, 'bufferSpace'),
    MAREA: property(acb, 'messageArea'),
    MLEN: property(acb, 'messageLength'),
    SHRPOOL: property(acb, 'sharedPool'),
    ERROR: constant(acb.errorCode),
    OFLAGS: constant(acb.openFlags),
  };
}

export function rplFields(rpl: Rpl): Fields {
  return {
    ACB: property(rpl, 'acb'),
    AREA: property(rpl, 'area'),
    AREALEN: property(rpl, 'areaLength'),
    ARG: property(rpl, 'argument'),
    KEYLEN: property(rpl, 'keyLength'),
    RECLEN: property(rpl, 'recordLength'),
    OPTCD: options(rpl),
    NXTRPL: property(rpl, 'next'),
    MSGAREA: property(rpl, 'messageArea'),
    MSGLEN: property(rpl, 'messageLength'),
    TRANSID: property(rpl, 'transaction'),
    ECB: {
      get: () => (rpl.options1 & RplOptions1.externalEcb ? rpl.ecb : 0),
      set(address) {
        rpl.ecb = address;
        rpl.options1 = (rpl.options1 & ~RplOptions1.externalEcb) | (address && RplOptions1.externalEcb);
      },
    },
    FDBK: constant(rpl.feedback),
    FTNCD: constant(rpl.component),
    RBA: constant(rpl.recordAddress),
    AIXPC: constant(0),
    IO: constant(OPTIONS.IO.COMPLETE),
  };
}

export function exitListFields(list: ExitList): Fields {
  return {
    EODAD: exit(list, 'endOfData'),
    LERAD: exit(list, 'logicalError'),
    SYNAD: exit(list, 'physicalError'),
    UPAD: exit(list, 'wait'),
    JRNAD: exit(list, 'journal'),
  };
}

/** An exit that gets its first address is active. */
function exit(list: ExitList, name: ExitName): Field {
  const flags = `${name}Flags` as const;
  return {
    get: () => list[name],
    set(address) {
      list[name] = address;
      list[flags] =
        list[flags] & ExitFlags.present
          ? list[flags] & ~ExitFlags.named
          : ExitFlags.present | ExitFlags.active;
    },
    flags: {
      get: () => list[flags],
      set: (bits) =>
        (list[flags] = bits & ExitFlags.active && list[name] === 0 ? refuse('exitWithoutAddress') : bits),
    },
  };
}
