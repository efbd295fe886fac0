import { Cpu, INSTRUCTIONS, type Instruction, type StoragePool, type TranslateMode } from '../index.js';
import { assemble, ORIGIN } from './code.js';

// Register 12 is the base of the code and of data beside it, 13 points at a work area and 10 at data that
// moves. 11 counts the turns, 9 links, and 14 is the base of read-only constants. The rest are fair game.

const STORAGE_BYTES = 0x3000;
const CONSTANTS = 0x400;
const READ_ONLY_BYTES = 0x800;
const EXTENSION = 0x200_0000;
const EXTENSION_BYTES = 0x400;
const DATA = 0xc00;
const EDGES = [0, 1, -1, 2, 7, 255, 0x7fff_ffff, -0x8000_0000, 0x8000, 0xff_ffff, 99_999];

/** These need a setting of their own, leave the loop, or do not give the same result twice. */
const SPECIAL = /^(EX|SVC|PR|STCKE?|SAM..|MVCLE?|CLCLE?|CKSM|TRE|MVST|CLST|SRST)$/;
const PLAIN = INSTRUCTIONS.filter(
  ({ executed, aliasOf, attributes, mnemonic }) =>
    executed && !aliasOf && !attributes.includes('branch') && !SPECIAL.test(mnemonic),
);
const GENERAL = PLAIN.filter(({ facility }) => facility === 's370' || facility === 'esa390');
const FLOAT = PLAIN.filter(({ facility }) => facility === 'hexadecimal-float');
const EXECUTABLE = PLAIN.filter(({ format }) => format === 'SS' || format === 'SI');

export class RandomProgram {
  readonly lines: string[];
  private readonly outOfLine: string[] = [];
  private readonly image = new Uint8Array(STORAGE_BYTES);
  private readonly registers: number[];
  private readonly status: { amode: 24 | 31; mask: number };
  private readonly isExtended: boolean;
  private labels = 0;

  constructor(private state: number) {
    this.image.forEach((_, index) => (this.image[index] = this.pick([0, 0, 0x20, 0x41, this.below(256)])));
    for (let index = 0; index < 32; index++) {
      this.image.set(this.packed(), CONSTANTS + 16 * index);
    }
    const pattern = () => this.pick([0x20, 0x20, 0x20, 0x20, 0x21, 0x22, 0x4b, 0x40]);
    this.image.set(Array.from({ length: 64 }, pattern), CONSTANTS + 512);

    this.isExtended = this.below(3) === 0;
    this.status = { amode: this.pick([24, 31] as const), mask: this.pick([0, 0, this.below(16)]) };
    this.registers = Array.from({ length: 16 }, () => this.pick([...EDGES, this.below(2 ** 32)]));
    const areas = [
      0x2000,
      0x2000,
      STORAGE_BYTES - 90,
      READ_ONLY_BYTES - 40,
      EXTENSION + EXTENSION_BYTES - 150,
    ];
    this.registers.splice(10, 5, 0x2400, 1000, ORIGIN, this.pick(areas), CONSTANTS);

    const body = this.groups(4 + this.below(12), 2);
    const moveOn = ['LR 10,11', 'SLL 10,26(0)', 'SRL 10,26(0)', 'LA 10,1000(10,13)', 'AHI 10,-1000'];
    const pause = ['TML 11,31', 'BNZ @turn(0,12)', 'SVC 1', 'turn: BCT 11,@top(0,12)', 'SVC 3'];
    this.lines = ['top: NOPR 0', ...body, ...moveOn, ...pause, ...this.outOfLine];
    this.image.set(assemble(this.lines), ORIGIN);
  }

  load(translate: TranslateMode, pool: StoragePool): Cpu {
    const cpu = new Cpu({ storageBytes: STORAGE_BYTES, readOnlyBytes: READ_ONLY_BYTES, translate, pool });
    cpu.write(0, this.image);
    cpu.protect(0x2000 + 101, 3);
    if (this.isExtended) {
      cpu.extend(EXTENSION, EXTENSION_BYTES);
    }
    cpu.gpr.set(this.registers);
    cpu.fpr.set(
      Array.from(cpu.fpr, (_, index) => 0x4212_3456_789a_bcden * BigInt(index % 3) + BigInt(index)),
    );
    Object.assign(cpu.psw, { address: ORIGIN, ...this.status });
    return cpu;
  }

