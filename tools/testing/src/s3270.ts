import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';

const DATA_PREFIX: string = 'data: ';
const WAIT_SECONDS: number = 10;
const POLL_MS: number = 20;

/** The real s3270, driven through its standard input. */
export class S3270 {
  /** The status line that followed the last action. It starts with `U` while the keyboard is unlocked. */
  status: string = '';
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #lines: AsyncIterator<string, undefined>;
  readonly #exited: Promise<unknown>;

  /** Starts it with arguments such as `['-model', '3279-4']`. Stop it yourself, or use `startS3270`. */
  constructor(args: readonly string[] = []) {
    this.#process = spawn('s3270', ['-utf8', ...args], { env: { ...process.env, LC_ALL: 'C.UTF-8' } });
    this.#process.stdin.on('error', () => undefined);
    this.#lines = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
    this.#exited = new Promise((resolve) => this.#process.on('close', resolve));
  }

  /** Runs actions such as `PF(3)` in turn, and gives the output of the last. One that fails throws. */
  async run(...actions: string[]): Promise<string[]> {
    let output: string[] = [];
    for (const action of actions) {
      this.#process.stdin.write(`${action}\n`);
      output = await this.#result(action);
    }
    return output;
  }

  /** Connects on loopback and waits for an input field. `prefix` is s3270's own, such as `N:` or `LUNAME@`. */
  async connect(port: number, prefix: string = ''): Promise<void> {
    await this.run(`Connect(${prefix}127.0.0.1:${port})`, `Wait(${WAIT_SECONDS},InputField)`);
  }

  /** Types the text as it is. */
  async type(text: string): Promise<void> {
    await this.run(...[...text].map((character) => `Key(U+${character.charCodeAt(0).toString(16)})`));
  }

  /** Types at the cursor, presses Enter and waits for the keyboard to unlock. */
  async enter(text: string = ''): Promise<void> {
    await this.type(text);
    await this.run('Enter()');
  }

  /** The rows, without trailing blanks. */
  async screen(): Promise<string> {
    const rows = await this.run('Ascii()');
    return rows.map((row) => row.trimEnd()).join('\n');
  }

  /** Gives the screen once it shows the text. */
  async waitFor(text: string, seconds: number = WAIT_SECONDS): Promise<string> {
    const deadline = Date.now() + seconds * 1000;
    for (;;) {
      const screen = await this.screen();
      if (screen.includes(text)) {
        return screen;
      }
      if (Date.now() > deadline) {
        throw new Error(`s3270 did not show '${text}'. The screen shows:\n${screen}`);
      }
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }

  async stop(): Promise<void> {
    this.#process.kill('SIGKILL');
    await this.#exited;
  }

  async #result(action: string): Promise<string[]> {
    const output: string[] = [];
    for (;;) {
      const { value: line } = await this.#lines.next();
      if (line === 'ok') {
        return output;
      }
      if (line === 'error' || line === undefined) {
        throw new Error(
          `s3270 ${line === undefined ? 'ended during' : 'failed'} ${action}: ${output.join(' ')}`,
        );
      }
      if (line.startsWith(DATA_PREFIX)) {
        output.push(line.slice(DATA_PREFIX.length));
      } else {
        this.status = line;
      }
    }
  }
}

/** An s3270 that is stopped when the running test ends. */
export function startS3270(args: readonly string[] = []): S3270 {
  const s3270 = new S3270(args);
  onTestFinished(() => s3270.stop());
  return s3270;
}
