import { SyntaxFault } from '../messages.js';
import type { Line } from '../syntax/lines.js';
import { parseCond, parseIf, type Test } from './conditions.js';
import { parseOperands, splitList, type JclStatement } from './jcl-statements.js';

export interface DataDefinition {
  readonly dataSet?: string;
  readonly cards?: readonly Line[];
  readonly dummy?: boolean;
  readonly printed?: boolean;
  /** The first two parts of DISP. */
  readonly status?: string;
  readonly disposition?: string;
  readonly RECFM?: string;
  readonly LRECL?: string;
}

export interface Step {
  readonly name: string;
  readonly program: string;
  /** Several under one name are a concatenation. */
  readonly definitions: Map<string, DataDefinition[]>;
  /** It runs only if all of these hold. */
  readonly conditions: readonly Test[];
}

/** Finds a procedure or an included member in the job's libraries. */
export type MemberReader = (member: string, libraries: readonly string[]) => JclStatement[] | undefined;

interface Scope {
  readonly prefix: string;
  /** Those of a procedure call, which hide the job's own. */
  readonly symbols: ReadonlyMap<string, string>;
  readonly conditions: readonly Test[];
  readonly depth: number;
}

const MAXIMUM_NESTING = 15;
const MAXIMUM_STATEMENTS = 100_000;
const MAXIMUM_STEPS = 1000;
const LONGEST_SYMBOL = 255;
const IGNORED: readonly string[] = ['OUTPUT', 'EXPORT', 'COMMAND', 'SCHEDULE', 'NOTIFY'];

/** Expands symbols, procedures and IF statements into a plain list of steps. */
export class StepPlanner {
  readonly steps: Step[] = [];
  readonly #readMember: MemberReader;
  readonly #procedures: Map<string, JclStatement[]> = new Map();
  readonly #symbols: Map<string, string> = new Map();
  #libraries: string[] = [];
  #jobConditions: Test[] = [];
  /** The steps of the last EXEC, to which DD statements belong, and the last DD statement's list. */
  #current: Step[] = [];
  #concatenation: DataDefinition[] = [];
  #statements: number = 0;

  constructor(readMember: MemberReader) {
    this.#readMember = readMember;
  }

  add(
    statements: readonly JclStatement[],
    scope: Scope = { prefix: '', symbols: new Map(), conditions: [], depth: 0 },
  ): void {
    const branches: { test: Test; line: number }[] = [];
    for (let index = 0; index < statements.length; index++) {
      const statement = this.#substituted(statements[index], scope);
      const { operation, line } = statement;
      const inner = { ...scope, conditions: [...scope.conditions, ...branches.map(({ test }) => test)] };
      if (++this.#statements > MAXIMUM_STATEMENTS || inner.conditions.length > 2 * MAXIMUM_NESTING) {
        throw new SyntaxFault(line, 'the job is too long, or its IF statements are nested too deep');
      }
      if (operation === 'PROC') {
        const end = statements.findIndex((other, place) => place > index && other.operation === 'PEND');
        if (end < 0) {
          throw new SyntaxFault(line, 'this PROC has no PEND');
        }
        this.#procedures.set(statement.name, statements.slice(index, end));
        index = end;
      } else if (operation === 'IF') {
        branches.push({ test: once(parseIf(statement.operands, line)), line });
      } else if (operation === 'ELSE' || operation === 'ENDIF') {
        const branch = branches.pop();
        if (branch === undefined) {
          throw new SyntaxFault(line, `this ${operation} belongs to no IF`);
        }
        branches.push(...(operation === 'ELSE' ? [{ ...branch, test: not(branch.test) }] : []));
      } else {
        this.#addStatement(statement, inner);
      }
    }
    if (branches.length > 0) {
      throw new SyntaxFault(branches[0].line, 'this IF has no ENDIF');
    }
  }