  storageOf(cpu: Cpu): Buffer {
    const extension = this.isExtended ? [cpu.read(EXTENSION, EXTENSION_BYTES)] : [];
    return Buffer.concat([cpu.read(0, STORAGE_BYTES), ...extension]);
  }

  below(limit: number): number {
    this.state = (this.state + 0x9e37_79b9) | 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0_aaad);
    return Math.floor(((Math.imul(mixed ^ (mixed >>> 15), 0x735a_2d97) >>> 0) / 2 ** 32) * limit);
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Sixteen bytes, of which any number from the right make a valid number. */
  private packed(): Buffer {
    const length = this.pick([1, 3, 5, 9, 18, 19, this.below(32)]);
    const nines = this.below(5) === 0;
    const digits = Array.from({ length }, () => (nines ? 9 : this.below(10))).join('');
    return Buffer.from(digits.padStart(31, '0') + this.pick([...'CCCDDFABE']), 'hex');
  }

  private label(): string {
    return `label${this.labels++}`;
  }

  private groups(count: number, depth: number): string[] {
    return Array.from({ length: count }, () => this.group(depth)).flat();
  }

  private group(depth: number): string[] {
    const plain = () => [this.statement(this.pick(GENERAL))];
    const simple = [
      ...Array(8).fill(plain),
      () => [`LR ${this.below(9)},11`, `MHI ${this.below(9)},${this.below(30000)}`],
      () => [this.statement(this.pick(FLOAT)), this.statement(this.pick(FLOAT))],
      () => this.decimal(),
      () => this.decimal(),
      () => this.edit(),
      () => this.long(),
      () => this.execute(),
    ];
    const nested = [() => this.skip(depth), () => this.skip(depth), () => this.flow(depth)];
    return this.pick(depth === 0 ? simple : [...simple, ...nested, ...nested])();
  }

  private place(): [displacement: number, base: number] {
    const base = this.below(40) === 0 ? this.below(9) : this.pick([12, 12, 13, 10]);
    const offset = this.pick([this.below(8), 4 * this.below(16), this.below(100)]);
    return [base === 12 ? DATA + offset : offset, base];
  }

  private statement({ mnemonic, operands, attributes }: Instruction): string {
    const wantsPair = attributes.includes('specification') && this.below(10) > 0;
    const first = wantsPair ? 2 * this.below(4) : this.below(9);
    const texts = operands.map((operand, position) => {
      if (operand.kind === 'storage') {
        const [displacement, base] = this.place();
        const most = operand.length && 2 ** operand.length.width;
        const length = most && 1 + this.below(this.pick([4, 16, most]));
        const middle = length ?? (operand.index && this.pick([0, 0, 0, 0, 11]));
        return `${displacement}(${middle === undefined ? '' : `${middle},`}${base})`;
      }
      if (operand.kind === 'register') {
        const other =
          mnemonic === 'LM' ? first + this.below(9 - first) : this.below(9) & (wantsPair ? 6 : 15);
        return position === 0 ? first : other;
      }
      return this.pick([1 << this.below(operand.field.width), this.below(2 ** operand.field.width)]);
    });
    return `${mnemonic} ${texts.join(',')}`;
  }

  private constant(length: number): string {
    return `${16 * this.below(32) + 16 - length}(${length},14)`;
  }

  private decimal(): string[] {
    const [displacement, base] = this.place();
    const length = this.pick([8, 1 + this.below(16)]);
    const field = `${displacement}(${length},${base})`;
    const other = this.constant(1 + this.below(this.pick([2, length, 16])));
    return [
      `ZAP ${field},${this.constant(1 + this.below(length))}`,
      this.pick([
        `${this.pick(['AP', 'SP', 'CP', 'MP', 'DP'])} ${field},${this.pick([other, other, other, field])}`,
        `${this.pick(['MP', 'DP'])} ${field},${other}`,
        `SRP ${field},${this.below(64)}(${this.pick([0, 11])}),${this.below(11)}`,
        `CVB ${this.below(9)},${displacement}(0,${base})`,
      ]),
    ];
  }

