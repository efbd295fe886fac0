import { fitted } from '../../programs/area.js';
import { BLANK } from '../../programs/bytes.js';
import { LONGEST_RECORD, type DataDefinition } from '../files/data-definition.js';
import { CARD_LENGTH } from '../files/dcb-attributes.js';
import { fileFailure, openReader, openWriter } from '../files/open-records.js';
import type { RecordLayout, RecordReader, RecordWriter } from '../files/records.js';
import type { OsContext } from '../service.js';
import { withoutTrailingBlanks } from '../files/record-encoding.js';

/** Each device is the first of its DD names that is given, and else standard input or output. */
const DD_NAMES = {
  reader: ['XREAD', 'SYSIN', 'FT05F001'],
  printer: ['XPRNT', 'SYSPRINT', 'FT06F001'],
  punch: ['XPNCH', 'SYSPUNCH', 'FT07F001'],
} as const;

type Device = keyof typeof DD_NAMES;

const STANDARD: DataDefinition = { kind: 'standard', name: '-' };

/** The card reader, the printer and the punch of ASSIST. Each opens on first use. */
export class UnitRecords {
  readonly #context: OsContext;
  readonly #writers: Map<Device, RecordWriter> = new Map();
  #reader: RecordReader | undefined;

  constructor(context: OsContext) {
    this.#context = context;
  }

  /** Cut or padded to the length. Nothing at the end of the file. */
  async read(length: number): Promise<Uint8Array | undefined> {
    const { ddName, definitions } = this.#find('reader');
    const [{ recordLength }] = definitions;
    const layout: RecordLayout = {
      ...this.#layout(false),
      kind: 'fixed',
      length: recordLength ?? Math.max(length, CARD_LENGTH),
    };
    this.#reader ??= await openReader(this.#context.host, ddName, definitions, layout);
    try {
      const card = this.#reader.read();
      return card && fitted(card, length, BLANK);
    } catch (error) {
      throw fileFailure(ddName, error);
    }
  }

  write(device: 'printer' | 'punch', record: Uint8Array): void {
    const { codePage } = this.#context.thread;
    const writer = this.#writers.get(device) ?? this.#open(device);
    try {
      writer.write(codePage.encode(withoutTrailingBlanks(codePage.decode(record))));
    } catch (error) {
      throw fileFailure(this.#find(device).ddName, error);
    }
  }

  #open(device: 'printer' | 'punch'): RecordWriter {
    const { host } = this.#context;
    const { ddName, definitions } = this.#find(device);
    const [definition] = definitions;
    const format = definition.format ?? 'print';
    const writer = openWriter(host, ddName, { ...definition, format }, this.#layout(device === 'printer'));
    this.#writers.set(device, writer);
    host.onEnd(() => writer.close());
    return writer;
  }

  #layout(hasControl: boolean): RecordLayout {
    return { kind: 'undefined', length: LONGEST_RECORD, hasControl, codePage: this.#context.thread.codePage };
  }

  #find(device: Device): { ddName: string; definitions: readonly DataDefinition[] } {
    const given = DD_NAMES[device]
      .map((ddName) => ({ ddName, definitions: this.#context.host.dataDefinitions(ddName) }))
      .find(({ definitions }) => definitions.length > 0);
    return given ?? { ddName: DD_NAMES[device][0], definitions: [STANDARD] };
  }
}