  #addStatement(statement: JclStatement, scope: Scope): void {
    const { operation, line } = statement;
    const operands = parseOperands(statement.operands);
    if (operation === 'JOB') {
      this.#jobConditions = conditionsOf(operands, line);
      this.#current = [];
    } else if (operation === 'EXEC') {
      this.#execute(statement, operands, scope);
    } else if (operation === 'DD') {
      this.#define(statement, operands);
    } else if (operation === 'SET') {
      operands.forEach((value, symbol) => this.#symbols.set(symbol, value.slice(0, LONGEST_SYMBOL)));
    } else if (operation === 'JCLLIB') {
      this.#libraries = splitList(operands.get('ORDER') ?? '').map((name) => name.replaceAll("'", ''));
    } else if (operation === 'INCLUDE') {
      this.add(this.#member(operands.get('MEMBER') ?? '', line, scope), { ...scope, depth: scope.depth + 1 });
    } else if (!IGNORED.includes(operation)) {
      throw new SyntaxFault(line, `${operation} is not a JCL statement`);
    }
  }

  #execute({ name, line }: JclStatement, operands: Map<string, string>, scope: Scope): void {
    const first = this.steps.length;
    const stepName = `${scope.prefix}${name || `STEP${first + 1}`}`;
    const own = conditionsOf(operands, line);
    const program = operands.get('PGM');
    if (first >= MAXIMUM_STEPS) {
      throw new SyntaxFault(line, `the job has more than ${MAXIMUM_STEPS} steps`);
    }
    if (program !== undefined) {
      const conditions = [...this.#jobConditions, ...scope.conditions, ...own];
      this.steps.push({ name: stepName, program, definitions: new Map(), conditions });
    } else {
      const body = this.#member(operands.get('PROC') ?? [...operands.keys()][0], line, scope);
      const header = body[0]?.operation === 'PROC' ? this.#substituted(body[0], scope) : undefined;
      this.add(
        body.filter(({ operation }) => operation !== 'PROC' && operation !== 'PEND'),
        {
          prefix: `${stepName}.`,
          symbols: new Map([...scope.symbols, ...parseOperands(header?.operands ?? ''), ...operands]),
          conditions: [...scope.conditions, ...own],
          depth: scope.depth + 1,
        },
      );
    }
    this.#current = this.steps.slice(first);
  }

  /** After a procedure call, a DD statement overrides the procedure's own, operand by operand. */
  #define({ name, line, cards }: JclStatement, operands: Map<string, string>): void {
    const definition = { ...this.#definitionOf(operands), ...(cards && { cards }) };
    if (name === '') {
      this.#concatenation.push({ status: 'NEW', ...definition });
      return;
    }
    const [ddName, stepName] = name.split('.').reverse();
    const step = this.#current.find((each) => stepName === undefined || each.name.endsWith(`.${stepName}`));
    if (step === undefined && stepName !== undefined) {
      throw new SyntaxFault(line, `the procedure has no step ${stepName}`);
    }
    const earlier = step?.definitions.get(ddName)?.[0];
    const replaced = (cards ?? definition.dataSet) ? { cards: undefined, dummy: false, printed: false } : {};
    this.#concatenation = [{ status: 'NEW', ...earlier, ...replaced, ...definition }];
    step?.definitions.set(ddName, this.#concatenation);
  }

  #definitionOf(operands: Map<string, string>): DataDefinition {
    const name = operands.get('DSN') ?? operands.get('DSNAME');
    const dcb = parseOperands(splitList(operands.get('DCB') ?? '').join());
    const model = this.#referredTo([...dcb.keys()][0]);
    const [status, disposition] = operands.has('DISP') ? splitList(operands.get('DISP') as string) : [];
    const all: DataDefinition = {
      dataSet: this.#referredTo(name)?.dataSet ?? name,
      dummy: operands.has('DUMMY') || name === 'NULLFILE' || undefined,
      printed: operands.has('SYSOUT') || undefined,
      status: status || undefined,
      disposition,
      RECFM: operands.get('RECFM') ?? dcb.get('RECFM') ?? model?.RECFM,
      LRECL: operands.get('LRECL') ?? dcb.get('LRECL') ?? model?.LRECL,
    };
    return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  }

  /** `*.DD` or `*.STEP.DD`. */
  #referredTo(reference: string | undefined): DataDefinition | undefined {
    const [, stepName, ddName] = /^\*\.(?:(.+)\.)?([^.]+)$/.exec(reference ?? '') ?? [];
    const step = this.steps.findLast(
      ({ name }) => stepName === undefined || `.${name}`.endsWith(`.${stepName}`),
    );
    return step?.definitions.get(ddName)?.[0];
  }

  #member(name: string, line: number, { depth }: Scope): JclStatement[] {
    if (depth >= MAXIMUM_NESTING) {
      throw new SyntaxFault(line, `procedures and members are nested more than ${MAXIMUM_NESTING} deep`);
    }
    const statements = this.#procedures.get(name) ?? this.#readMember(name, this.#libraries);
    if (statements === undefined) {
      const remedy = this.#libraries[0]
        ? `Name its folder with --dd ${this.#libraries[0]}=FOLDER`
        : 'Put it beside the job';
      throw new SyntaxFault(line, `the procedure or member ${name} is not found. ${remedy}`);
    }
    return statements;
  }

  #substituted(statement: JclStatement, { symbols }: Scope): JclStatement {
    const operands = statement.operands.replace(
      /(?<!&)&([A-Z@#$][\w@#$]*)\.?/g,
      (whole, symbol: string) =>
        (symbols.get(symbol) ?? this.#symbols.get(symbol))?.slice(0, LONGEST_SYMBOL) ?? whole,
    );
    return { ...statement, operands };
  }
}

function conditionsOf(operands: Map<string, string>, line: number): Test[] {
  const cond = operands.get('COND');
  return cond === undefined ? [] : [not(parseCond(cond, line))];
}

function not(test: Test): Test {
  return (codes) => !test(codes);
}

/** An IF is decided when its first step is reached, whatever the steps inside it then return. */
function once(test: Test): Test {
  let answer: boolean | undefined;
  return (codes) => (answer ??= test(codes));
}
