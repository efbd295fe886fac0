import type { FieldValues } from '../instructions/fields.js';
import { I32, Local, type Code, type Value } from '../wasm/code.js';
import { i32, masked, plus, v128 } from '../wasm/operators.js';
import { fromCode, type Condition } from './condition.js';
import type { Frame, Knowledge } from './frame.js';
import type { Mode } from './mode.js';
import type { Decoded } from './profile.js';
import type { Speculation } from './speculation.js';
import { STATE } from './state.js';
import type { Step } from './steps.js';

/** What the instructions of one block have in common. */
export interface BlockContext {
  readonly frame: Frame;
  readonly mode: Mode;
  readonly speculation: Speculation;
  readonly volatile: ReadonlySet<number>;
  readonly knowledge: Knowledge;
  /** Code that goes on at an address, in this translation or outside it. */
  readonly jump: (address: number) => Code;
  /** The budget that the block has used so far. */
  cost: number;
}

/**
 * Collects the code for one instruction. The rule for all of them: make every refusal before the first
 * change, so that the interpreter can start the instruction afresh and handle whatever is unusual.
 */
export class Writer {
  readonly code: Code[] = [];
  readonly mode: Mode;
  /** The instruction itself, or the target of EX. */
  subject: Decoded;
  /** A length, an immediate byte or a mask, which EX or the program may change. */
  secondByte: Value = 0;
  private readonly costBefore: number;
  private refusal: number | undefined = undefined;
  private readonly temporariesUsed: Map<number, number> = new Map();

  constructor(
    readonly context: BlockContext,
    readonly step: Step,
  ) {
    this.mode = context.mode;
    this.costBefore = context.cost++;
    this.subject = step.observation;
    this.turnTo(step.observation);
  }

  get fields(): FieldValues {
    return this.subject.fields;
  }

  get condition(): Condition {
    return this.context.knowledge.condition ?? fromCode(this.context.frame.cc);
  }

  get cc(): Value {
    return this.context.frame.cc;
  }

  turnTo(subject: Decoded): void {
    const { address, bytes } = subject;
    const { frame, volatile } = this.context;
    this.subject = subject;
    this.secondByte = volatile.has(address + 1) ? this.hold(i32.load8U(frame.base, address + 1)) : bytes[1];
  }

  emit(...code: Code[]): void {
    this.code.push(code);
  }

  temporary(type: number = I32): Local {
    const index = this.temporariesUsed.get(type) ?? 0;
    this.temporariesUsed.set(type, index + 1);
    return this.context.frame.temporary(type, index);
  }

  /** Evaluates now, and keeps the result until the end of the instruction. */
  hold(value: Value, type: number = I32): Value {
    if (typeof value !== 'object') {
      return value;
    }
    const local = this.temporary(type);
    this.emit(local.set(value));
    return local;
  }

  /** Makes a value cheap to use twice. Unlike `hold`, it may still follow changes to a register. */
  reusable(value: Value): Value {
    return value instanceof Local ? value : this.hold(value);
  }

  gpr(register: number): Value {
    return this.context.knowledge.registers[register] ?? this.context.frame.register(register);
  }

  setGpr(register: number, value: Value): void {
    const local = this.context.frame.register(register);
    this.emit(local.set(value), i32.store(0, local, STATE.gpr + 4 * register));
    this.context.knowledge.registers[register] = typeof value === 'number' ? value | 0 : undefined;
  }

  setFourGprs(first: number, vector: Local): void {
    const { frame, knowledge } = this.context;
    this.emit(v128.store(0, vector, STATE.gpr + 4 * first));
    for (let lane = 0; lane < 4; lane++) {
      this.emit(frame.register(first + lane).set(v128.extractWord(vector, lane)));
      knowledge.registers[first + lane] = undefined;
    }
  }

  /** `describe` gets copies of the operands that outlast the instruction. */
  setCondition(describe: (first: Value, second: Value) => Condition, ...operands: Value[]): void {
    const { frame, knowledge } = this.context;
    const [first, second] = operands.map((operand, index) => {
      if (typeof operand === 'number') {
        return operand;
      }
      this.emit(frame.conditionOperands[index].set(operand));
      return frame.conditionOperands[index];
    });
    knowledge.condition = describe(first, second);
    this.emit(frame.cc.set(knowledge.condition.code));
  }

  /** Code that hands the instruction to the interpreter if the condition is not zero. */
  refusalIf(condition: Value): Code {
    const { frame } = this.context;
    const { address } = this.step.observation;
    this.refusal ??= frame.addExit({ address, cost: this.costBefore, refused: true });
    return frame.leaveIf(condition, this.refusal);
  }

  refuseIf(condition: Value): void {
    this.emit(this.refusalIf(condition));
  }

  /** The address of the first or second operand: a number if it is known in advance. */
  address(operand: 1 | 2): Value {
    const base = this.fields[`B${operand}`];
    const isIndexed = operand === 2 && this.fields.X2 > 0;
    if (base > 0 && !isIndexed) {
      this.speculateOn(base);
    }
    return masked(this.sum(operand), this.mode.addressMask);
  }

  /** Base, index and displacement added up, for an operand that need not be an address. */
  sum(operand: 1 | 2): Value {
    const { fields } = this;
    if ('RI2' in fields) {
      return (this.subject.address + 2 * fields.RI2) | 0;
    }
    const base = fields[`B${operand}`];
    const index = operand === 2 ? (fields.X2 ?? 0) : 0;
    const withoutIndex = plus(base === 0 ? 0 : this.gpr(base), fields[`D${operand}`]);
    return plus(index === 0 ? 0 : this.gpr(index), withoutIndex);
  }

  private speculateOn(base: number): void {
    const { knowledge, speculation } = this.context;
    const expected = speculation.expectedValue(this.step.observation, base);
    if (knowledge.registers[base] === undefined && expected !== undefined) {
      this.refuseIf(i32.ne(this.gpr(base), expected));
      knowledge.registers[base] = expected;
    }
  }
}
