import { BerWriter, Control, type BerReader } from 'ldapts';

const PASSWORD_POLICY: string = '1.3.6.1.4.1.42.2.27.8.5.1';
const Tag = { warning: 0xa0, secondsLeft: 0x80, graceLogons: 0x81, error: 0x81 } as const;
const DAY_SECONDS: number = 86_400;

export const PolicyError = { passwordExpired: 0, accountLocked: 1, changeAfterReset: 2 } as const;

/** Asks a directory why a bind fails, or soon will (draft-behera-ldap-password-policy). Others ignore it. */
export class PasswordPolicy extends Control {
  error: number | undefined;
  readonly notices: string[] = [];

  constructor() {
    super(PASSWORD_POLICY);
  }

  protected override parseControl(reader: BerReader): void {
    reader.readSequence();
    if (reader.peek() === Tag.warning) {
      reader.readSequence(Tag.warning);
      this.notices.push(
        reader.peek() === Tag.secondsLeft
          ? `Days until your password expires: ${Math.ceil((reader.readTag(Tag.secondsLeft) ?? 0) / DAY_SECONDS)}`
          : `Your password has expired. Logons left: ${reader.readTag(Tag.graceLogons)}`,
      );
    }
    if (reader.peek() === Tag.error) {
      this.error = reader.readTag(Tag.error) ?? undefined;
    }
  }
}

/** The extended operation of RFC 3062, for the user who is bound. */
export const PASSWORD_MODIFY: string = '1.3.6.1.4.1.4203.1.11.1';

const OLD_PASSWORD_TAG: number = 0x81;
const NEW_PASSWORD_TAG: number = 0x82;

export function passwordModifyRequest(oldPassword: string, newPassword: string): Buffer {
  const writer = new BerWriter();
  writer.startSequence();
  writer.writeString(oldPassword, OLD_PASSWORD_TAG);
  writer.writeString(newPassword, NEW_PASSWORD_TAG);
  writer.endSequence();
  return writer.buffer;
}
