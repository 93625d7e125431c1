// Typing and pasting.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BOUNCE, drop, openFromCommand, page, paste, pick, textOf, textsOf, waitForText } from './support.mjs';

test('the real header is found below the lines of a ticket, and the skipped text is shown', async () => {
  const header = 'Received: by a.test; 4 Jun 2024 10:00 +0000\nFrom: ann@x.test\n';
  await page.fill('#input', `From: desk@help.test\nSent: Tuesday\n\n${header}`);
  assert.equal(await textOf('.overview dd'), 'ann@x.test');
  await page.getByText('2 lines above the header were skipped').click();
  assert.equal(await textOf('.skipped pre'), 'From: desk@help.test\nSent: Tuesday');
});

test('it follows typing, reads quoted headers, and says when there are none', async () => {
  await page.fill('#input', '\n> Subject: one\n> To: a@x.test');
  assert.equal(await textOf('.subject'), 'one');
  await page.fill('#input', 'hello');
  await page.getByText('No header field found').waitFor();
  assert.equal(await page.isVisible('#report'), false);
});

const FIRST = 'From: ann@x.test\nSubject: first\nX-Spam-Flag: YES\n';
const SECOND = 'From: bo@x.test\nSubject: second\n';

async function fillFirst() {
  await page.fill('#input', FIRST);
  await waitForText('.subject', 'first');
}

for (const [place, selector] of [
  ['in the box', '#input'],
  ['in the filter', '#filter'],
  ['on a field', '.field summary'],
  ['nowhere', 'h1'],
]) {
  test(`a second header replaces the first with the focus ${place}, and Undo brings the first back`, async () => {
    await fillFirst();
    await page.click(selector);
    await paste(SECOND);
    await waitForText('.subject', 'second');
    assert.deepEqual([await page.inputValue('#input'), await page.inputValue('#filter')], [SECOND, '']);
    assert.deepEqual(await textsOf('.on-junk'), []);
    await page.keyboard.press('ControlOrMeta+Z');
    await waitForText('.subject', 'first');
    assert.equal(await page.inputValue('#input'), FIRST);
  });
}

test('the text is also replaced if the browser does not carry out the paste', async () => {
  await fillFirst();
  await page.evaluate("document.addEventListener('paste', (event) => event.preventDefault())");
  await paste(SECOND);
  await waitForText('.subject', 'second');
  await page.keyboard.press('ControlOrMeta+Z');
  assert.equal(await page.inputValue('#input'), FIRST);
});

for (const [text, replaces] of [
  ['received: by a.test\nreceived: by b.test', true],
  ['Hello,\n\n> From: bo@x.test\n> To: cy@x.test', true],
  ['Received: from a.test\n by b.test', false],
  ['To: cy@x.test\nCc: di@x.test', false],
  ['some words', false],
]) {
  test(`the paste ${JSON.stringify(text)} ${replaces ? 'replaces the text' : 'is an edit'}`, async () => {
    await fillFirst();
    await paste(text);
    assert.equal(await page.inputValue('#input'), replaces ? text : FIRST + text);
  });
}

async function typeInSubject(text) {
  await page.locator('#input').evaluate((box) => {
    const offset = box.value.indexOf('Subject: ') + 'Subject: '.length;
    box.focus();
    box.setSelectionRange(offset, offset);
  });
  await page.keyboard.type(text);
  await waitForText('.subject', text);
}

const showsReason = async () => (await textOf('.answers')).includes('No such user here');

for (const [way, load] of [
  ['dropped', () => drop({ 'a.eml': BOUNCE })],
  ['embedded', () => openFromCommand(BOUNCE)],
]) {
  test(`the answer of a bounce that is ${way} outlasts an edit, and follows Undo and Redo`, async () => {
    await load();
    await waitForText('.subject', 'Undelivered');
    await typeInSubject('Edited ');
    assert.equal(await showsReason(), true);
    // Another bounce from the same server has nearly the same header.
    const other = (await page.inputValue('#input')).replace('Edited', 'Other');
    await paste(other);
    await waitForText('.subject', 'Other');
    assert.equal(await showsReason(), false);
    await page.keyboard.press('ControlOrMeta+Z');
    await waitForText('.subject', 'Edited');
    assert.equal(await showsReason(), true);
    // Chromium's own Redo of such a paste often empties a text box, so the test stands in for it.
    await page.locator('#input').evaluate((box, text) => {
      box.value = text;
      box.dispatchEvent(new globalThis.InputEvent('input', { inputType: 'historyRedo' }));
    }, other);
    await waitForText('.subject', 'Other');
    assert.equal(await showsReason(), false);
  });
}

for (const [way, replace] of [
  ['typing over it', () => page.press('#input', 'ControlOrMeta+A').then(() => page.keyboard.type('Subject: €4'))],
  ['the sample', () => page.click('#sample')],
  ['another file', () => pick('Subject: €4')],
]) {
  test(`a bounce's answer goes when ${way} replaces the message`, async () => {
    await pick(BOUNCE);
    await waitForText('.subject', 'Undelivered');
    await replace();
    await waitForText('.subject', '€4');
    await typeInSubject('Edited ');
    assert.equal(await showsReason(), false);
  });
}
