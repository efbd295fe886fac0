import {
  encodeWrite,
  WriteEncoder,
  type EncodeOptions,
  type WriteCommand,
  type WriteControl,
} from '@complete370/tn3270';

const encoder: WriteEncoder = new WriteEncoder();

/** The first two bytes of a write. */
export function writeHeader(command: WriteCommand, control: WriteControl): Uint8Array {
  return encodeWrite({ command, control, orders: [] }, { extended: false });
}

/**
 * A write whose orders are bytes already, so that it does not depend on the program's storage. Its command, and
 * whether it restores the keyboard, are settled when it is sent.
 */
export class EncodedWrite {
  restoresKeyboard: boolean;
  /** Of two writes in a row that have the same one, the later leaves nothing of the earlier, or of the input between. */
  fullUpdateOf: object | undefined;
  readonly #record: Uint8Array;
  readonly #control: WriteControl;

  constructor(
    public command: WriteCommand,
    control: WriteControl,
    record: Uint8Array = writeHeader(command, control),
  ) {
    this.restoresKeyboard = control.restoreKeyboard === true;
    this.#record = record;
    this.#control = control;
  }

  static build(
    command: WriteCommand,
    control: WriteControl,
    device: EncodeOptions,
    addOrders: (encoder: WriteEncoder) => void,
  ): EncodedWrite {
    addOrders(encoder.start(command, control, device));
    return new EncodedWrite(command, control, encoder.finish());
  }

  record(): Uint8Array {
    const { alarm, resetModified, startPrinter, lineLength } = this.#control;
    // Spelled out, since spreading would take a tenth of a round trip.
    const control = {
      alarm,
      resetModified,
      startPrinter,
      lineLength,
      restoreKeyboard: this.restoresKeyboard,
    };
    const header = writeHeader(this.command, control);
    this.#record[0] = header[0];
    this.#record[1] = header[1];
    return this.#record;
  }
}
