// A message's text stays text, and cannot mislead.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openFromCommand, page, textOf } from './support.mjs';

const HOSTILE = [
  'Subject: </script><img src=x onerror=alert(1)> https://x.test/ =?utf-8?q?a=E2=80=AEb?=',
  'From: "<script>alert(1)</script> a\u200db" <a@x.test>',
  'Received: from <b>x</b> by "><svg/onload=alert(1)>; 4 Jun 2024 10:00 +0000',
  'Authentication-Results: <i>; spf=<u>',
  `<a/href=x>: ${'w'.repeat(3000)}`,
  `To: ${'('.repeat(200)}`,
].join('\n');

/** Where each of the texts starts on the screen, from the left. */
const findLeftEdges = (selector, texts) =>
  page
    .locator(selector)
    .first()
    .evaluate((root, wanted) => {
      const nodes = [];
      const walker = root.ownerDocument.createTreeWalker(root, globalThis.NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) nodes.push(walker.currentNode);
      return wanted.map((text) => {
        const node = nodes.find(({ data }) => data.includes(text));
        const range = root.ownerDocument.createRange();
        range.setStart(node, node.data.indexOf(text));
        range.setEnd(node, node.data.indexOf(text) + text.length);
        return range.getBoundingClientRect().left;
      });
    }, texts);

test('names in Hebrew and Arabic do not reorder the addresses next to them', async () => {
  await page.fill('#input', 'To: שלום <123@a.test>, محمد <456@b.test>, משה@דוגמה.test');
  const inOrder = ['שלום', '123', 'a.test', 'محمد', '456', 'b.test', 'משה', 'דוגמה'];
  for (const selector of ['.overview dd', '.field .value']) {
    const edges = await findLeftEdges(selector, inOrder);
    assert.deepEqual(
      edges,
      edges.toSorted((one, other) => one - other),
    );
  }
});

test('an international domain is shown in both spellings, with a word on mixed scripts', async () => {
  await page.fill('#input', 'Received: by xn--bcher-kva.test\nFrom: a@p\u0430ypal.test');
  assert.match(await textOf('.overview dd'), /xn--pypal-4ve\.test; one label mixes Latin and Cyrillic/);
  assert.match(await textOf('.hop'), /xn--bcher-kva\.test \(also spelled bücher\.test\)/);
});

test("hostile text from the command stays text, is shown in full, and fits a phone's width", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  await openFromCommand(HOSTILE);
  for (const citation of await page.locator('.citation').all()) await citation.click();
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
