import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { CATALOGUES } from '../catalogues/index.js';
import { FaultError, type Fault } from '../fault.js';
import { readYaml } from './read-yaml.js';
import { validate } from './validate.js';

const CONFIGURATION_FILES: readonly string[] = ['codegen.yaml', 'codegen.yml'];
const DEFAULT_SPECS: string = 'specs';

export interface LocationOptions {
  readonly config?: string;
  readonly specs?: string;
  readonly out?: string;
}

/** Folders by catalogue, and then by kind of output. */
type Outputs = Record<string, Record<string, string | undefined> | undefined>;

export interface Configuration {
  readonly specs: string;
  readonly outputs: Outputs;
  /** The file that lists the outputs. There is none with `--out`, which takes whatever specs there are. */
  readonly listedIn?: string;
}

const folder: z.ZodString = z.string().min(1);

function strictKeys<Value extends z.ZodType>(entries: [string, Value][]): z.ZodType {
  return z.strictObject(Object.fromEntries(entries.map(([key, value]) => [key, value.optional()])));
}

export const configurationSchema: z.ZodType<{ specs?: string; outputs: Outputs }> = z.strictObject({
  specs: folder.describe('The folder that holds the specs, relative to this file').optional(),
  outputs: strictKeys(
    CATALOGUES.map(({ name, generators }) => [
      name,
      strictKeys(Object.keys(generators).map((kind) => [kind, folder])),
    ]),
  ).describe('For each catalogue, the folder that each kind of output goes to') as z.ZodType<Outputs>,
});

export function configurationFile({ config }: LocationOptions): string | undefined {
  return config ?? CONFIGURATION_FILES.find((file) => existsSync(file));
}

/** What the options leave open comes from the configuration file. */
export function readConfiguration(options: LocationOptions): Configuration {
  const { specs, out } = options;
  const file = configurationFile(options);
  if (out !== undefined) {
    const configured = specs ?? (file === undefined ? DEFAULT_SPECS : readConfigurationFile(file).specs);
    return { specs: configured, outputs: outputsBelow(out) };
  }
  if (file === undefined) {
    throw new Error('There is no codegen.yaml here. Name one with --config, or give --specs DIR --out DIR.');
  }
  const configuration = readConfigurationFile(file);
  return { ...configuration, specs: specs ?? configuration.specs };
}

function outputsBelow(out: string): Outputs {
  return Object.fromEntries(
    CATALOGUES.map(({ name, generators }) => [
      name,
      Object.fromEntries(Object.keys(generators).map((kind) => [kind, join(out, kind)])),
    ]),
  );
}

function readConfigurationFile(file: string): Configuration {
  const faults: Fault[] = [];
  const yaml = readYaml(file, faults);
  const validated = yaml && validate(configurationSchema, yaml);
  if (validated === undefined || faults.length > 0) {
    throw new FaultError(faults);
  }
  const { specs = DEFAULT_SPECS, outputs } = validated.spec;
  const located = (path: string): string => (isAbsolute(path) ? path : join(dirname(file), path));
  const locatedOutputs = mapValues(outputs, (folders = {}) =>
    mapValues(folders, (path) => path && located(path)),
  );
  return { specs: located(specs), outputs: locatedOutputs, listedIn: file };
}

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}
