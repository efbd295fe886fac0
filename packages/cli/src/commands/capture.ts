import { open } from 'node:fs/promises';
import { SetupError, type Home } from '@complete370/complete-nucleus';
import { vendorCaptureRecord } from '@complete370/complete-nucleus/internal';
import { withHome, type HomeFlags } from '../with-home.js';

interface CaptureFlags extends HomeFlags {
  readonly output?: string;
  readonly clear?: boolean;
}

const DESCRIPTOR_BYTES: number = 4;
const OWNER_ONLY: number = 0o600;

export default function capture({ output, clear, ...flags }: CaptureFlags): Promise<number> {
  if (clear && output === undefined) {
    throw new SetupError('--clear needs --output, so that no record is lost');
  }
  return withHome(flags, async (home) => {
    await (output === undefined ? list(home) : save(home, output, clear));
    return 0;
  });
}

async function list(home: Home): Promise<void> {
  for await (const { time, id, terminalId, data } of (await home.data()).capture.records()) {
    const line = `${time.toISOString()} ${id.padEnd(8)} ${String(terminalId).padStart(5)} ${home.codePage.decode(data)}`;
    console.log(line.replace(/\p{Cc}/gu, '.'));
  }
}

async function save(home: Home, path: string, clear: boolean = false): Promise<void> {
  const captureFile = (await home.data()).capture;
  const file = await open(path, 'wx', OWNER_ONLY);
  const saved: Uint8Array[] = [];
  try {
    for await (const record of captureFile.records()) {
      const bytes = vendorCaptureRecord(record, home.codePage);
      const descriptor = Buffer.alloc(DESCRIPTOR_BYTES);
      descriptor.writeUInt16BE(DESCRIPTOR_BYTES + bytes.length);
      await file.appendFile(Buffer.concat([descriptor, bytes]));
      saved.push(record.key);
    }
    await file.sync();
  } finally {
    await file.close();
  }
  await captureFile.delete(clear ? saved : []);
  console.log(`Records saved to ${path}: ${saved.length}`);
}
