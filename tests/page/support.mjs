// One browser for all topics. Each test gets a fresh page, and fails on an error, a dialog or a request.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { after, afterEach, beforeEach } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/chromium.mjs';

const EMPTY_PAGE = pathToFileURL('dist/mime-headers.html').href;
export const BOUNCE = readFileSync('examples/bounce.eml', 'utf8');

export const SCREENS = [
  { width: 1280, height: 720 },
  { width: 390, height: 844 },
];

const browser = await launchChromium();
export let page;
let troubles;

beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1040, height: 1090 } });
  troubles = [];
  page.on('pageerror', (error) => troubles.push(error));
  page.on('dialog', (dialog) => troubles.push(dialog.message()) && dialog.dismiss());
  page.on('request', (request) => /^(?:file|data):/.test(request.url()) || troubles.push(request.url()));
  await page.goto(EMPTY_PAGE);
});
afterEach(async () => {
  await page.close();
  assert.deepEqual(troubles, []);
});
after(() => browser.close());

export const textOf = (selector) => page.locator(selector).first().innerText();
export const textsOf = (selector) => page.locator(selector).allInnerTexts();
export const pick = (content, name = 'a.eml') =>
  page.setInputFiles('#file', { name, mimeType: 'message/rfc822', buffer: Buffer.from(content) });

export async function openFromCommand(input) {
  mkdirSync('temp', { recursive: true });
  writeFileSync('temp/page.html', execFileSync(process.execPath, ['dist/cli.js', '--html'], { input }));
  await page.goto(pathToFileURL('temp/page.html').href);
}

/** Drops files, given by name and text. */
export async function drop(files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const data = new globalThis.DataTransfer();
    for (const [name, text] of entries) data.items.add(new File([text], name));
    return data;
  }, Object.entries(files));
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

/** Pastes through the real clipboard, wherever the focus is. */
export async function paste(text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

export const waitForText = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

export async function assertOnScreen(selector) {
  const { y, height } = await page.locator(selector).last().boundingBox();
  assert.ok(y >= 0 && y + height <= page.viewportSize().height, `${selector} is at ${y} to ${y + height}`);
}
