import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createWorkspace, mboxEntry, runHere, succeeds } from './support';

const { folder, write, command } = createWorkspace();
const PLIST = '<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0">\n<dict>\n</dict>\n</plist>\n';
const emlx = (message, length = Buffer.byteLength(message)) => `${String(length).padEnd(10)}\n${message}${PLIST}`;

write({
  'maildir/cur/1:2,S': 'A: inbox',
  'maildir/.Sent/cur/2': 'A: sent',
  'maildir/.Work.Bills/new/3': 'A: bills',
  'maildir/.Work.Bills/tmp/4': 'A: unfinished',
  'maildir/.notmuch/index': 'A: index',
  'maildir/.uidvalidity': '1',
  'no-inbox/.Sent/cur/1': 'A: sent',
  'apple/INBOX.mbox/Info.plist': PLIST,
  'apple/INBOX.mbox/F0/Data/Messages/10.partial.emlx': emlx('A: ten\n'),
  'apple/INBOX.mbox/F0/Data/Messages/2.emlx': emlx('A: two\n\nbody\n'),
  'apple/INBOX.mbox/F0/Data/Messages/._2.emlx': '\0\0\0\0\0',
  'apple/INBOX.mbox/F0/Data/Attachments/10/2/forwarded.eml': 'A: attachment',
  'apple/Saved/kept.eml': 'A: saved',
  'apple/Sent.mbox/Messages/1.emlx': emlx('A: sent\n'),
  'emls/a.eml': 'A: top',
  'emls/old/b.eml': 'A: below',
  'emls/old/c.emlx': emlx('A: apple\n'),
  'deep/old/b.eml': 'A: below',
  'Exported.mbox/mbox': mboxEntry('A: 1'),
  'boxes/Inbox': mboxEntry('A: one') + mboxEntry('A: two'),
  'boxes/Inbox.msf': '// <!-- <mdb:mork:z v="1.4"/> -->',
  'boxes/Inbox.sbd/Work': mboxEntry('A: work'),
  'boxes/Trash': '',
  'boxes/notes.txt': 'From here on, all is new.\nA: note',
  'mixed/a.eml': 'A: single',
  'mixed/b.eml': mboxEntry('A: one') + mboxEntry('A: two'),
  'mixed/c.mbox': mboxEntry('A: three'),
  'profile/Mail/Inbox': mboxEntry('A: below'),
  'linked/real/a.eml': 'A: real',
  'misnamed/a.mbox': 'A: 1',
});
for (const [link, target] of Object.entries({
  'apple/loop': 'apple',
  'linked/alias': 'linked/real',
  'linked/away': 'deep',
  'linked/real/b.eml': 'emls/a.eml',
  'deep/old/back': 'deep',
}))
  symlinkSync(join(folder, target), join(folder, link));

test.each([
  ['maildir', [], ['inbox']],
  ['maildir', ['--subfolders'], ['inbox', 'sent', 'bills']],
  ['no-inbox', ['--subfolders'], ['sent']],
  ['apple', [], ['two', 'ten', 'sent']],
  ['apple', ['--subfolders'], ['two', 'ten', 'saved', 'sent']],
  ['emls', [], ['top']],
  ['emls', ['--subfolders'], ['top', 'below', 'apple']],
  ['deep', ['--subfolders'], ['below']],
  ['boxes', ['--mbox'], ['one', 'two']],
  ['boxes', ['--mbox', '--subfolders'], ['one', 'two', 'work']],
  ['mixed', ['--mbox'], ['single', 'one', 'two', 'three']],
  ['Exported.mbox', ['--mbox'], ['1']],
  ['maildir', ['--mbox'], ['inbox']],
  ['apple', ['--mbox'], ['two', 'ten', 'sent']],
])('the folder %s with %j holds %j', async (name, args, values) => {
  const { stdout, ...rest } = await runHere(['--strict', ...args, join(folder, name)]);
  expect([stdout.match(/(?<=^A: ).*/gm), rest]).toEqual([values, { status: 0, stderr: '' }]);
});

test.each([
  ['deep', [], /--subfolders reads the \.eml/],
  ['Exported.mbox', [], /try --mbox .*Exported\.mbox.mbox\n$/],
  ['boxes', [], /--mbox reads the mbox files in it/],
  ['profile', ['--mbox'], /no mbox file.*--subfolders reads the mbox files/],
  ['misnamed', ['--mbox'], /a\.mbox: .*no mbox/],
])('the folder %s with %j is refused with advice', async (name, args, advice) => {
  expect(await command([...args, name])).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(advice) });
});

