import { z } from 'zod';
import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { renderTemplate } from '../../writing/render-template.js';
import { exportedConstant, exportedUnion, typescriptFile } from '../../writing/typescript-file.js';

interface Command {
  verb: string;
  alias?: string;
  own?: boolean;
  inFull?: boolean;
  operands?: string;
  effect?: string;
  noMeaningHere?: string;
}

interface OperatorCommandsSpec {
  commands: Command[];
}

type Files = readonly SpecFile<OperatorCommandsSpec>[];

const verb: z.ZodString = z.string().regex(/^[A-Z]{1,8}$/, 'expected up to 8 capitals');

const schema: z.ZodType<OperatorCommandsSpec> = z.strictObject({
  commands: z.array(
    z
      .strictObject({
        verb,
        alias: verb.optional(),
        own: z.boolean().optional(),
        inFull: z.boolean().optional(),
        operands: z.string().optional(),
        effect: z.string().optional(),
        noMeaningHere: z.string().optional(),
      })
      .refine(
        ({ effect, noMeaningHere }) => (effect === undefined) !== (noMeaningHere === undefined),
        'expected either effect or noMeaningHere',
      ),
  ),
});

function check(files: Files): void {
  refuseDuplicates(files, 'verb', ({ commands }) =>
    commands.flatMap((command, index) =>
      [command.verb, command.alias ?? []].flat().map((key) => ({ key, path: ['commands', index] })),
    ),
  );
}

function rows(files: Files): (Command & { syntax: string })[] {
  return files
    .flatMap(({ spec }) => spec.commands)
    .map((command) => ({
      ...command,
      syntax: `${command.verb} ${command.operands ?? ''}`.trimEnd(),
      effect: command.effect ?? `Has no meaning here: ${command.noMeaningHere}.`,
    }));
}

function typescript(files: Files): GeneratedFile[] {
  const commands = rows(files).map(({ verb, alias, inFull, syntax, effect }) => ({
    verb,
    spellings: [verb, alias ?? []].flat(),
    inFull: inFull ?? false,
    syntax,
    effect,
  }));
  const served = rows(files).filter(({ noMeaningHere }) => noMeaningHere === undefined);
  const row = '{ verb: string; spellings: string[]; inFull: boolean; syntax: string; effect: string }';
  return [
    typescriptFile('operator-commands.ts', 'operator-commands.yaml', [
      exportedConstant('OPERATOR_COMMANDS', commands, `readonly Readonly<${row}>[]`),
      exportedUnion(
        'OperatorVerb',
        served.map((command) => command.verb),
      ),
    ]),
  ];
}

function docs(files: Files): GeneratedFile[] {
  const text = renderTemplate('operator-commands.md', { commands: rows(files) });
  return [{ path: 'operator-commands.md', text }];
}

export const operatorCommands: Catalogue<OperatorCommandsSpec> = {
  name: 'operator-commands',
  schema,
  check,
  generators: { typescript, docs },
};
