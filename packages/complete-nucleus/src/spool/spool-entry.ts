/** A terminal by its name, or a user by id. */
export interface Receiver {
  readonly kind: 'terminal' | 'user';
  readonly name: string;
}

export interface Sender {
  /** Absent before a logon. */
  readonly userId?: string;
  readonly program: string;
  readonly terminalName: string;
  readonly systemId: string;
  readonly source: 'online' | 'batch';
}

interface Entry {
  /** Counted from 1 across all kinds and nuclei, and never used again. */
  readonly number: number;
  /** In ISO 8601 form. */
  readonly created: string;
  readonly sender: Sender;
  readonly lineCount: number;
}

export interface MessageEntry extends Entry {
  readonly kind: 'message';
  readonly classes: readonly number[];
  /** Those who have yet to see it. */
  readonly receivers: readonly Receiver[];
  readonly replyTo?: string;
}

/** What becomes of a printout: it is printed and deleted, held until released, or printed and then held. */
export type Disposition = 'delete' | 'hold' | 'leave';

/** Each of its lines starts with an ASA control character. */
export interface PrintoutEntry extends Entry {
  readonly kind: 'printout';
  readonly name: string;
  readonly classes: readonly number[];
  readonly receivers: readonly Receiver[];
  readonly form: string;
  readonly disposition: Disposition;
  readonly driver: string;
  readonly copies: number;
}

export interface JobEntry extends Entry {
  readonly kind: 'job';
  /** From its first JOB card, or else the program's. */
  readonly name: string;
}

export type SpoolEntry = MessageEntry | PrintoutEntry | JobEntry;

export function receiverKey({ kind, name }: Receiver): string {
  return `${kind} ${name}`;
}
