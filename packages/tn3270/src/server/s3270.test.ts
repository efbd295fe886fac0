import { codePage } from '@complete370/ebcdic';
import { describeWith, startS3270 } from '@complete370/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encodeCommand, MODELS, ScreenBuffer } from '../index.js';
import { Emulator } from '../screen/emulator.js';
import { anyWrite } from '../testing/any-write.js';
import { eventually, startHost } from '../testing/host.js';
import { at, cursor, encode, field, form, hexOf, screen, text, usa } from '../testing/screens.js';

async function connected(port: number, args: string[] = [], prefix = '') {
  const s3270 = startS3270(args);
  await s3270.connect(port, prefix);
  return s3270;
}

describeWith('s3270', 'with the real s3270', () => {
  it.each([
    ['TN3270E', '', 'connected-tn3270e', true],
    ['plain TN3270', 'N:', 'connected-3270', true],
    ['TN3270E without the extended data stream', 'S:', 'connected-tn3270e', false],
    ['plain TN3270 without it', 'N:S:', 'connected-3270', false],
  ])('exchanges screens by %s', async (_, prefix, state, extended) => {
    const host = await startHost();
    const s3270 = await connected(host.port, [], prefix);
    expect(await s3270.run('Query(ConnectionState)')).toEqual([state]);
    expect(host.connections[0].device).toMatchObject({
      kind: 'display',
      extended,
      remoteAddress: '127.0.0.1',
    });
    await s3270.run('String("Ada\\tsecret")', 'PF(15)');
    expect(await s3270.screen()).toContain('Message: PF15 Ada/secret');
    expect((await s3270.run('ReadBuffer()')).join().includes('42=f6')).toBe(extended);
  });

  it.each([2, 3, 4, 5] as const)('uses the whole screen of a model %i', async (model) => {
    const host = await startHost();
    const s3270 = await connected(host.port, ['-model', `3279-${model}`]);
    const { rows, columns } = MODELS[model];
    expect(host.connections[0].device).toMatchObject({ model, rows, columns, color: true });
    host.connections[0].send(
      encode(screen([at(rows, columns - 2, columns), text('END')], 'eraseWriteAlternate')),
    );
    expect((await s3270.waitFor('END')).split('\n')[rows - 1]).toBe('END'.padStart(columns));
  });

  it('learns the size of IBM-DYNAMIC, and addresses it with 14 bits', async () => {
    const host = await startHost();
    const s3270 = await connected(host.port, ['-model', '3278-2', '-oversize', '160x62']);
    expect(host.connections[0].device).toMatchObject({
      type: 'IBM-DYNAMIC',
      rows: 62,
      columns: 160,
      color: false,
    });
    // The address of this field ends in X'FF', which Telnet doubles.
    const orders = [{ kind: 'setAddress', address: 0x20fe } as const, field(), cursor, text('here')];
    host.connections[0].send(encode(screen(orders, 'eraseWriteAlternate')));
    await s3270.waitFor('here');
    await s3270.enter('t');
    expect(hexOf(host.records[0])).toBe('7d21001120ffa3859985');
  });

  it.each([37, 1047, 1141])('serves every code page at once from a host in %i', async (hostCodePage) => {
    const host = await startHost({ hostCodePage });
    const sample = '[|]{}!^@#\\ÄøÅé£$~';
    const pages = ['bracket', '037', '273', '277', '285', '297', '500', '1047', '1140', '1141', '1147'];
    await Promise.all(
      pages.map(async (page) => {
        const s3270 = await connected(host.port, page === 'bracket' ? [] : ['-codepage', `cp${page}`]);
        await s3270.run('MoveCursor(5,16)');
        await s3270.enter(sample);
        expect(await s3270.screen(), page).toContain(`ENTER ${sample}\n`);
      }),
    );
    const typed = host.records.map((record) => codePage(hostCodePage).decode(record.subarray(6)));
    expect(typed).toEqual(pages.map(() => sample));
  });

  it('gets back the brackets that it put in a field', async () => {
    const host = await startHost();
    const s3270 = await connected(host.port);
    host.connections[0].send(encode(screen([field(), cursor, text('a[1]')])));
    await s3270.waitFor('a[1]');
    await s3270.enter('b');
    expect(usa.decode(host.records[0].subarray(6))).toBe('b[1]');
  });

  it('falls back on the default code page for a terminal that cannot be asked', async () => {
    const host = await startHost({ defaultCodePage: 273 });
    const s3270 = await connected(host.port, ['-codepage', 'cp273'], 'S:');
    await s3270.enter('Größe');
    expect(usa.decode(host.records[0].subarray(6))).toBe('Größe');
  });

  it.each(['', 'N:'])('passes on ATTN and SYSREQ, and goes on (%s)', async (prefix) => {
    const host = await startHost();
    const s3270 = await connected(host.port, [], prefix);
    await s3270.run('Attn()');
    await eventually(() => expect(host.signals).toEqual(['ATTN']));
    await s3270.run('SysReq()');
    await eventually(() => expect(host.signals).toEqual(['ATTN', 'SYSREQ']));
    host.connections[0].send(encode(form('Back')));
    await s3270.waitFor('Back');
    await s3270.enter('again');
    expect(await s3270.screen()).toContain('ENTER again');
  });

  it.each(['', 'N:'])('moves on to the next LU name when one is taken (%s)', async (prefix) => {
    const host = await startHost();
    await connected(host.port, [], `${prefix}desk1@`);
    const second = startS3270();
    await second.run(`Connect("${prefix}DESK1,DESK2@127.0.0.1:${host.port}")`, 'Wait(10,InputField)');
    expect(host.connections.map(({ device }) => device.name)).toEqual(['DESK1', 'DESK2']);
  });

  it('keeps a half-filled screen through PA1 by reading the buffer', async () => {
    const host = await startHost({ silent: true });
    const s3270 = await connected(host.port, ['-codepage', 'cp273', '-clear', 'aidWait']);
    const [connection] = host.connections;
    const copy = new ScreenBuffer(connection.device);
    copy.apply(form('Welcome'));
    await s3270.type('Jörg');
    const before = await s3270.run('ReadBuffer()');
    await s3270.run('PA(1)');
    connection.send(encodeCommand('readBuffer'));
    await eventually(() => expect(host.records).toHaveLength(2));
    copy.applyReadBuffer(host.records[1]);
    connection.send(encode(screen([text('elsewhere')])));
    await s3270.waitFor('elsewhere');
    connection.send(encode(copy.repaint()));
    await s3270.waitFor('Jörg');
    expect(await s3270.run('ReadBuffer()')).toEqual(before);
  });

  it('ends up with the same screen as s3270 after random writes', async () => {
    const host = await startHost({ silent: true });
    await connected(host.port, ['-model', '3279-2', '-codepage', 'cp1140']);
    const [connection] = host.connections;
    const theirs = (record: Uint8Array) =>
      new Promise<string>((resolve) => {
        connection.onRecord = (reply) => resolve(hexOf(reply));
        connection.send(record);
      });
    const property = fc.asyncProperty(fc.array(anyWrite, { maxLength: 3 }), async (writes) => {
      let ours = '';
      const send = (reply: Uint8Array) => (ours = hexOf(reply));
      const emulator = new Emulator({ size: MODELS[2], page: usa, extended: true, numericLock: false, send });
      for (const record of [screen([]), ...writes].map(encode)) {
        emulator.receive(record);
        connection.send(record);
      }
      for (const read of [encodeCommand('readBuffer'), encodeCommand('readModified')]) {
        emulator.receive(read);
        expect(ours).toBe(await theirs(read));
      }
    });
    await fc.assert(property, { seed: 3270, numRuns: 200 });
  });

  it('edits as s3270 does under random keys', async () => {
    const host = await startHost({ silent: true });
    const s3270 = await connected(host.port, ['-clear', 'aidWait', '-set', 'blankFill']);
    const keys = {
      'Tab()': 'tab',
      'BackTab()': 'backtab',
      'Home()': 'home',
      'Newline()': 'newline',
      'Right()': 'right',
      'Up()': 'up',
      'Delete()': 'delete',
      'EraseEOF()': 'eraseEof',
      'EraseInput()': 'eraseInput',
      'ToggleInsert()': 'insert',
    } as const;
    const anyKey = fc.constantFrom(...Object.keys(keys), ...'1234567890123456');
    const property = fc.asyncProperty(fc.array(anyKey, { minLength: 30, maxLength: 60 }), async (presses) => {
      let ours = '';
      const send = (reply: Uint8Array) => (ours = hexOf(reply));
      const emulator = new Emulator({ size: MODELS[2], page: usa, extended: true, numericLock: false, send });
      const marker = `round ${host.records.length}.`;
      emulator.receive(encode(form(marker)));
      host.connections[0].send(encode(form(marker)));
      await s3270.waitFor(marker);
      const actions = presses.flatMap((press) => {
        const key = keys[press as keyof typeof keys];
        const refused = key ? emulator.keyboard.press(key) : emulator.keyboard.type(press);
        return refused ? [] : [key ? press : `Key(${press})`];
      });
      await s3270.run('Set(insertMode,false)', ...actions);
      const count = host.records.length;
      host.connections[0].send(encodeCommand('readBuffer'));
      await eventually(() => expect(host.records).toHaveLength(count + 1));
      emulator.receive(encodeCommand('readBuffer'));
      expect(ours).toBe(hexOf(host.records[count]));
    });
    await fc.assert(property, { seed: 3270, numRuns: 30 });
  });
});
