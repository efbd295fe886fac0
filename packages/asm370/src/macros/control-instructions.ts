import { LIMITS } from '../limits.js';
import { fail } from '../source/statement-error.js';
import { Body, modelsOf } from './body.js';
import { defineMacro, takeDefinition } from './definition.js';
import type { Conditional, Expansion, Step } from './expansion.js';
import type { MacroParser } from './parser.js';
import { targetOf } from './set-instructions.js';
import { localTimestamp } from './system-variables.js';

const LINE_LENGTH = 80;

function conditionalBranch(operands: MacroParser): Step {
  const cases = operands.list(() => ({
    condition: operands.parenthesized(),
    target: operands.sequenceSymbol(),
  }));
  operands.expectEnd();
  return (expansion) => {
    const taken = cases.find(({ condition }) => expansion.evaluator.truth(condition));
    if (taken !== undefined) {
      expansion.branch(taken.target);
    }
  };
}

/** `AGO (n).FIRST,.SECOND` takes the n-th target, and none if there are fewer. */
function branch(operands: MacroParser): Step {
  const selector = operands.peek() === '(' ? operands.parenthesized() : undefined;
  const targets = selector ? operands.list(() => operands.sequenceSymbol()) : [operands.sequenceSymbol()];
  return (expansion) => {
    const position = selector ? expansion.evaluator.number(selector) : 1;
    if (position >= 1 && position <= targets.length) {
      expansion.branch(targets[position - 1]);
    }
  };
}

function branchLimit(operands: MacroParser): Step {
  const limit = operands.formula();
  return ({ scope, evaluator }) => {
    scope.branchLimit = evaluator.number(limit);
    scope.branchesLeft = scope.branchLimit;
  };
}

function define(expansion: Expansion): void {
  const models = takeDefinition(() => expansion.nextStatement());
  if (expansion.scope === expansion.openCode) {
    for (const model of models) {
      const statement = expansion.assembly.addStatement(expansion.placeOf(model));
      model.source.faults.forEach((fault) => expansion.assembly.reporter.reportLayout(statement, fault));
    }
  }
  const definition = defineMacro(models, false);
  const name = expansion.operationName(definition.name);
  expansion.operations.set(name, { kind: 'macro', definition: { ...definition, name } });
}

/** A member with a fixed name already follows its COPY. */
function copy(operands: MacroParser): Step {
  const member = operands.template();
  return ({ members, input, evaluator, scope }, { source }) => {
    if (!operands.text.includes('&') || scope.invocation !== undefined) {
      members.checkCopied(source);
    } else if (input.copyDepth >= LIMITS.copyDepth) {
      fail(`COPY members are nested deeper than the limit of ${LIMITS.copyDepth}`, 0);
    } else {
      input.enter(new Body(modelsOf(members.copyOf(evaluator.substitute(member).toUpperCase()))));
    }
  };
}

function synonym(operands: MacroParser, name: MacroParser): Step {
  const [newName, oldName] = [name.template(), operands.template()];
  return ({ operations, evaluator }) => {
    const defined = evaluator.substitute(newName).toUpperCase() || fail('OPSYN needs a name');
    const old = evaluator.substitute(oldName).toUpperCase().replace(/,$/, '');
    operations.set(
      defined,
      old === '' ? undefined : (operations.find(old) ?? fail(`Unknown operation ${old}`, 0)),
    );
  };
}

/** The time of day: as HHMMSSTH for CLOCKD, and in hundredths of a second for CLOCKB. */
function clock(decimal: boolean): string {
  const [hours, minutes, seconds, thousandths] = localTimestamp(new Date()).split(/[ :.]/).slice(1);
  if (decimal) {
    return hours + minutes + seconds + thousandths.slice(0, 2);
  }
  const elapsed = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
  return `${elapsed}${thousandths.slice(0, 2)}`.padStart(8, '0');
}

function readLine(operands: MacroParser, name: MacroParser): Step {
  const target = targetOf(name);
  const option = operands.text.toUpperCase();
  const [subscript] = target.subscripts;
  return ({ scope, evaluator, input }) => {
    const symbol = scope.declare(evaluator.nameOf(target), {
      type: 'C',
      global: false,
      isArray: !!subscript,
    });
    const text = option.startsWith('CLOCK')
      ? clock(option === 'CLOCKD')
      : input.nextLine()?.padEnd(LINE_LENGTH).slice(0, LINE_LENGTH);
    symbol.set(subscript && evaluator.number(subscript), text ?? '');
  };
}

function insertLine(operands: MacroParser): Step {
  const line = operands.formula();
  operands.expect(',');
  const end = operands.take(/FRONT|BACK/iy)?.toUpperCase() ?? operands.expected('FRONT or BACK');
  return ({ evaluator, input }, from) => {
    // The doubled ampersands that kept a variable symbol from substitution become single.
    const text = evaluator.string(line).replaceAll('&&', '&').slice(0, LINE_LENGTH);
    input.insert({ text, origin: { macro: 'AINSERT', from } }, end === 'FRONT');
  };
}

/** Of the options that ACONTROL and *PROCESS may set, only this one changes the object code. */
export function applyOptions(expansion: Expansion, options: string): void {
  if (/MACROCASE|NOCOMPAT/i.test(options)) {
    expansion.foldsOperands = !/NOMACROCASE|NOCOMPAT/i.test(options);
  }
}

const nothing: Conditional = () => () => undefined;
const leave: Conditional = () => (expansion) => expansion.leaveMacro();
const externalFunction: Conditional = () => fail('External functions are not supported');

export const CONTROL_INSTRUCTIONS: Record<string, Conditional> = {
  AIF: conditionalBranch,
  AIFB: conditionalBranch,
  AGO: branch,
  AGOB: branch,
  ACTR: branchLimit,
  MACRO: () => define,
  MEXIT: leave,
  MEND: leave,
  COPY: copy,
  OPSYN: synonym,
  AREAD: readLine,
  AINSERT: insertLine,
  REPRO: () => (expansion) => expansion.assembly.punched.push(expansion.input.nextLine() ?? ''),
  ACONTROL: (operands) => (expansion) => applyOptions(expansion, operands.text),
  ANOP: nothing,
  AEJECT: nothing,
  ASPACE: nothing,
  MHELP: nothing,
  SETAF: externalFunction,
  SETCF: externalFunction,
};
