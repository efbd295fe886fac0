import { StructureKind, type InterfaceDeclarationStructure } from 'ts-morph';
import type { GeneratedFile, SpecFile } from '../../catalogue.js';
import { typescriptFile } from '../../writing/typescript-file.js';
import { spellingsOf, type ApiSpec, type FunctionSpec, type ParameterSpec } from './schema.js';

/** The table that drives the marshalling, and the type of the arguments that each function then gets. */
export function typescript(files: readonly SpecFile<ApiSpec>[]): GeneratedFile[] {
  const functions = files.flatMap(({ spec }) => spec.functions);
  return [
    typescriptFile('api.ts', 'the API specs', [
      ...messageImports(functions),
      `import type { ApiFunction, NumberField } from '../api/linkage/api-function.js';`,
      `import type { Area } from '../programs/area.js';`,
      `import * as blocks from './control-blocks.js';`,
      argumentTypes(functions),
      `export const API_FUNCTIONS: readonly ApiFunction[] = [\n${functions.map(tableRow).join(',\n')}\n];`,
    ]),
  ];
}

function messageImports(functions: FunctionSpec[]): string[] {
  const ids = functions.flatMap(({ fault, surplusFault, parameters }) => [
    fault,
    surplusFault,
    ...parameters.map((parameter) => parameter.fault),
  ]);
  const groups = new Set(ids.flatMap((id) => id?.slice(0, 3) ?? []));
  return [...groups]
    .sort()
    .map((group) => `import { ${group} } from '@complete370/messages/groups/${group.toLowerCase()}';`);
}

function argumentTypes(functions: FunctionSpec[]): InterfaceDeclarationStructure {
  return {
    kind: StructureKind.Interface,
    name: 'ApiArguments',
    isExported: true,
    properties: functions.map(({ name, parameters }) => ({
      name,
      type: `{ ${parameters.map(argumentProperty).join('; ')} }`,
    })),
  };
}

function argumentProperty({ name, type, block, sets, optional }: ParameterSpec): string {
  const number = sets ? 'NumberField' : 'number';
  const types = {
    halfword: number,
    fullword: number,
    text: 'string',
    area: 'Area',
    block: `blocks.${block}`,
    address: 'number',
    addresses: 'number[]',
  };
  return `${name}${optional ? '?' : ''}: ${types[type]}`;
}

function tableRow(spec: FunctionSpec): string {
  const parameters = spec.parameters.map(
    ({ name, type, size, length, block, sets, orFullword, optional, fault }) =>
      objectLiteral(
        { name, type, size, sets, orFullword, optional, lengthIndex: length && indexOf(spec, length) },
        { block: block && `blocks.${block}`, fault: messageReference(fault ?? spec.fault) },
      ),
  );
  return objectLiteral(
    { name: spec.name, code: spec.code, hasReturnCode: !!spec.returnCodes, spellings: spellingsOf(spec) },
    {
      parameters: `[${parameters.join(', ')}]`,
      surplusFault: spec.surplusFault && messageReference(spec.surplusFault),
    },
  );
}

function indexOf({ parameters }: FunctionSpec, name: string): number {
  return parameters.findIndex((parameter) => parameter.name === name);
}

function messageReference(id: string): string {
  return `${id.slice(0, 3)}.${id}`;
}

function objectLiteral(data: object, expressions: Record<string, string | undefined>): string {
  const properties = [
    ...Object.entries(data).map(([key, value]) => [key, JSON.stringify(value) as string | undefined]),
    ...Object.entries(expressions),
  ].filter(([, source]) => source !== undefined);
  return `{ ${properties.map(([key, source]) => `${key}: ${source}`).join(', ')} }`;
}
