// The list of fields, its filter and the inspector.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertOnScreen, page, pick, textOf, textsOf, waitForText } from './support.mjs';

test('a new message resets the filter', async () => {
  await page.click('#sample');
  await page.fill('#filter', 'received');
  await pick('Subject: next');
  await page.locator('.field', { hasText: 'next' }).waitFor();
  assert.equal(await page.inputValue('#filter'), '');
});

test("the inspector shows a parameter's name and its value", async () => {
  await page.fill('#input', 'Content-Type: text/plain; charset=utf-8');
  await page.click('.field summary');
  assert.match(await textOf('.parts'), /parameter charset=utf-8/);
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

test('of 2,000 fields, only the first are drawn until the rest are asked for', async () => {
  const buffer = Buffer.from(Array.from({ length: 2000 }, (_, index) => `Received: by h${index}.test\n`).join(''));
  await pick(buffer);
  await page.locator('.field').first().waitFor();
  assert.equal(await page.locator('.field').count(), 200);
  await page.click('#fields .more');
  assert.equal(await page.locator('.field').count(), 2000);
  await page.fill('#filter', 'h1999.');
  assert.equal(await page.locator('.field').count(), 1);
});

test('the filter matches the decoded text and the raw text, also across a fold', async () => {
  await pick('Subject: =?l1?q?K=F6ln?=\nTo: a@x.test (the\n\tdesk)\nX-Other: 1');
  for (const [text, name] of [
    ['köln', 'Subject'],
    ['k=f6', 'Subject'],
    ['(the desk)', 'To'],
  ]) {
    await page.fill('#filter', text);
    assert.deepEqual(await textsOf('.field .name'), [name]);
  }
});

test('the fields with defects are offered if there are any', async () => {
  await pick('Subject: fine\nTo: nobody\nCc: none');
  await page.getByLabel('Only fields with defects').check();
  assert.deepEqual(await textsOf('.field .name'), ['To', 'Cc']);
  await page.fill('#filter', 'ne');
  assert.deepEqual(await textsOf('.field .name'), ['Cc']);
  await pick('Subject: next');
  await waitForText('.field', 'next');
  assert.equal(await page.isVisible('#defects-offer'), false);
});

test('a long field opens at its first defect, and scrolls to a defect that is highlighted', async () => {
  const many = 'a@x.test,\n '.repeat(100);
  await pick(`To: ${many}b..c@x.test,\n ${many}nobody,\n ${many}z@x.test`);
  const assertInBox = async (selector) => {
    const [inner, box] = [await page.locator(selector).first().boundingBox(), await page.locator('.raw').boundingBox()];
    assert.ok(inner.y >= box.y && inner.y + inner.height <= box.y + box.height, `${selector} is hidden`);
  };
  await page.click('.field summary');
  await assertInBox('.raw .defect');
  await page.getByRole('button', { name: 'has no domain' }).click();
  assert.equal(await textOf('.lit'), 'nobody');
  await assertInBox('.lit');
  await assertOnScreen('.lit');
});
