import { findInstruction } from '@complete370/cpu370';
import type { Assembly } from '../assembly/assembly.js';
import { assembleInstruction } from '../assembly/machine-instruction.js';
import type { Fields, Place, Statement } from '../assembly/statement.js';
import { DIRECTIVES } from '../directives/index.js';
import { ERROR } from '../diagnostic.js';
import { LIMITS } from '../limits.js';
import type { Members } from '../source/copy-members.js';
import { endOfOperands, type OperandField } from '../source/operand-field.js';
import { isName } from '../source/scanner.js';
import type { SourceStatement } from '../source/source-statement.js';
import { fail, FatalError } from '../source/statement-error.js';
import type { Model } from './body.js';
import { applyOptions, CONTROL_INSTRUCTIONS } from './control-instructions.js';
import { Expansion, type Conditional } from './expansion.js';
import { callMacro } from './macro-call.js';
import type { Operation } from './operations.js';
import { MacroParser } from './parser.js';
import { SET_INSTRUCTIONS } from './set-instructions.js';
import type { SystemFacts } from './system-variables.js';

const CONDITIONALS: ReadonlyMap<string, Conditional> = new Map(
  Object.entries({ ...SET_INSTRUCTIONS, ...CONTROL_INSTRUCTIONS }),
);
/** Their operand is a message, into which substitution may put blanks and single quotes. */
const TAKES_TEXT = /^(MNOTE|TITLE|PUNCH)$/;

/** The first pass: expands macros, and hands each resulting statement to the assembly. */
export class MacroProcessor {
  /** The statement that is being processed. */
  place?: Place;
  readonly #expansion: Expansion;

  constructor(
    private readonly assembly: Assembly,
    members: Members,
    facts: SystemFacts,
    source: readonly SourceStatement[],
  ) {
    this.#expansion = new Expansion(assembly, members, facts, source, CONDITIONALS);
  }

  run(): void {
    const { assembly } = this;
    const expansion = this.#expansion;
    const written = expansion.openCode.body.models.length;
    const mostSteps = LIMITS.macroSteps + written * LIMITS.stepsPerStatement;
    const mostStatements = LIMITS.generatedStatements + written * LIMITS.generatedPerStatement;
    for (let steps = 0; assembly.end === undefined; steps++) {
      const model = expansion.nextStatement();
      if (model === undefined && expansion.scope === expansion.openCode) {
        return;
      }
      if (model === undefined) {
        expansion.leaveMacro();
        continue;
      }
      this.place = expansion.placeOf(model);
      if (steps > mostSteps) {
        throw new FatalError(`Macro expansion reaches the limit of ${mostSteps} steps`);
      }
      if (assembly.statements.length > mostStatements) {
        throw new FatalError(`Macros reach the limit of ${mostStatements} generated statements`);
      }
      try {
        this.#process(model, this.place);
      } catch (error) {
        assembly.reporter.reportThrown(this.place, error);
      }
    }
  }

  #process(model: Model, bare: Place): void {
    const { source } = model;
    const expansion = this.#expansion;
    const inOpenCode = expansion.scope === expansion.openCode;
    if (source.comment) {
      this.#comment(source, bare, inOpenCode);
      return;
    }
    const name = expansion.operationName(model.operation);
    const operation = expansion.operations.find(name);
    const field = model.field(operation?.kind === 'conditional' ? 'conditional' : 'ordinary');
    const place = { source, call: bare.call, field };
    this.place = place;
    if (operation?.kind === 'machine' || operation?.kind === 'directive') {
      this.#assemble(model, place, field, name, operation);
      return;
    }
    if (operation === undefined) {
      this.#unknownOperation(name, this.assembly.addStatement(place, source.name.toUpperCase()));
    }
    if (inOpenCode) {
      this.assembly.addStatement(place);
    }
    if (operation.kind === 'macro') {
      if (this.#checkLayout(place, field)) {
        callMacro(expansion, model, place, operation.definition);
      }
    } else if (this.#checkLayout(place, field)) {
      const { conditional } = operation;
      const step = model.compiled(conditional, () =>
        conditional(this.#parser(field.text), this.#parser(source.name)),
      );
      step(expansion, place);
    }
  }

