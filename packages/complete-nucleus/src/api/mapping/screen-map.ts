import type { Color, FieldDisplay, ScreenSize } from '@complete370/tn3270';

export interface FieldStyle {
  /** `skip`, the default, is protected and passed over by the cursor. */
  readonly access?: 'input' | 'protected' | 'skip';
  readonly display?: FieldDisplay;
  readonly highlight?: 'none' | 'blink' | 'reverse' | 'underscore';
  readonly color?: Color;
  /** It is read whether or not the user has typed in it. */
  readonly modified?: boolean;
  /** Nothing is written after its last position. */
  readonly open?: boolean;
  /** It is filled with blanks and not with nulls, so what is typed beyond its text keeps its column. */
  readonly padded?: boolean;
}

/** A string, or bytes in the host's code page. */
export type FieldText = string | Uint8Array;

/** Both count from 1. */
export interface ScreenPosition {
  readonly row: number;
  readonly column: number;
}

/** The position is that of the first character. The one before it is taken by the field's attribute. */
export interface MapField extends FieldStyle, ScreenPosition {
  /** A field without a name is a constant. */
  readonly name?: string;
  readonly text?: FieldText;
  /** That of the text by default. */
  readonly length?: number;
}

export interface ScreenMap {
  /** 24 by 80 by default. Any other must be the terminal's alternate size. */
  readonly size?: ScreenSize;
  readonly fields: readonly MapField[];
  /** The only field in which `*EOJ`, `<name` and the like count. By default that is the first one entered. */
  readonly commandField?: string;
}

export interface MapOutput {
  readonly values?: Readonly<Record<string, FieldText | undefined>>;
  /**
   * In their place, by the index in the map's fields, which is faster.
   * @internal
   */
  readonly valuesByIndex?: readonly (FieldText | undefined)[];
  /** Changes to the styles of named fields, for this write only. */
  readonly styles?: Readonly<Record<string, FieldStyle | undefined>>;
  /** A field's name, or a position. The first input field by default. */
  readonly cursor?: string | ScreenPosition;
  readonly alarm?: boolean;
  /** `always` by default. Without the constants, only the fields that have a value are written. */
  readonly constants?: 'always' | 'whenNew' | 'never';
  /** Whether writing the constants erases the screen first. True by default. */
  readonly erase?: boolean;
  /** Whether input fields that are not written are emptied. True by default. */
  readonly eraseInput?: boolean;
  /** True by default. */
  readonly resetModified?: boolean;
  /** A write after which the program waits always unlocks the keyboard. */
  readonly restoreKeyboard?: boolean;
  readonly startPrinter?: boolean;
}
