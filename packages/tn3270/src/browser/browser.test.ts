import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describeWith } from '@complete370/testing';
import { chromium, type Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { decodeInput, listenWebTerminal } from '../index.js';
import { eventually, startHost } from '../testing/host.js';
import { at, bytes, encode, form, screen, text } from '../testing/screens.js';

const OFFLINE_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

describeWith('chromium', 'the browser terminal', (executablePath) => {
  let browser: Browser;

  beforeAll(async () => {
    // The script under test is built from today's source, and dist/ is left alone for the tests that use it.
    const build = `import { build } from 'tsup';
      import { browserScript } from './tsup.config.js';
      await build({ ...browserScript, config: false, silent: true });`;
    const cwd = fileURLToPath(new URL('../..', import.meta.url));
    execFileSync(process.execPath, ['--input-type=module', '--eval', build], { cwd });
    browser = await chromium.launch({ executablePath, args: OFFLINE_FLAGS });
  });
  afterAll(() => browser.close());

  async function open(options: Parameters<typeof startHost>[0] = {}, query = '') {
    const host = await startHost(options, listenWebTerminal);
    const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(`http://127.0.0.1:${host.port}/${query}`);
    const shows = (wanted: string, selector = '#screen') =>
      eventually(async () => expect(await page.locator(selector).textContent()).toContain(wanted));
    await shows('Welcome');

    async function press(...keys: string[]) {
      for (const key of keys) {
        await page.keyboard.press(key);
      }
    }

    async function pointAt(row: number, column: number) {
      const box = await page.locator('#screen').boundingBox();
      const { x = 0, y = 0, width = 0, height = 0 } = box ?? {};
      await page.mouse.move(x + ((column - 0.8) * width) / 80, y + ((row - 0.5) * height) / 24);
    }

    const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
    return { host, page, shows, press, pointAt, click, type: (typed: string) => page.keyboard.type(typed) };
  }

  it('edits fields, keeps a hidden one out of the page, and shows text only as text', async () => {
    const { page, shows, press, type } = await open();
    await type('Lovelacex');
    await press('Backspace', 'Home', 'Insert');
    await shows('Insert', '#status');
    await type('Ada ');
    await press('Insert', 'Tab');
    await type('hunter2');
    expect((await page.content()) + (await page.inputValue('#keys'))).not.toContain('hunter');
    await press('Shift+Enter');
    await type('1815<b>&amp;xyz');
    await press('ArrowLeft', 'ArrowLeft', 'Control+Delete', 'ArrowLeft', 'Delete');
    await shows('006/025', '#status');
    await press('Enter');
    await shows('ENTER Ada Lovelace/hunter2/1815/<b>&amp; ');
  });

  it('sends attention keys from the keyboard and the buttons', async () => {
    const { host, press, click, shows } = await open();
    await press('F1', 'F5', 'F12', 'Shift+F12', 'PageDown', 'Alt+2', 'Alt+c');
    for (const name of ['PF13', 'PA1', 'Clear', 'Enter']) {
      await click(name);
    }
    await shows('ENTER');
    const keys = host.records.map((record) => decodeInput(record).key);
    expect(keys.join(' ')).toBe('PF1 PF5 PF12 PF24 PF8 PA2 CLEAR PF13 PA1 CLEAR ENTER');
    await press('Alt+a');
    await click('SysReq');
    await eventually(() => expect(host.signals).toEqual(['ATTN', 'SYSREQ']));
  });

  it('holds the keyboard after an error until Reset', async () => {
    const { host, shows, press, type } = await open();
    await press('Tab', 'Tab');
    await type('1x2');
    await press('Enter');
    await shows('X Digits only', '#status');
    await press('Escape', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'x');
    await shows('X Protected', '#status');
    await press('Tab', 'A', 'Enter');
    await shows('ENTER A/1 ');
    expect(host.records).toHaveLength(1);
  });

  it('keeps what is typed while the host is busy, and reports a bad record', async () => {
    const { host, shows, press, type } = await open({ silent: true });
    await press('Enter');
    await type('ahead');
    await shows('X Waiting for the host (keeping your keys)', '#status');
    host.connections[0].send(encode(form()));
    await shows('Name . . . . : ahead');
    host.connections[0].send(bytes('f1c2 07'));
    await shows('X PROG Bad 3270 data at offset 2', '#status');
  });

  it("composes national characters with dead keys, in the host's code page", async () => {
    const { page, shows, press } = await open({ hostCodePage: 1141 });
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Input.imeSetComposition', { text: '¨', selectionStart: 1, selectionEnd: 1 });
    await devTools.send('Input.insertText', { text: 'ö' });
    await page.keyboard.insertText('€');
    await press('Enter');
    await shows('ENTER ö€ ');
  });

  it('copies a selection, places the cursor by a click, and pastes several lines', async () => {
    const { page, shows, press, pointAt } = await open();
    await pointAt(3, 2);
    await page.mouse.down();
    await pointAt(4, 10);
    await page.mouse.up();
    await press('Control+c');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('Name . . . . :\n Password');
    await press('A');
    await pointAt(6, 17);
    await page.mouse.down();
    await page.mouse.up();
    await shows('006/017', '#status');
    await press('Control+v', 'Enter');
    await shows('ENTER A/Name . . . . :/ Password');
  });

  it('changes the model, and fits each size into the window', async () => {
    const { host, page, shows } = await open({}, '?model=4&name=desk');
    await shows('Connected as DESK', '#status');
    await page.selectOption('#model', '5');
    await eventually(() => expect(host.connections.map(({ device }) => device.model)).toEqual([4, 5]));
    host.connections[1].send(encode(screen([at(27, 130, 132), text('END')], 'eraseWriteAlternate')));
    await shows('END');
    for (const width of [600, 1400]) {
      await page.setViewportSize({ width, height: 900 });
      await eventually(async () => {
        const { x = 0, width: wide = 0 } = (await page.locator('#screen').boundingBox()) ?? {};
        expect([x > 0, x + wide < width, wide > 0.9 * width]).toEqual([true, true, true]);
      });
    }
  });

  it('reconnects with Enter after the host has closed', async () => {
    const { host, shows, press, type } = await open();
    host.connections[0].close();
    await shows('Disconnected: the host closed the connection.', '#offline');
    await press('Enter');
    await shows('Connected', '#connection');
    await type('back\n');
    await shows('ENTER back');
  });
});
