import { encode, END, I32, Local, unsigned, type Code } from './code.js';

export interface Signature {
  readonly name: string;
  readonly parameters: readonly number[];
  readonly result?: number;
}

/** Hands out a function's local variables, which are numbered on from its parameters. */
export class Locals {
  readonly types: number[] = [];

  constructor(private readonly parameterCount: number) {}

  add(type: number = I32): Local {
    return new Local(this.parameterCount + this.types.push(type) - 1);
  }
}

export interface FunctionDefinition extends Signature {
  readonly body: (locals: Locals, ...parameters: Local[]) => Code;
}

const HEADER: readonly number[] = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTION = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 } as const;
const FUNCTION_TYPE: number = 0x60;
const FUNCTION: number = 0;
const MEMORY_OF_ANY_SIZE: readonly number[] = [2, 0, 0];
const IMPORTS: string = 'host';

function list(items: readonly (number | Code)[]): Code {
  return [unsigned(items.length), items];
}

function text(name: string): Code {
  return list(Array.from(name, (character) => character.charCodeAt(0)));
}

function sized(bytes: readonly number[]): number[] {
  return unsigned(bytes.length).concat(bytes);
}

function section(id: number, items: readonly Code[]): number[] {
  return [id].concat(sized(encode(list(items))));
}

function typeOf({ parameters, result }: Signature): Code {
  return [FUNCTION_TYPE, list(parameters), list(result === undefined ? [] : [result])];
}

function bodyOf({ parameters, body }: FunctionDefinition, functionIndex: (name: string) => number): number[] {
  const locals = new Locals(parameters.length);
  const code = body(locals, ...parameters.map((_, index) => new Local(index)));
  return sized(encode([list(locals.types.map((type) => [1, type])), code, END], functionIndex));
}

function assemble(
  imported: readonly Signature[],
  defined: readonly Signature[],
  bodies: readonly number[][],
): WebAssembly.Module {
  const indexOf = (position: number): number[] => unsigned(imported.length + position);
  const imports = imported.map(({ name }, index) => [text(IMPORTS), text(name), FUNCTION, unsigned(index)]);
  const exports = defined.map(({ name }, position) => [text(name), FUNCTION, indexOf(position)]);
  const declarations = defined.map((_, position) => indexOf(position));
  const bytes = HEADER.concat(
    section(SECTION.types, [...imported, ...defined].map(typeOf)),
    section(SECTION.imports, [[text(IMPORTS), text('memory'), MEMORY_OF_ANY_SIZE], ...imports]),
    section(SECTION.functions, declarations),
    section(SECTION.exports, exports),
    SECTION.code,
    sized(unsigned(bodies.length).concat(...bodies)),
  );
  return new WebAssembly.Module(new Uint8Array(bytes));
}

/** A module that imports a memory, and exports functions that call only each other. */
export function compileLibrary(functions: readonly FunctionDefinition[]): WebAssembly.Module {
  const names = functions.map(({ name }) => name);
  const bodies = functions.map((definition) => bodyOf(definition, (name) => names.indexOf(name)));
  return assemble([], functions, bodies);
}

/** A module that exports one function, and imports a memory and whatever that function calls. */
export function compileFunction(
  definition: FunctionDefinition,
  signatureOf: (name: string) => Signature,
): WebAssembly.Module {
  const called: string[] = [];
  const body = bodyOf(definition, (name) =>
    called.includes(name) ? called.indexOf(name) : called.push(name) - 1,
  );
  return assemble(called.map(signatureOf), [definition], [body]);
}

export function instantiate(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  functions: WebAssembly.Exports = {},
): WebAssembly.Exports {
  return new WebAssembly.Instance(module, { [IMPORTS]: { ...functions, memory } }).exports;
}
