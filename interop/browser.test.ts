import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import { DataFrame, toTimedelta, writeCsv, writeIpc, writeTableJson } from 'spanframe';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createPageServer } from '../examples/browser/serve.ts';

const MARKUP = '<img src=x onerror="document.title=1">';
const frame = new DataFrame({ wait: toTimedelta(['5min', null, '2h']).values, [MARKUP]: ['a', MARKUP, 'c'] });
const FILES = { 'waits.arrow': writeIpc(frame), 'waits.csv': writeCsv(frame), 'waits.json': writeTableJson(frame) };

let browser;
beforeAll(async () => {
  const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath, args: ['--disable-quic', '--disable-gpu'] });
}, 60_000);
afterAll(() => browser?.close());

describe.each([
  [true, 'wasm'],
  [false, 'typescript'],
])('the viewer without unsafe-eval, WebAssembly allowed: %s', (wasm, engine) => {
  let [server, page] = [];
  const errors = [];
  beforeAll(async () => {
    server = createPageServer({ wasm }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
  }, 60_000);
  afterAll(() => server.close());

  async function drop(name, content) {
    const dataTransfer = await page.evaluateHandle(
      ([fileName, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], fileName));
        return transfer;
      },
      [name, [...Buffer.from(content)]],
    );
    await page.dispatchEvent('#drop', 'drop', { dataTransfer });
    return page.locator('#status', { hasText: name }).textContent();
  }

  test.each(Object.keys(FILES))('shows the rows, the schema and a chart of %s', async (name) => {
    expect(await drop(name, FILES[name])).toBe(`${name}: 3 rows, on the ${engine} kernels.`);
    expect(await page.locator('#table td').allTextContents()).toEqual([
      '0 days 00:05:00',
      'a',
      'NaT',
      MARKUP,
      '0 days 02:00:00',
      'c',
    ]);
    expect(await page.locator('#schema td').allTextContents()).toEqual([
      'wait',
      'timedelta64[us]',
      '1',
      MARKUP,
      'string',
      '0',
    ]);
    expect(decodeURIComponent(await page.getAttribute('#chart', 'src'))).toContain('>1h 30m<');
    expect([await page.locator('table img').count(), errors]).toEqual([0, []]);
  });

  test('says why a damaged file cannot be shown', async () => {
    expect(await drop('cut.arrow', FILES['waits.arrow'].subarray(0, 100))).toMatch(/cut short/);
  });
});