  #comment(source: SourceStatement, place: Place, inOpenCode: boolean): void {
    if (inOpenCode || source.name.startsWith('*')) {
      this.assembly.addStatement(place);
      this.#checkLayout(place, undefined);
    }
    if (inOpenCode && source.name.toUpperCase() === '*PROCESS') {
      applyOptions(this.#expansion, source.text);
    }
  }

  #assemble(
    model: Model,
    place: Place,
    field: OperandField,
    operationName: string,
    operation: Operation<Conditional> & { kind: 'machine' | 'directive' },
  ): void {
    const { assembly } = this;
    const { source, call } = place;
    const generated = this.#generate(model, field, operationName);
    const name = (generated ?? source).name.toUpperCase();
    const statement = assembly.addStatement(
      generated ? { source, call, generated } : place,
      name.startsWith('.') ? '' : name,
      generated?.operands ?? field.text,
    );
    this.place = statement;
    if (!this.#checkLayout(statement, field)) {
      assembly.defineLabel(statement, { type: 'U', length: 1 });
    } else if (operation.kind === 'machine') {
      assembleInstruction(assembly, statement, operation.instruction);
    } else {
      operation.directive(assembly, statement);
      this.#noteSeverity(statement);
    }
  }

  /** The fields after substitution, or nothing if there is none to make. */
  #generate(model: Model, field: OperandField, operation: string): Fields | undefined {
    const { source } = model;
    if (!source.name.includes('&') && !field.text.includes('&') && operation === model.operation) {
      return undefined;
    }
    const templates = model.compiled(this, () =>
      [source.name, field.text].map((text) => this.#parser(text).template()),
    );
    const [name, text] = templates.map((template) => this.#expansion.evaluator.substitute(template).trim());
    if (name === source.name && text === field.text && operation === model.operation) {
      return undefined;
    }
    const operands = TAKES_TEXT.test(operation) ? text : text.slice(0, endOfOperands(text));
    return { name, operation, operands, remarks: source.text.slice(field.remarksStart) };
  }

  /** False if the operands are cut short, so that there is no sense in reading them. */
  #checkLayout(place: Place, field: OperandField | undefined): boolean {
    const { faults } = place.source;
    if (faults.length === 0 && !field?.faults.length) {
      return true;
    }
    const errors = field?.faults.filter(({ severity }) => severity >= ERROR) ?? [];
    const reported = errors.length > 0 ? errors : [...faults, ...(field?.faults ?? [])];
    reported.forEach((fault) => this.assembly.reporter.reportLayout(place, fault));
    return errors.length === 0;
  }

  #unknownOperation(name: string, statement: Statement): never {
    const label = statement.name;
    this.#checkLayout(statement, undefined);
    const labelIsOperation = DIRECTIVES.has(label) || findInstruction(label) !== undefined;
    // In `B FROB 1` the name may be meant, but not in `BR R14`, which has no third field.
    if (labelIsOperation && (!isName(name) || statement.field?.text === '')) {
      fail(`${label} is taken for a name because it starts in column 1; put a blank before it`, 'name');
    }
    // With its name defined, an unknown macro is one error rather than many.
    if (isName(label) && !this.#expansion.isDefined(label)) {
      this.assembly.defineLabel(statement, { type: 'U', length: 1 });
    }
    fail(
      name === ''
        ? 'The operation is missing'
        : `Unknown operation ${name}: no instruction, and no macro in any library`,
    );
  }

  #noteSeverity({ noteSeverity = 0 }: Statement): void {
    const { scope, facts } = this.#expansion;
    scope.noteSeverity = Math.max(scope.noteSeverity, noteSeverity);
    facts.highestNoteSeverity = Math.max(facts.highestNoteSeverity, noteSeverity);
  }

  #parser(text: string): MacroParser {
    return new MacroParser(text, this.assembly.codePage);
  }
}