  private edit(): string[] {
    const [displacement, base] = this.place();
    const field = `${displacement}(${1 + this.below(24)},${base})`;
    return [
      `MVC ${field},${512 + this.below(40)}(14)`,
      `${this.pick(['ED', 'EDMK'])} ${field},${this.below(512)}(14)`,
    ];
  }

  private long(): string[] {
    const operand = (even: number) => {
      const [displacement, base] = this.place();
      const length = this.pick([0, this.below(20), this.below(300)]);
      return [`LA ${even},${displacement}(0,${base})`, `LA ${even + 1},${length}(0,0)`];
    };
    const pad = this.pick([[], ['ICM 5,8,2(13)']]);
    return [
      ...operand(2),
      ...operand(4),
      ...pad,
      `${this.pick(['MVCL', 'CLCL'])} 2,${this.pick([4, 4, 4, 2])}`,
    ];
  }

  private execute(): string[] {
    const target = this.label();
    this.outOfLine.push(
      `${target}: ${this.statement(this.pick(this.pick([EXECUTABLE, EXECUTABLE, GENERAL])))}`,
    );
    return [`EX ${this.pick([0, 11, this.below(9)])},@${target}(0,12)`];
  }

  private skip(depth: number): string[] {
    const [test, after, end] = [this.label(), this.label(), this.label()];
    const register = this.below(8);
    const to = `@${after}(0,12)`;
    const branch = this.pick([
      ...Array(4).fill([this.statement(this.pick(GENERAL)), `BC ${this.below(16)},${to}`]),
      [`TML 11,${this.pick([1, 3, 127, 256])}`, `BC ${this.below(16)},${to}`],
      [`${this.pick(['BXH', 'BXLE'])} ${register},${this.below(9)},@${after}(12)`],
      [`LA 15,${to}`, this.pick([`BCR ${this.below(16)},15`, `BCTR ${register},15`, `BALR ${register},15`])],
      [`XI @${test}+1(12),${16 * this.below(16)}`, `${test}: BC ${this.below(16)},${to}`],
      [`STC 11,@${test}+1(0,12)`, `${test}: ${this.statement(this.pick(EXECUTABLE))}`],
      ['TML 11,63', `BNZ @${test}(0,12)`, `XI @${test}+3(12),5`, `${test}: LA ${register},0(0,${register})`],
      [`LA 15,${to}`, 'BSM 15,0', `BASSM ${register},15`],
      [`LA 15,${to}`, 'TML 11,128', 'BZR 15', 'BSM 0,15'],
    ]);
    // Where the paths join, the condition code comes from either.
    const join = [`${after}: BC ${this.below(16)},@${end}(0,12)`, 'LA 8,1(0,8)', `${end}: NOPR 0`];
    return [...branch, ...this.groups(1 + this.below(2), depth - 1), ...join];
  }

  /** A subroutine with two callers, or a loop with two ways in. */
  private flow(depth: number): string[] {
    const [start, middle] = [this.label(), this.label()];
    const inner = this.groups(1 + this.below(2), 0);
    if (this.below(2) === 0) {
      this.outOfLine.push(`${start}: NOPR 0`, ...inner, 'BR 9');
      return [`BAL 9,@${start}(0,12)`, ...this.group(depth - 1), `BAS 9,@${start}(0,12)`];
    }
    const enter = [`LA 9,${1 + this.below(4)}(0,0)`, `BC ${this.below(16)},@${middle}(0,12)`];
    return [
      ...enter,
      `${start}: NOPR 0`,
      ...inner,
      `${middle}: NOPR 0`,
      ...this.group(0),
      `BCT 9,@${start}(0,12)`,
    ];
  }
}
