import type { CodePage } from '@complete370/ebcdic';
import { MessageControl, PrintoutControl, TerminalCharacteristics } from '../generated/control-blocks.js';
import { Area, fitted } from '../programs/area.js';
import { BLANK, hex, signedValue, toBytes } from '../programs/bytes.js';
import { withoutPadding, type ControlBlock, type ControlBlockClass } from '../programs/control-block.js';
import type { BatchConnection } from './batch-connection.js';
import type { ServedFunction } from './requests.js';
import { SentStorage } from './sent-storage.js';
import { CARD_COLUMNS, type Card } from './tubatest-cards.js';

export interface Outcome {
  readonly returnCode: number;
  /** Control blocks and data areas. */
  readonly display?: readonly string[];
}

export const TUBATEST: string = 'TUBATEST';
export const STORAGE_BYTES: number = 0x2000;

const OWN_NAME: string = 'ZUBATEST';
const DEFAULT_DESTINATION: string = 'VIRTP1';
const CLASS_1: number = 0x0001;
const HOLD_READER: number = 0x8000;
const SD_RECORD_BYTES: number = 6 * 1024;
const SD_RECORDS: number = 100;
const NAME_BYTES: number = 8;
const HALFWORD: number = 2;
const PSCB_ADDRESS: number = 0;
const BYTES_PER_LINE: number = 16;

interface OpenFile {
  read: number;
  written: number;
}

/** Builds the arguments of each card as a batch program would, and makes the call. */
export class TubatestProgram {
  readonly #connection: BatchConnection;
  readonly #codePage: CodePage;
  readonly #files: Map<string, OpenFile> = new Map();
  #storage: SentStorage;
  /** The PSCB comes first, since it outlasts its card. */
  #free: number = PrintoutControl.SIZE;
  #lastOpened: string = OWN_NAME;

  constructor(connection: BatchConnection, codePage: CodePage) {
    this.#connection = connection;
    this.#codePage = codePage;
    this.#storage = this.#newStorage(new Uint8Array());
  }

