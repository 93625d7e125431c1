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

const NOTICE = `From: MAILER-DAEMON@example.org
Subject: Failure notice
X-Failed-Recipients: bo@example.com

<bo@example.com>: 552 Mailbox full
`;

for (const [way, load] of [
  ['pasted', () => page.fill('#input', NOTICE)],
  ['picked', () => pick(NOTICE)],
  ['embedded by the command', () => openFromCommand(NOTICE)],
]) {
  test(`a text bounce that is ${way} gives its reason, and cites the right field after an edit`, async () => {
    await load();
    assert.match(await textOf('.on-bounce'), /bo@example\.com failed[^]*mailbox is full\. Wait[^]*552 Mailbox full/);
    await page.press('#input', 'ControlOrMeta+Home');
    await page.keyboard.insertText('Subject: Edited\n');
    await waitForText('.subject', 'Edited');
    await page.locator('.on-bounce').getByRole('button', { name: 'X-Failed-Recipients' }).first().click();
    await page.getByRole('button', { name: 'Body' }).click();
    assert.match((await textsOf('.source')).join(), /^X-Failed-Recipients: bo@example\.com[^]*Body: 552 Mailbox full/);
  });
}

test("an opened bounce's answer stops citing a field that is deleted", async () => {
  await pick(NOTICE);
  await waitForText('.on-bounce', 'X-Failed-Recipients');
  await page.locator('#input').evaluate((box) => {
    box.focus();
    box.setSelectionRange(box.value.indexOf('X-Failed'), box.value.length);
  });
  await page.keyboard.insertText('To: edited@example.org');
  await waitForText('.overview', 'edited@');
  assert.deepEqual(await textsOf('.on-bounce .citation'), ['Body']);
});

test('the header of a bounce asks for the whole message, and answers once the body is added', async () => {
  const end = BOUNCE.indexOf('\n\n') + 1;
  await pick(BOUNCE.slice(0, end));
  assert.match(await textOf('.on-bounce'), /This is a bounce[^]*whole message/);
  assert.match(await textOf('.on-delay'), /The report itself took/);
  await page.press('#input', 'ControlOrMeta+End');
  await page.keyboard.insertText(BOUNCE.slice(end));
  await waitForText('.on-bounce', 'No such user here');
});

test("Rspamd's second number is the score for rejection, and its False is not a verdict", async () => {
  await page.fill('#input', 'X-Spamd-Result: default: False [9.00 / 15.00]');
  assert.equal(await textOf('.score'), 'score 9, rejected from 15');
  assert.equal(await page.locator('.score .chip').count(), 0);
});

test("beside a wrong clock, only a wait that is far longer than the clock's error gets a bar", async () => {
  const hops = ['12:51', '09:59', '09:58'].map((time) => `Received: by a.test; 4 Jun 2024 ${time} +0000\n`);
  await page.fill('#input', `${hops.join('')}Date: 4 Jun 2024 10:00 +0000`);
  await page.locator('.hop').first().waitFor();
  assert.deepEqual(await textsOf('.amount'), ['-2 min', '1 min', '2 h 52 min']);
  assert.deepEqual(await textsOf('.hop:has(.bar) .amount'), ['2 h 52 min']);
});

test('it has a dark form', async () => {
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.notEqual(await background(), light);
});
