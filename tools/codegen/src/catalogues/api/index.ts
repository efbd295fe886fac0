import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { renderTemplate } from '../../writing/render-template.js';
import { schema, spellingsOf, type ApiSpec, type FunctionSpec, type ParameterSpec } from './schema.js';
import { typescript } from './typescript.js';

type Files = readonly SpecFile<ApiSpec>[];

function check(files: Files): void {
  refuseDuplicates(files, 'function code', ({ functions }) =>
    functions.map(({ code }, index) => ({ key: code, path: ['functions', index, 'code'] })),
  );
  refuseDuplicates(files, 'function', ({ functions }) =>
    functions.flatMap((spec, index) =>
      spellingsOf(spec).map(({ name }) => ({ key: name, path: ['functions', index] })),
    ),
  );
  for (const { spec, report } of files) {
    spec.functions.forEach(({ parameters }, index) => {
      parameters.forEach((parameter, position) => {
        const cause = faultOf(parameter, parameters);
        if (cause !== undefined) {
          report(['functions', index, 'parameters', position], `${parameter.name} ${cause}`);
        }
      });
    });
  }
}

function faultOf(parameter: ParameterSpec, all: ParameterSpec[]): string | undefined {
  const { type, size, length, block, optional } = parameter;
  if (length !== undefined && !all.some(({ name, type }) => name === length && type.endsWith('word'))) {
    return `takes its length from ${length}, which is not a numeric parameter`;
  }
  if (
    (type === 'text' || type === 'addresses' || (type === 'area' && length === undefined)) &&
    size === undefined
  ) {
    return 'needs a size';
  }
  if (type === 'block' && block === undefined) {
    return 'must name its control block';
  }
  if (!optional && all[all.indexOf(parameter) - 1]?.optional) {
    return 'follows an optional parameter, so it must be optional too';
  }
  return undefined;
}

function hexCode({ code }: FunctionSpec): string {
  return code.toString(16).toUpperCase().padStart(2, '0');
}

/** The table behind MCALL, and the source of the CALL stub. */
function macros(files: Files): GeneratedFile[] {
  const entries = files
    .flatMap(({ spec }) => spec.functions)
    .flatMap((spec) =>
      spellingsOf(spec).map(({ name, suffix }) => ({
        name,
        code: hexCode(spec),
        suffix: suffix === undefined ? 0 : 1 + 'CDR'.indexOf(suffix),
        needsList: spec.parameters.some(({ optional }) => !optional) ? 1 : 0,
      })),
    );
  return [
    { path: 'CM$TABLE.mac', text: renderTemplate('api-table.mac', { entries }) },
    { path: 'TLOPUSER.asm', text: renderTemplate('api-stub.asm', { entries }) },
  ];
}

function assemblerType({ type, size, length, block }: ParameterSpec): string {
  const area = size === undefined ? `${length} bytes` : `${size} bytes`;
  return (
    { halfword: 'H', fullword: 'F', text: `CL${size}`, area, block, address: 'storage', addresses: 'a list' }[
      type
    ] ?? type
  );
}

function docs(files: Files): GeneratedFile[] {
  const areas = files.map(({ spec }) => ({
    title: spec.area,
    functions: spec.functions.map((entry) => ({
      ...entry,
      code: hexCode(entry),
      spellings: spellingsOf(entry)
        .map(({ name }) => name)
        .join(', '),
      list: [
        ...(entry.returnCodes ? ['rc'] : []),
        ...entry.parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)),
      ].join(','),
      parameters: entry.parameters.map((parameter) => ({
        ...parameter,
        type: assemblerType(parameter),
        fault: parameter.fault ?? entry.fault,
      })),
    })),
  }));
  return [{ path: 'api.md', text: renderTemplate('api.md', { areas }) }];
}

export const api: Catalogue<ApiSpec> = {
  name: 'api',
  schema,
  check,
  generators: { typescript, macros, docs },
};
