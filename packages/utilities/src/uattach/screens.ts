import { numberField, textField, type Form } from '../toolkit/index.js';

export interface Attachment {
  readonly program: string;
  readonly parameters: string;
  readonly starts: number;
  readonly userId: string;
}

export const ATTACH_FORM: Form<Attachment> = {
  id: 'UATT',
  title: 'Attach a Program',
  help: `
PF5 starts a program in the background, as often as you ask. It reads the parameters as if they had been typed after
its name.

It has no terminal, so it must not wait for input or write screens. The lines that it writes reach you when you
have left this screen, or else go to the console log.

To run it in another user's name and with that user's rights, you need control status or a rule of the security class
SURROGAT. Its lines then go to the console log.

*UATTACH program parameters fills in this screen.`,
  fields: {
    program: textField('Program name', 8, {
      required: true,
      pattern: [/^[A-Z][A-Z\d]*$/, 'takes letters and digits, a letter first'],
    }),
    parameters: textField('Parameters', 56, { keepsCase: true }),
    starts: numberField('Number of starts', { least: 1, most: 99 }),
    userId: textField('Other user ID', 8, { hint: 'Empty for your own' }),
  },
};