  async obey(card: Card): Promise<Outcome> {
    this.#storage = this.#newStorage(this.#storage.read(PSCB_ADDRESS, PrintoutControl.SIZE));
    this.#free = PrintoutControl.SIZE;
    const { verb, word, text } = card;
    switch (verb) {
      case 'EOJ':
        return this.#endSession();
      case 'CAPTUR':
        return this.#call(
          'CAPTUR',
          this.#card(text || TUBATEST),
          this.#halfword(CARD_COLUMNS),
          this.#name(OWN_NAME),
        );
      case 'GETCHR':
        return this.#describeTerminal();
      case 'MESGSW':
        return this.#sendMessage(card);
      case 'PSOPEN':
        return this.#openPrintout(word);
      case 'PSPUT':
        return this.#call('PSPUT', this.#pscb(), this.#text(` ${text}`, CARD_COLUMNS + 1));
      case 'PSCLOS':
        return this.#call('PSCLOS', this.#pscb());
      case 'RJE':
        return this.#submit(card);
      default:
        return this.#useSdFile(card);
    }
  }

  async #endSession(): Promise<Outcome> {
    await this.#connection.connect();
    await this.#connection.end(true);
    this.#files.clear();
    return { returnCode: 0 };
  }

  async #describeTerminal(): Promise<Outcome> {
    const area = this.#bytes(new Uint8Array(TerminalCharacteristics.SIZE));
    const outcome = await this.#call('GETCHR', area, this.#halfword(area.length));
    const { terminalId, deviceType, mode, userId, installation } = this.#view(TerminalCharacteristics, area);
    const summary = `TID ${terminalId}, device ${deviceType}, mode ${mode}, user ${userId}, system ${installation}`;
    return { ...outcome, display: [summary, ...this.#dump('GETCHR', area)] };
  }

  async #sendMessage({ word, text }: Card): Promise<Outcome> {
    const area = this.#text('L', MessageControl.SIZE);
    this.#view(MessageControl, area).classMask = CLASS_1;
    const message = [this.#card(text), this.#halfword(CARD_COLUMNS)];
    const outcome = await this.#call('MESGSW', area, ...message, this.#name(word || DEFAULT_DESTINATION));
    return { ...outcome, display: this.#dump('MESGCB', area) };
  }

  async #openPrintout(destination: string): Promise<Outcome> {
    const area = this.#pscb();
    area.write(new Uint8Array(), BLANK);
    Object.assign(this.#view(PrintoutControl, area), {
      number: 0,
      classMask: CLASS_1,
      recordLength: CARD_COLUMNS + 1,
      extension: 'EXT1',
      listName: OWN_NAME,
      extraCopies: 0,
    });
    const outcome = await this.#call('PSOPEN', area, this.#name(destination || DEFAULT_DESTINATION));
    return { ...outcome, display: this.#dump('PSCB', area) };
  }

  /** Without a card, it only releases those that are held. */
  #submit({ word, text }: Card): Promise<Outcome> {
    const length = this.#halfword(text === '' ? 0 : CARD_COLUMNS);
    return this.#call('RJE', this.#card(text), length, this.#halfword(word === 'H' ? HOLD_READER : 0));
  }

  /** The cards after SDOPEN mean ZUBATEST, or if that is not open, the file that was opened last. */
  async #useSdFile({ verb, word, text }: Card): Promise<Outcome> {
    if (verb === 'SDOPEN') {
      return this.#openFile(word || OWN_NAME, SD_RECORD_BYTES, SD_RECORDS);
    }
    const name = this.#files.has(OWN_NAME) ? OWN_NAME : this.#lastOpened;
    if (verb === 'SDREAD' || verb === 'SDWRT') {
      return this.#moveRecord(verb, name, text);
    }
    // The function deletes only what is open, and a deck may well have closed the file first.
    const reopened = verb === 'SDDEL' && !this.#files.has(name) ? await this.#openFile(name) : undefined;
    if (reopened !== undefined && reopened.returnCode !== 0) {
      return { returnCode: reopened.returnCode };
    }
    this.#files.delete(name);
    return this.#call(verb === 'SDDEL' ? 'SDDEL' : 'SDCLOS', this.#name(name), this.#name('SHR'));
  }

  async #openFile(name: string, ...sizes: number[]): Promise<Outcome> {
    const highest = this.#halfword(0);
    const [length, count] = [0, 1].map((index) => this.#halfword(sizes.at(index) ?? 0));
    const outcome = await this.#call('SDOPEN', this.#name(name), length, count, this.#name('SHR'), highest);
    const written = signedValue(highest.read());
    this.#files.set(name, { read: 0, written });
    this.#lastOpened = name;
    return { ...outcome, display: [`File ${name}, highest record ${written}`] };
  }

  async #moveRecord(verb: 'SDREAD' | 'SDWRT', name: string, text: string): Promise<Outcome> {
    const file = this.#files.get(name) ?? { read: 0, written: 0 };
    const counter = verb === 'SDREAD' ? 'read' : 'written';
    const number = file[counter] + 1;
    const area = this.#text(text, SD_RECORD_BYTES);
    const outcome = await this.#call(verb, this.#name(name), area, this.#halfword(number), this.#name('SHR'));
    if (outcome.returnCode !== 0) {
      return outcome;
    }
    file[counter] = number;
    return {
      ...outcome,
      display: [`Record ${number}: ${this.#printable(withoutPadding(this.#decode(area)))}`],
    };
  }

  async #call(name: ServedFunction, ...areas: Area[]): Promise<Outcome> {
    const operands = areas.map(({ address }) => ({ address }));
    return { returnCode: await this.#connection.call(name, operands, this.#storage) };
  }

  #newStorage(start: Uint8Array): SentStorage {
    const bytes = Buffer.from(fitted(start, STORAGE_BYTES, 0)).toString('base64');
    const modules = [{ address: 0, module: { name: TUBATEST, text: { length: 0 } } }];
    return new SentStorage({ windows: [{ address: 0, bytes, isWritable: true }], modules }, this.#codePage);
  }

  #pscb(): Area {
    return new Area(this.#storage, PSCB_ADDRESS, PrintoutControl.SIZE);
  }

  #bytes(bytes: Uint8Array): Area {
    const area = new Area(this.#storage, this.#free, bytes.length);
    area.write(bytes);
    this.#free += bytes.length;
    return area;
  }

  #text(text: string, length: number): Area {
    return this.#bytes(fitted(this.#codePage.encode(text), length, BLANK));
  }

  #card(text: string): Area {
    return this.#text(text, CARD_COLUMNS);
  }

  #name(name: string): Area {
    return this.#text(name, NAME_BYTES);
  }

  #halfword(value: number): Area {
    return this.#bytes(toBytes(value, HALFWORD));
  }

  #view<Block extends ControlBlock>(kind: ControlBlockClass<Block>, { address }: Area): Block {
    return new kind(this.#storage, address, this.#codePage);
  }

  #decode(area: Area): string {
    return this.#codePage.decode(area.read());
  }

  #printable(text: string): string {
    return text.replace(/\p{Cc}/gu, '.');
  }

  #dump(title: string, area: Area): string[] {
    const [bytes, text] = [Buffer.from(area.read()), this.#printable(this.#decode(area))];
    return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, row) => {
      const [from, to] = [row * BYTES_PER_LINE, (row + 1) * BYTES_PER_LINE];
      const words = bytes.toString('hex', from, to).toUpperCase().replace(/.{8}/g, '$& ');
      return `${title}+${hex(from, 2)} ${words.padEnd(36)}*${text.slice(from, to)}*`;
    });
  }
}