const listTitles = ({ stdout }) => stdout.match(/(?<=^==> ).*(?= <==)/gm);

test('links are followed, and a folder with two paths is read once, under its own', async () => {
  const result = await command(['--subfolders', 'linked']);
  expect(listTitles(result)).toEqual(['linked/real/a.eml', 'linked/real/b.eml', 'linked/away/old/b.eml']);
  expect(result).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['piped', 'a.eml', []],
  ['piped-maildir', 'cur/a', []],
  ['piped-boxes', 'a.mbox', ['--mbox']],
])('a named pipe in %s is reported and not opened', async (name, pipe, args) => {
  write({ [`${name}/${pipe.replace(/a(?=\.|$)/, 'z')}`]: mboxEntry('A: 1') });
  execFileSync('mkfifo', [`${name}/${pipe}`, `${name}/other`], { cwd: folder });
  expect(await command([...args, name])).toEqual({
    status: 2,
    stdout: expect.stringContaining('A: 1'),
    stderr: `mime-headers: ${name}/${pipe}: is a named pipe, a socket or a device; skipped\n`,
  });
});

// Other systems refuse such names.
(process.platform === 'linux' ? describe : describe.skip)('a name that is not UTF-8', () => {
  beforeAll(() => {
    const inFolder = (name) => Buffer.concat([Buffer.from(folder), Buffer.from(`/old/${name}`, 'latin1')]);
    mkdirSync(inFolder('B\xfcro'), { recursive: true });
    for (const name of ['B\xfcro/K\xf6ln.eml', 'caf\xe8.eml', 'caf\xe9.eml']) writeFileSync(inFolder(name), 'A: 1');
    write({ 'old/é.eml': 'A: 1' });
  });

  test('is read in a folder, and shown with its bytes', async () => {
    expect(listTitles(await command(['--subfolders', 'old']))).toEqual([
      'old/B\\xfcro/K\\xf6ln.eml',
      'old/caf\\xe8.eml',
      'old/caf\\xe9.eml',
      'old/é.eml',
    ]);
  });

  test('does not hide a file whose name really has U+FFFD', async () => {
    write({ 'twins/\ufffd.eml': 'A: real' });
    writeFileSync(Buffer.concat([Buffer.from(folder), Buffer.from('/twins/\xe9.eml', 'latin1')]), 'A: other');
    expect(await command(['twins/\ufffd.eml'])).toEqual(succeeds('A: real\n'));
  });

  test('is found from an argument, in which Node has replaced those bytes', async () => {
    expect(await command(['old/B\ufffdro/K\ufffdln.eml'])).toEqual(succeeds('A: 1\n'));
    expect(listTitles(await command(['old/B\ufffdro/']))).toEqual(['old/B\\xfcro/K\\xf6ln.eml']);
    expect((await command(['old/caf\ufffd.eml'])).stderr).toContain('fits several files');
    expect((await command(['old/n\ufffd.eml'])).stderr).toContain('no such file');
  });
});

describe('an .emlx file', () => {
  const read = (content) => {
    write({ 'one.EMLX': content });
    return runHere([join(folder, 'one.EMLX')]);
  };
  const long = 'x'.repeat(65_536 - 30);

  test.each([
    ['a body', emlx('A: é\n\nbody'), 'é'],
    ['no body, so that the property list follows the header', emlx('A: é\n'), 'é'],
    ['a property list that starts at the end of a chunk', emlx(`A: ${long}\n`), long],
    ['no property list', '5\nA: 1\n', '1'],
    ['no length', 'A: 1\n', '1'],
  ])('is read with %s', async (_, content, value) => {
    expect(await read(content)).toEqual(succeeds(`A: ${value}\n`));
  });

  test.each([
    ['too small', emlx('A: 1\nB: 2\n\n', 6)],
    ['too small, near the end of the file', '6\nA: 1\nB: 2\n'],
    ['too great', '99\nA: 1\nB: 2\n'],
  ])('loses no field if its length is %s', async (_, content) => {
    expect(await read(content)).toEqual({
      status: 0,
      stdout: 'A: 1\nB: 2\n',
      stderr: expect.stringMatching(/^[^\n]*the length in its first line is wrong[^\n]*\n$/),
    });
  });
});
