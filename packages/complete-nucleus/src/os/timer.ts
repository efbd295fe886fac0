import { Abend } from '../programs/abend.js';
import { unsignedValue } from '../programs/bytes.js';
import { DOUBLEWORD } from '../programs/region.js';
import { SAVE_AREA_BYTES, type Thread } from '../programs/thread.js';
import { callRoutine } from './call-routine.js';
import { clockBytes, clockMilliseconds, MS_PER_DAY, TIMER_UNITS_PER_MS, wallClock } from './clock.js';
import { Events } from './events.js';
import { LOW_24_BITS, operand, systemStorage, WORD } from './operands.js';
import type { OsContext } from './service.js';

/** The first digit of R0. */
const Form = {
  TimerUnits: 0,
  Binary: 1,
  Microseconds: 2,
  Decimal: 3,
  UniversalTime: 6,
  LocalTime: 7,
} as const;
/** Its second digit, for STIMER WAIT. */
const WAITS: number = 1;
const TtimerOption = { Cancel: 1, Microseconds: 2 } as const;

/** A program's one interval timer. Setting it again replaces the interval. */
class Timer {
  readonly #context: OsContext;
  #endsAt: number = 0;
  #cancel: () => void = () => {};
  #saveArea: number | undefined;

  constructor(context: OsContext) {
    this.#context = context;
    context.host.onEnd(() => this.cancel());
  }

  get remaining(): number {
    return Math.max(0, this.#endsAt - performance.now());
  }

  set(milliseconds: number, onExpiry: () => Promise<void> | void): void {
    this.cancel();
    this.#endsAt = performance.now() + milliseconds;
    let isCancelled = false;
    const ended = new Promise<void>((end) => {
      // A timeout may come up to a millisecond early.
      const timeout = setTimeout(end, milliseconds + 1);
      this.#cancel = () => {
        isCancelled = true;
        clearTimeout(timeout);
        end();
      };
    });
    this.#context.state(Events).expect(ended, () => (isCancelled ? undefined : onExpiry()));
  }

  cancel(): void {
    this.#cancel();
    this.#endsAt = 0;
  }

  /** The exit interrupts the program, so it gets a save area of its own. */
  async callExit(address: number, amode: 24 | 31): Promise<void> {
    this.#saveArea ??= systemStorage(this.#context.thread, SAVE_AREA_BYTES, 'a save area');
    await callRoutine(this.#context, { address, amode, registers: { 13: this.#saveArea } });
  }
}

/** SVC 47. R0 has the options and the exit, and R1 addresses the interval. */
export async function serveStimer(context: OsContext): Promise<void> {
  const { thread } = context;
  const { gpr, psw } = thread.cpu;
  const { amode } = psw;
  const timer = context.state(Timer);
  const milliseconds = Math.min(intervalOf(thread, gpr[0] >>> 28), MS_PER_DAY);
  const exit = gpr[0] & LOW_24_BITS;
  gpr[15] = 0;
  if (((gpr[0] >>> 24) & 0xf) !== WAITS) {
    return timer.set(milliseconds, () => (exit === 0 ? undefined : timer.callExit(exit, amode)));
  }
  let isOver = false;
  timer.set(milliseconds, () => void (isOver = true));
  await context.state(Events).waitUntil(() => isOver);
}

/** SVC 46: the time that is left, in R0 or at the address in it. */
export function serveTtimer(context: OsContext): void {
  const { thread } = context;
  const { gpr } = thread.cpu;
  const timer = context.state(Timer);
  if (gpr[1] & TtimerOption.Microseconds) {
    operand(thread, gpr[0], DOUBLEWORD, 'write', 'The area of TTIMER').write(clockBytes(timer.remaining));
  } else {
    gpr[0] = timer.remaining * TIMER_UNITS_PER_MS;
  }
  if (gpr[1] & TtimerOption.Cancel) {
    timer.cancel();
  }
  gpr[15] = 0;
}

function intervalOf(thread: Thread, form: number): number {
  const size = form <= Form.Binary ? WORD : DOUBLEWORD;
  const bytes = operand(thread, thread.cpu.gpr[1], size, 'read', 'The interval of STIMER').read();
  switch (form) {
    case Form.TimerUnits:
      return unsignedValue(bytes) / TIMER_UNITS_PER_MS;
    case Form.Binary:
      return 10 * unsignedValue(bytes);
    case Form.Microseconds:
      return clockMilliseconds(bytes);
    case Form.Decimal:
      return decimalTime(thread.codePage.decode(bytes));
    default: {
      const now = wallClock(form === Form.UniversalTime) % MS_PER_DAY;
      return Math.max(0, decimalTime(thread.codePage.decode(bytes)) - now);
    }
  }
}

function decimalTime(text: string): number {
  if (!/^\d{8}$/.test(text)) {
    throw Abend.system('12F', 'The time for STIMER must be eight digits: HHMMSSth.');
  }
  const [hours, minutes, seconds, hundredths] = [0, 2, 4, 6].map((at) => Number(text.slice(at, at + 2)));
  return 1000 * (3600 * hours + 60 * minutes + seconds) + 10 * hundredths;
}
