// Runs under node:test, by `npm run test:browser`. With SCREENSHOT=1 it also renews the README's picture.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { after, afterEach, beforeEach, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/chromium.mjs';

const EMPTY_PAGE = pathToFileURL('dist/mime-headers.html').href;
const HOSTILE = [
  'Subject: </script><img src=x onerror=alert(1)> https://x.test/ =?utf-8?q?a=E2=80=AEb?=',
  'From: "<script>alert(1)</script> a\u200db" <a@x.test>',
  'Received: from <b>x</b> by "><svg/onload=alert(1)>; 4 Jun 2024 10:00 +0000',
  'Authentication-Results: <i>; spf=<u>',
  `<a/href=x>: ${'w'.repeat(3000)}`,
  `To: ${'('.repeat(200)}`,
].join('\n');

const browser = await launchChromium();
let page;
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

const textOf = (selector) => page.locator(selector).first().innerText();
const textsOf = (selector) => page.locator(selector).allInnerTexts();

test('the sample shows its people, finding, hops, verdicts and score', async () => {
  await page.click('#sample');
  assert.match(await textOf('.overview'), /€4,180[^]*invoices@pay[^]*The name shows another address/);
  assert.deepEqual(await textsOf('.amount'), ['42 s', '3 min', '2 s']);
  assert.match((await textsOf('.hop'))[1], /198\.51\.100\.3[^]*TLS 1\.3/);
  assert.match((await textsOf('.claim')).join(), /mx\.example\.com[^]*DMARC\s+fail[^]*score 4\.1/);
  if (process.env.SCREENSHOT)
    await page.screenshot({ path: 'docs/page.png', clip: await page.locator('#summary').boundingBox() });
});

test('it follows typing, reads quoted headers, and says when there are none', async () => {
  await page.fill('#input', '\n> Subject: one\n> To: a@x.test');
  assert.equal(await textOf('.subject'), 'one');
  await page.fill('#input', 'hello');
  await page.getByText('No header field found').waitFor();
  assert.equal(await page.isVisible('#report'), false);
});

test('a file can be picked or dropped, and its body is left out', async () => {
  const buffer = Buffer.from('Subject: \xf0\nContent-Type: a/b; charset=koi8-r\n\nsecret', 'latin1');
  await page.setInputFiles('#file', { name: 'a.eml', mimeType: 'message/rfc822', buffer });
  assert.equal(await textOf('.subject'), 'П');
  assert.doesNotMatch(await page.inputValue('#input'), /secret/);
  const dataTransfer = await page.evaluateHandle(
    "{ const data = new DataTransfer(); data.items.add(new File(['Subject: dropped'], 'b.eml')); data }",
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await page.locator('.subject', { hasText: 'dropped' }).waitFor();
});

test('by keyboard, a field is filtered and opened, and a consumer lights its text', async () => {
  await page.click('#sample');
  await page.focus('#filter');
  await page.keyboard.type('to: "acc');
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  assert.equal(await textOf('.raw .defect'), 'Accounts');
  for (let count = 0; count < 5; count++) await page.keyboard.press('Tab');
  assert.match(await textOf(':focus'), /^AddressEmailConsumer/);
  assert.equal((await textsOf('.lit')).join(''), '<accounts@example.com>');
});

test("hostile text from the command stays text, is shown in full, and fits a phone's width", async () => {
  mkdirSync('temp', { recursive: true });
  writeFileSync('temp/hostile.html', execFileSync(process.execPath, ['dist/cli.js', '--html'], { input: HOSTILE }));
  await page.setViewportSize({ width: 340, height: 700 });
  await page.goto(pathToFileURL('temp/hostile.html').href);
  for (const summary of await page.locator('summary').all()) await summary.click();
  await page.locator('.inspector').nth(5).waitFor();
  assert.equal(await textOf('.subject'), '</script><img src=x onerror=alert(1)> https://x.test/ aU+202Eb');
  assert.match(await textOf('dd'), /aU\+200Db/);
  assert.equal(await page.locator('main :is(a, img, script, svg, b, i, u)').count(), 0);
  assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 340);
});

test('the policy forbids a script of any other source', async () => {
  await assert.rejects(page.addScriptTag({ content: 'globalThis.ran = true' }));
  assert.match(await page.getAttribute('meta[http-equiv]', 'content'), /^default-src 'none'/);
});

test('it has a dark form', async () => {
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.notEqual(await background(), light);
});

test('of 2,000 fields, only the first are drawn until the rest are asked for', async () => {
  const buffer = Buffer.from(Array.from({ length: 2000 }, (_, index) => `Received: by h${index}.test\n`).join(''));
  await page.setInputFiles('#file', { name: 'a.eml', mimeType: 'message/rfc822', buffer });
  await page.locator('.field').first().waitFor();
  assert.equal(await page.locator('.field').count(), 200);
  await page.click('#fields .more');
  assert.equal(await page.locator('.field').count(), 2000);
  await page.fill('#filter', 'h1999.');
  assert.equal(await page.locator('.field').count(), 1);
});
