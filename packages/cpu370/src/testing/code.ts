import { Cpu, encodeInstruction, findInstruction, type CpuOptions } from '../index.js';

export const ORIGIN = 0x1000;

/** One instruction with explicit operands, such as `MVC 0(8,1),16(2)`. A relative one counts halfwords. */
export function instruction(text: string): number[] {
  const [mnemonic, operands = ''] = text.split(' ');
  const found = findInstruction(mnemonic);
  const names = found?.syntax.match(/\w+/g) ?? [];
  const numbers = operands.match(/-?\w+/g)?.map(Number) ?? [];
  if (found === undefined || names.length !== numbers.length) {
    throw new Error(`Cannot assemble ${text}`);
  }
  const values = names.map((name, index) => [name, numbers[index] - (name.startsWith('L') ? 1 : 0)]);
  return [...encodeInstruction(found, Object.fromEntries(values))];
}

/** A line may begin with `name:`. Elsewhere, `@name` is that line's offset. `DC` takes hexadecimal. */
export function assemble(lines: string[]): Uint8Array {
  const offsets = new Map<string, number>();
  const pass = () =>
    lines.reduce<number[]>((bytes, line) => {
      const [, label, statement] = /^(?:(\w+): )?(.*)$/.exec(line) ?? [];
      offsets.set(label, bytes.length);
      const text = statement.replace(/@(\w+)(\+\d+)?/g, (_, name, more = 0) =>
        String((offsets.get(name) ?? 0) + Number(more)),
      );
      return bytes.concat(
        text.startsWith('DC ') ? [...Buffer.from(text.slice(3), 'hex')] : instruction(text),
      );
    }, []);
  pass();
  return Uint8Array.from(pass());
}

/** A CPU about to run the lines, with their address in register 12. */
export function loaded(lines: string[], options: Partial<CpuOptions> = {}): Cpu {
  const cpu = new Cpu({ storageBytes: 0x10000, ...options });
  cpu.write(ORIGIN, assemble(lines));
  cpu.psw.address = ORIGIN;
  cpu.gpr[12] = ORIGIN;
  return cpu;
}

export function hexAt(cpu: Cpu, address: number, length: number): string {
  return Buffer.from(cpu.read(address, length)).toString('hex').toUpperCase();
}
