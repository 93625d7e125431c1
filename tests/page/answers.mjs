// The answers and the cards below them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertOnScreen,
  BOUNCE,
  drop,
  openFromCommand,
  page,
  paste,
  pick,
  SCREENS,
  textOf,
  textsOf,
  waitForText,
} from './support.mjs';

test('the sample shows its people, finding, hops, verdicts and score', async () => {
  await page.click('#sample');
  assert.match(await textOf('.overview'), /€4,180[^]*invoices@pay[^]*The name shows another address/);
  assert.deepEqual(await textsOf('.amount'), ['42 s', '3 min 17 s', '2 s']);
  assert.match((await textsOf('.hop'))[1], /198\.51\.100\.3[^]*2024-06-04 10:03:59 UTC\s+TLS 1\.3/);
  assert.match((await textsOf('.claim')).join(), /mx\.example\.com[^]*DMARC\s+fail[^]*score 4\.1/);
  if (process.env.SCREENSHOT) await page.locator('#summary').screenshot({ path: 'docs/page.png' });
});

for (const viewport of SCREENS) {
  test(`the subject, the sender and the answers stand on the first screen, at a width of ${viewport.width}`, async () => {
    await page.setViewportSize(viewport);
    await page.click('#sample');
    assert.match(
      (await textsOf('.verdict')).join(),
      /^No, according to[^]*DMARC failed for pay\.example\.org[^]*4 min 1 s/,
    );
    assert.match(await textOf('.title'), /€4,180[^]*From .*<invoices@pay\.example\.org>/);
    for (const selector of ['.title', '.verdict']) await assertOnScreen(selector);
  });

  test(`a new message scrolls to its answers and notices, at a width of ${viewport.width}`, async () => {
    await page.setViewportSize(viewport);
    await page.click('#sample');
    const sample = await page.inputValue('#input');
    await page.click('#filter');
    await paste(sample.replace('Subject:', 'Subject: Pasted'));
    await waitForText('.title', 'Pasted');
    for (const selector of ['.title', '.verdict']) await assertOnScreen(selector);
    await page.locator('.field').last().scrollIntoViewIfNeeded();
    await page.setViewportSize({ ...viewport, height: 400 });
    await drop({ 'a.eml': sample, 'b.eml': sample });
    await waitForText('.notice', 'first');
    for (const selector of ['.notice', '.title', '.verdict >> nth=0']) await assertOnScreen(selector);
  });
}

test('a click shows the field that an answer rests on, and another hides it', async () => {
  await page.click('#sample');
  const citation = page.getByRole('button', { name: 'Received #2' });
  await citation.click();
  assert.match(await textOf('.source'), /^Received: from out3\.mailer[^]*10:03:59 \+0000\s*$/);
  await citation.click();
  assert.equal(await page.locator('.source').count(), 0);
});

test('the button copies the subject, the sender, the Message-ID, the answers and the hops as plain text', async () => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.click('#sample');
  await page.click('.copy');
  await page.getByText('Copied').waitFor();
  assert.match(
    await page.evaluate('navigator.clipboard.readText()'),
    /^Subject: .*€4,180.*\nFrom: .*<invoices@pay.*\nMessage-ID: <.*>\n\nWas it treated as junk, and why\?\n {2}No, .* \[X-Spam-Status\]\n[^]*\nHops, oldest first\n[^]*store\.example\.com\n$/,
  );
});

test('without a clipboard, the text is offered in a box', async () => {
  await page.evaluate("Object.defineProperty(navigator, 'clipboard', { value: undefined })");
  await page.click('#sample');
  await page.click('.copy');
  assert.match(await page.inputValue('.copy-text'), /^Subject: [^]*delay 3 min 17 s/);
});

for (const [way, load] of [
  ['pasted', () => page.fill('#input', BOUNCE)],
  ['picked', () => pick(BOUNCE)],
  ['embedded by the command', () => openFromCommand(BOUNCE)],
]) {
  test(`a bounce that is ${way} says why it bounced`, async () => {
    await load();
    assert.match(await textOf('.on-bounce'), /bo@example\.com failed[^]*5\.1\.1[^]*No such user here/);
    assert.match(await textOf('.on-delay'), /The report itself took/);
    await page.getByRole('button', { name: 'Diagnostic-Code' }).click();
    assert.match(await textOf('.source'), /^Diagnostic-Code: 550 5\.1\.1/);
  });
}

test('it has a dark form', async () => {
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.notEqual(await background(), light);
});
