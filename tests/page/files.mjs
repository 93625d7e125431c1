// Files that are picked or dropped.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { BOUNCE, drop, page, pick, textOf, textsOf, waitForText } from './support.mjs';

test('a PDF or gzip file is named for what it is', async () => {
  await page.click('#sample');
  await pick('%PDF-1.7\nTitle: x\n');
  await page.locator('#status', { hasText: 'a PDF document' }).waitFor();
  assert.equal(await page.isVisible('#report'), false);
  await pick(gzipSync('Subject: x'));
  await page.locator('#status', { hasText: 'gzip' }).waitFor();
});

test('of an mbox, only the first message is shown, and the page says so', async () => {
  const entry = (message) => `From a Tue Jun  4 10:00:00 2024\n${message}\n\n`;
  await pick(entry('Subject: one\nContent-Type: multipart/mixed; boundary=b\n\nbody') + entry(BOUNCE));
  assert.deepEqual([await textOf('.subject'), await textsOf('.on-bounce')], ['one', []]);
  assert.deepEqual(await textsOf('.notice'), ['This file is an mbox. Only its first message is shown.']);
  await pick(entry('Subject: alone\n\nbody'));
  await page.locator('.subject', { hasText: 'alone' }).waitFor();
  assert.deepEqual(await textsOf('.notice'), []);
});

test('a file can be picked or dropped, and its body is left out', async () => {
  const buffer = Buffer.from('Subject: \xf0\nContent-Type: a/b; charset=koi8-r\n\nsecret', 'latin1');
  await pick(buffer);
  assert.equal(await textOf('.subject'), 'П');
  assert.doesNotMatch(await page.inputValue('#input'), /secret/);
  await drop({ 'b.eml': 'Subject: dropped' });
  await page.locator('.subject', { hasText: 'dropped' }).waitFor();
});

const HEADER = 'Received: by a.test; 4 Jun 2024 10:00 +0000\nFrom: ann@x.test\nSubject: real\n\nbody';

test("Gmail's summary table in a text file is skipped", async () => {
  await pick(`Original Message\nMessage ID\t<1@x.test>\nFrom:\tAnn\nSubject:\ttable\n\n${HEADER}`, 'original.txt');
  assert.equal(await textOf('.subject'), 'real');
  assert.equal(await textOf('.skipped'), '4 lines above the header were skipped');
});

test('a header in the body of an .eml file is not shown, unlike one in a text file', async () => {
  const forward = `From: bo@x.test\nSubject: Fwd\n\n${HEADER}`;
  await pick(forward);
  assert.equal(await textOf('.subject'), 'Fwd');
  await pick(forward, 'a.txt');
  await waitForText('.subject', 'real');
});

test('a file that is not a message is called so', async () => {
  await pick('name,city\nAnn,Köln\n', 'a.csv');
  await waitForText('#status', 'not a message');
  await pick('BEGIN:VCALENDAR\nVERSION:2.0\nEND:VCALENDAR\n', 'a.ics');
  await waitForText('.notice', 'probably not a message');
  await pick('X-Spam-Flag: YES', 'a.txt');
  await waitForText('.verdict', 'Yes');
  assert.deepEqual(await textsOf('.notice'), []);
});

test('of several files, the page names the one that it opened, even if that is not a message', async () => {
  await drop({ '<b>\u202e.eml': HEADER, 'b.eml': 'Subject: b', 'c.eml': 'Subject: c' });
  assert.equal(await textOf('.notice'), 'Only the first of the 3 files was opened: <b>U+202E.eml');
  assert.equal(await textOf('.subject'), 'real');
  await drop({ 'a.pdf': '%PDF-1.7', 'b.eml': HEADER });
  await waitForText('#status', 'a PDF document');
  assert.match(await textOf('.notice'), /2 files was opened: a\.pdf/);
});
