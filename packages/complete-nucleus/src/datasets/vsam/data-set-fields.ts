import type { DataSet } from '@complete370/vsam';
import { OPTIONS } from '../../generated/vsam-macros.js';
import { roundUp } from '../../programs/bytes.js';
import { stampBytes, stampOf } from '../../system-data/time-stamp.js';
import { constant, type Field, type Fields } from './block-fields.js';
import type { OpenAcb } from './open-acbs.js';
import { refuse, type Keyword } from './parameter-list.js';

type Describe = (opened: OpenAcb) => ReturnType<Field['get']>;

const PHYSICAL_FIELDS: readonly Keyword[] = [
  'AVSPAC',
  'BFRFND',
  'BUFNO',
  'BUFRDS',
  'FS',
  'NCIS',
  'NEXCP',
  'NEXT',
  'NIXL',
  'NSSS',
  'NUIW',
  'UIW',
];

const DESCRIPTIONS: Readonly<Partial<Record<Keyword, Describe>>> = {
  ...Object.fromEntries(PHYSICAL_FIELDS.map((keyword) => [keyword, () => 0])),
  ATRB: ({ file }) => attributesOf(file.dataSet),
  OPENOBJ: ({ file }) => (file.dataSet.alternateIndex ? OPTIONS.OPENOBJ.PATH : OPTIONS.OPENOBJ.BASE),
  CINV: ({ file }) => file.dataSet.cluster.controlIntervalSize,
  LRECL: ({ file }) => file.dataSet.cluster.recordSize.maximum,
  KEYLEN: ({ file }) => file.dataSet.key?.length ?? 0,
  RKP: ({ file }) => file.dataSet.key?.offset ?? 0,
  STMST: ({ file }) => stampBytes(stampOf(new Date(file.dataSet.cluster.created))),
  NLOGR: async (opened) => (await measure(opened)).records,
  ENDRBA: async (opened) => (await measure(opened)).bytes,
  HALCRBA: async (opened) => (await measure(opened)).bytes,
  NRETR: ({ counts }) => counts.read,
  NINSR: ({ counts }) => counts.added,
  NUPDR: ({ counts }) => counts.updated,
  NDELR: ({ counts }) => counts.erased,
  STRMAX: ({ stringCount }) => stringCount,
};

/** The fields that only an open ACB has. An index has no records of its own, so it counts none. */
export function dataSetFields(opened: OpenAcb | undefined, ofIndex: boolean): Fields {
  if (ofIndex && opened !== undefined && opened.file.dataSet.key === undefined) {
    refuse('noIndex');
  }
  const fields = Object.entries(DESCRIPTIONS).map(([keyword, describe]): [string, Field] => [
    keyword,
    { get: () => describe(opened ?? refuse('notOpen')) },
  ]);
  return { ...Object.fromEntries(fields), ...(ofIndex && opened ? { NLOGR: constant(0) } : {}) };
}

function attributesOf({ cluster, alternateIndex }: DataSet): number {
  const { KSDS, ESDS, RRDS, VRRDS, SPAN, UNQ } = OPTIONS.ATRB;
  const { average, maximum } = cluster.recordSize;
  const kinds = { indexed: KSDS, nonindexed: ESDS, numbered: average === maximum ? RRDS : VRRDS };
  return kinds[cluster.organization] | (cluster.spanned ? SPAN : 0) | (alternateIndex?.unique ? UNQ : 0);
}

/** It reads the whole file, so that the program's own changes count. */
function measure({ file }: OpenAcb): Promise<{ records: number; bytes: number }> {
  const { organization, controlIntervalSize } = file.dataSet.cluster;
  return file.perform('SHOWCB', 'read', async (unit) => {
    let records = 0;
    let end = 0;
    for await (const { key, record } of file.dataSet.browse({}, unit)) {
      records++;
      end = (organization === 'nonindexed' && typeof key === 'number' ? key : end) + record.length;
    }
    return { records, bytes: roundUp(end, controlIntervalSize) };
  });
}
