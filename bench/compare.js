// npm run bench:compare [-- EXAMPLES]: reads the corpus with this library, Python's email and the JavaScript peers,
// and counts where they differ. It fails where we throw, or where what we wrote is read as other addresses.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import nodemailer from 'nodemailer/lib/addressparser';
import { addressParser } from 'postal-mime';
import { formatHeader, parseAddressList, parseHeaders } from '../dist/index.mjs';
import { ADDRESS_FIELDS, readHeaderBlocks } from './corpus.js';

const examples = Number(process.argv[2] ?? 0);

function askPython(fields) {
  const script = fileURLToPath(new URL('compare.py', import.meta.url));
  const input = JSON.stringify(fields.map(({ name, raw }) => [name, raw]));
  return JSON.parse(execFileSync('python3', [script], { input, maxBuffer: 1 << 28 }));
}

/** Prints how many of the rows `[input, ours, theirs]` differ, and returns that number. */
function compare(title, rows) {
  const different = rows.filter(([, ours, theirs]) => !isDeepStrictEqual(ours, theirs));
  console.log(`${title}: ${different.length} of ${rows.length} differ`);
  for (const row of [...new Map(different.map((row) => [row[0], row])).values()].slice(0, examples)) {
    console.log(`  ${row.map((cell) => JSON.stringify(cell).slice(0, 110)).join('  |  ')}`);
  }
  return different.length;
}

function compareWithPython(title, fields, read) {
  const python = askPython(fields);
  return compare(
    `${title}, Python`,
    fields.map((field, index) => [field.raw, read(field), python[index].result]),
  );
}

const emailsOf = (header) => header.mailboxes.map(({ email }) => email).filter(Boolean);
const peerEmails = (entries) => entries.map(({ address }) => address).filter(Boolean);
const namesOf = ({ mailboxes, groups }) => [
  mailboxes.map(({ name }) => name),
  groups.map(({ name, mailboxes }) => [name, mailboxes.length]),
];
const hasInvalid = ({ defects }) => defects.some(({ severity }) => severity === 'invalid');

function countDefects(fields) {
  const counts = new Map();
  for (const { kind, raw, defects } of fields) {
    for (const key of new Set(defects.map(({ code }) => `${kind} ${code}`))) {
      if (!counts.has(key)) counts.set(key, []);
      counts.get(key).push(raw);
    }
  }
  for (const [key, raws] of [...counts].sort()) {
    console.log(`${String(raws.length).padStart(6)} ${key}`);
    for (const raw of [...new Set(raws)].slice(0, Math.min(examples, 3)))
      console.log(`         ${JSON.stringify(raw.slice(0, 130))}`);
  }
}

function checkRoundTrip(lists) {
  // UTF-8 output, since some local parts are not ASCII; then ASCII output for the others.
  const isAscii = (list) => emailsOf(list).every((email) => /^[ -~]+$/.test(email));
  // The writer refuses an address that holds an encoded word or a control character.
  const isWritable = (list) => !emailsOf(list).some((email) => /=\?.*\?=|\p{Cc}/u.test(email));
  const written = lists.filter(isWritable).map((list) => ({
    list,
    name: 'To',
    raw: formatHeader('To', list, { utf8: !isAscii(list) }).slice('To:'.length),
  }));
  const whole = (list) => [emailsOf(list), namesOf(list), hasInvalid(list)];
  const postal = (raw) => peerEmails(addressParser(raw.replaceAll('\r\n', ''), { flatten: true }));
  return (
    compare(
      'Written, then read by us',
      written.map(({ list, raw }) => [raw, whole(list), whole(parseAddressList(raw))]),
    ) +
    compare(
      'Written, postal-mime',
      written.map(({ list, raw }) => [raw, emailsOf(list), postal(raw)]),
    ) +
    compareWithPython('Written', written, ({ list }) => emailsOf(list))
  );
}

const blocks = readHeaderBlocks().map((bytes) => parseHeaders(bytes));
const fields = blocks.flatMap((block) => [...block]);
const named = (...names) => fields.filter(({ name }) => names.includes(name.toLowerCase()));
const lists = named(...ADDRESS_FIELDS);
console.log(`${blocks.length} messages, ${fields.length} fields, no exception. Fields with each defect:`);
countDefects([...fields, ...blocks]);

compareWithPython('Addresses', lists, emailsOf);
compare(
  'Addresses, nodemailer',
  lists.map((list) => [list.raw, emailsOf(list), peerEmails(nodemailer(list.raw, { flatten: true }))]),
);
const verdicts = askPython(lists);
compare(
  'Invalid for us, no defect for Python',
  lists.map((list, index) => [
    list.raw,
    list.defects.some(({ severity, code }) => severity === 'invalid' && code !== 'undeclared-charset') &&
      verdicts[index].defects === 0,
    false,
  ]),
);
compareWithPython('Subject', named('subject'), ({ text }) => text);
compareWithPython('Date', named('date'), ({ date }) => date && date.getTime() / 1000);
compareWithPython('Content-Type', named('content-type'), ({ value, params }) => [value, { ...params }]);
if (checkRoundTrip(lists.filter((list) => !hasInvalid(list))) > 0) process.exitCode = 1;
