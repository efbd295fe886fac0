import { SyntaxFault } from '../messages.js';
import { comparison } from '../syntax/statements.js';
import { splitList } from './jcl-statements.js';

/** The return codes of the steps that have run, by name, in order. */
export type ReturnCodes = readonly { readonly step: string; readonly code: number }[];
export type Test = (codes: ReturnCodes) => boolean;

const MAXIMUM_TOKENS = 200;

/** Whether a COND operand says to bypass the step. */
export function parseCond(text: string, line: number): Test {
  const parts = splitList(text);
  const tests = (/^\d+$/.test(parts[0]) ? [text] : parts).map((part): Test => {
    // No step abends here, so EVEN changes nothing and ONLY always bypasses.
    if (part === 'EVEN' || part === 'ONLY') {
      return () => part === 'ONLY';
    }
    const [number, operator = '', name] = splitList(part);
    const compare = comparison(operator);
    if (!compare || !/^\d+$/.test(number)) {
      throw new SyntaxFault(line, `COND takes (code,operator) or (code,operator,step), not ${part}`);
    }
    return (codes) => codesOf(codes, name).some((code) => compare(Number(number), code));
  });
  return (codes) => tests.some((test) => test(codes));
}

/** The expression of an IF statement. AND and OR rank alike, and go from left to right. */
export function parseIf(text: string, line: number): Test {
  const tokens = text.split(/\bTHEN\b/)[0].match(/[\w.@#$]+|[¬^!]?[<>=]+|\S/g) ?? ([] as string[]);
  const fault = (): SyntaxFault =>
    new SyntaxFault(line, `the condition of IF cannot be read at ${tokens[0] ?? 'its end'}`);
  const accept = (pattern: RegExp): string | undefined =>
    pattern.test(tokens[0] ?? '') ? tokens.shift() : undefined;

  function expression(): Test {
    let left = term();
    for (let joint = accept(/^(AND|OR|[&|])$/); joint; joint = accept(/^(AND|OR|[&|])$/)) {
      const [first, second] = [left, term()];
      left = /AND|&/.test(joint)
        ? (codes) => first(codes) && second(codes)
        : (codes) => first(codes) || second(codes);
    }
    return left;
  }

  function term(): Test {
    if (accept(/^(NOT|[¬^!])$/)) {
      const inner = term();
      return (codes) => !inner(codes);
    }
    if (accept(/^\($/)) {
      const inner = expression();
      if (!accept(/^\)$/)) {
        throw fault();
      }
      return inner;
    }
    const [, step, subject] = /^(?:(.+)\.)?(\w+)$/.exec(accept(/(^|\.)(RC|RUN|ABEND)$/) ?? '') ?? [];
    const compare = comparison(tokens[0] ?? '');
    const value = compare && tokens.shift() && accept(subject === 'RC' ? /^\d+$/ : /^(TRUE|FALSE)$/);
    if (subject === undefined || (!value && (compare || subject === 'RC'))) {
      throw fault();
    }
    return (codes) => {
      const own = codesOf(codes, step);
      if (subject === 'RC') {
        return (
          (step === undefined || own.length > 0) && Boolean(compare?.(Math.max(0, ...own), Number(value)))
        );
      }
      const truth = subject === 'RUN' && own.length > 0;
      return compare ? compare(Number(truth), Number(value === 'TRUE')) : truth;
    };
  }

  const test = tokens.length > MAXIMUM_TOKENS ? undefined : expression();
  if (!test || tokens.length > 0) {
    throw fault();
  }
  return test;
}

/** A step in a procedure answers to its own name too. */
function codesOf(codes: ReturnCodes, name: string | undefined): number[] {
  return codes
    .filter(({ step }) => name === undefined || `.${step}.`.includes(`.${name}.`))
    .map(({ code }) => code);
}
