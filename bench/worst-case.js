// npm run bench:worst [-- PATTERN]: times hostile input of 100 KB and 1 MB in every grammar, within a 256 MB heap.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Rfc822, Rfc822AddressesParser } from '../dist/compat.mjs';
import {
  createHeaderParser,
  decodeWords,
  editHeaders,
  formatHeader,
  HeaderLimitError,
  parseHeader,
  parseHeaders,
  readHeaders,
  readMbox,
  validateAddress,
} from '../dist/index.mjs';
import { moreGrammars } from '../dist/grammars.mjs';
import * as mail from '../dist/mail.mjs';
import * as s from '../dist/syntax.mjs';
import { median } from './timing.js';

const SMALL = 100_000;
const LARGE = 1_000_000;
const BUDGET_MS = 1000;

// prettier-ignore
const RUNS = [
  ...' \t\n\r"\'()<>[]@,;:.\\=?*%/a1\0é\u200b“，', '\r\n ', '\\"', '\\(', '(a', '(()', '"a', '<a', '<a@b', '[a', " 'a", '‘a ', 'mailto:', '👩\u200d',
  '=?', '=?a?', '=?a?q?', '=?a?q?a ', '=?a?q?a?', '=?utf-8?q?a?=', '=?utf-8?q?a?= ', '=?utf-8?b?Y?= ', '=?utf-8?q?=?= ', '=?x?q?=ff?=a',
  '=?euc-kr?q?=b0?=a', '=?big5?q?=88b?=a', '=?utf-7?q?+a+?=a', '=?l1?q?é?=', '1:11 ', '[mailto:a@b]', '(HELO ', '> ', '[fwd:', 'Re: ', '\n--b',
  '["a\n', '[a](a@', '**a ', '(a\n) <', '=?a?q?a"a"',
];

// prettier-ignore
const TINY_ENTRIES = [
  'a ', 'a,', 'a;', 'a:;', 'a@', '@[', 'a@b ', 'a@b,', '<a>', '<@a,', '<(@b>', '"a",', '"a@b, "', '(a) a', ",'a", '<mailto:a@b>', '"a@b.cc"<a@xn--a>,',
  'a=b;', 'a=b ', ';a*=%', 'from a (1.1.1.1) ', 'spf=pass ', 'http://a,', 'a\n', 'a:\xe9\n', 'From: a\n',
  'a=1,', '[a]', 'a,a@b\n', 'From a Tue Jun  4 10:00:00 2024\na:\n', 'DKIM-Signature: h=a:a\n',
  'a: a@b.c\n', 'a: a@b, c@d\n', '|a|a@b|\n', 'a@b\n', 'delivery ', '\n\nFinal-Recipient: a@b\nAction: failed',
];

const fill = (unit, size) => unit.repeat(Math.ceil(size / unit.length));
const numbered = (make) => (size) => {
  let text = '';
  for (let index = 0; text.length < size; index++) text += make(index);
  return text;
};

const runsOf = (units) =>
  Object.fromEntries(units.map((unit) => [`run of ${JSON.stringify(unit)}`, (size) => fill(unit, size)]));

const INPUTS = {
  // What makes parsers backtrack, rescan or recurse.
  hostile: {
    ...runsOf(RUNS),
    ...Object.fromEntries(
      ['"', '(', '<', 'a@[', 'g:', '=?utf-8?q?', 'a; b="'].map((opener) => [
        `unclosed ${opener}`,
        (size) => opener + fill('a?', size),
      ]),
    ),
    'closed quote of escapes': (size) => `"${fill('\\a', size)}"`,
    'one long word': (size) => `=?utf-8?q?${fill('=C3=A9', size)}?=`,
    'deep comment': (size) => `${'('.repeat(99)}${fill('=?l1*a?q?a?=b', size)}${')'.repeat(99)}`,
    'deep unclosed comment': (size) => '('.repeat(99) + fill('a', size),
    continuations: numbered((index) => `;a*${index}*=%41`),
    'reversed continuations': numbered((index) => `;a*${999_999 - index}=b`),
    'distinct charsets': numbered((index) => `=?x${index}?q?a?= b`),
  },
  // What asks for the most parts that a megabyte can hold.
  dense: {
    ...runsOf(TINY_ENTRIES),
    'deep groups': (size) => 'g:'.repeat(98) + fill('a@b,', size),
    'distinct parameters': numbered((index) => `;a${index}=b`),
    'distinct fields': numbered((index) => `x${index}: a\n`),
    'signatures of one long field': (size) =>
      `${fill('DKIM-Signature: c=relaxed; h=a\n', size / 2)}a: ${fill('b ', size / 2)}\n`,
  },
};

// prettier-ignore
const FIELDS = ['To', 'Subject', 'MIME-Version', 'Content-Type', 'Date', 'References', 'List-Help', 'List-Id', 'Keywords', 'Received', 'Authentication-Results', 'DKIM-Signature'];

/** Refusing is a fine answer for these. */
const mayRefuse = (work) => (text) => {
  try {
    work(text);
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof SyntaxError) || /call stack/.test(error.message)) throw error;
  }
};

const separator = ',';
const PIECES = {
  words: s.list(s.record({ a: s.word, b: s.optional(s.comment), c: s.optional(s.after('=', s.number)) }), {
    separator,
  }),
  pairs: s.pairs({ separator: ';', keys: { a: s.ip } }),
  enclosed: s.list(s.optional(s.enclosed('[', ']', s.list(s.text, { separator: ' ' }))), { separator }),
  addresses: s.list(s.address, { separator }),
  'dates and ids': s.list(s.record({ a: s.id, b: s.date }), { separator: ';' }),
  either: s.list(s.either(s.integer, s.date, s.word), { separator, keepEmpty: true }),
  links: s.list(s.record({ url: s.enclosed('<', '>', s.rest), params: s.parameters }), { separator }),
  pattern: s.list(s.record({ a: s.pattern(/\d+/), b: s.optional(s.after('by', s.text)) }), {
    separator,
    trailing: true,
  }),
  base64: s.list(s.base64, { separator }),
};
const composed = (value) => createHeaderParser({ grammars: { X: s.grammar('x', { value }) } });
const more = createHeaderParser({ grammars: moreGrammars });
const asField = (name, text) => parseHeaders(`${name}: ${text.replace(/[\r\n]/g, ' ')}`);
const MBOX_LINE = 'From a Tue Jun  4 10:00:00 2024\n';

async function* inChunks(text) {
  const bytes = Buffer.from(text, 'latin1');
  for (let start = 0; start < bytes.length; start += 100) yield bytes.subarray(start, start + 100);
}

const TARGETS = {
  ...Object.fromEntries(FIELDS.map((name) => [name, (text) => parseHeader(name, text)])),
  'To, pasted': (text) => parseHeader('To', text, { pasted: true }),
  decodeWords,
  parseHeaders: (text) => parseHeaders(Buffer.from(text, 'latin1')).defects,
  'parseHeaders, pasted': (text) => parseHeaders(`a: b\n${text}`, { pasted: true }).defects,
  'parseHeaders, boundary': (text) => parseHeaders(`Content-Type: multipart/a; boundary=bb\n-${text}`),
  editHeaders: mayRefuse((text) => editHeaders(text).set('a', 'b').brokenSignatures),
  'editHeaders, pattern': mayRefuse((text) => editHeaders(text).remove(/^a/).finish()),
  'editHeaders, rename': mayRefuse((text) => editHeaders(text).rename('a', 'b').finish()),
  'editHeaders, copy': mayRefuse((text) => editHeaders(text).copy('a', 'b').finish()),
  'parseHeaders, split': (text) => parseHeaders([['a', text]]).defects,
  readHeaders: (text) => readHeaders(inChunks(`a: b${text}`)),
  async readMbox(text) {
    let length = 0;
    for await (const entry of readMbox(inChunks(MBOX_LINE + text))) length += entry.length;
    return length;
  },
  ...Object.fromEntries(
    Object.entries(PIECES).map(([name, piece]) => [`pieces: ${name}`, composed(piece).parseHeader.bind(null, 'X')]),
  ),
  'pieces: writing': mayRefuse((text) => composed(s.text).formatHeader('X', { value: text })),
  'X-Spam-Status': (text) => more.parseHeader('X-Spam-Status', `No, tests=${text}`),
  'X-Spamd-Result': (text) => more.parseHeader('X-Spamd-Result', `a: True [1/2]; ${text}`),
  baseSubject: mail.baseSubject,
  subjectKind: mail.subjectKind,
  addressKey: mail.addressKey,
  displayName: (name) => mail.displayName({ name, email: 'a@b.cc' }),
  replyHeaders: (text) => mail.replyHeaders(asField('To', text), { all: true }),
  findAutomatic: (text) => mail.findAutomatic(asField('Auto-Submitted', text)),
  'parseBounce: notice': (text) => mail.parseBounce(`From: MAILER-DAEMON@x\n\nDelivery failed.\n${text}`),
  'parseBounce: report': (text) => mail.parseBounce(`Content-Type: message/delivery-status\n\n${text}`),
  'parseBounce: original': (text) =>
    mail.parseBounce(`From: MAILER-DAEMON@x\nContent-Type: message/rfc822\n\nTo: ${text}`),
  bounceReason: mail.bounceReason,
  parseDeliveryStatus: mail.parseDeliveryStatus,
  safeFileName: (text) => mail.safeFileName(asField('Content-Type', `a/b; name="${text}"`)),
  validateAddress: (text) => validateAddress(text, { profile: 'smtp' }),
  'format text': (text) => formatHeader('Subject', text),
  'format name': (name) => formatHeader('To', { name, email: 'a@b' }),
  'format address': mayRefuse((email) => formatHeader('To', { email })),
  'format parameter': (name) => formatHeader('Content-Type', { value: 'a/b', params: { name } }),
  Rfc822: (text) => new Rfc822().parseAddressList(text),
  Rfc822AddressesParser: mayRefuse((text) => new Rfc822AddressesParser(text, null, false).parseAddressList()),
};

/** One run if that is quick, and otherwise the median of three. */
async function time(work, text) {
  const once = async () => {
    const started = performance.now();
    try {
      await work(text);
    } catch (error) {
      if (!(error instanceof HeaderLimitError)) throw error;
    }
    return performance.now() - started;
  };
  const first = await once();
  return first < BUDGET_MS / 2 ? first : median([first, await once(), await once()]);
}

async function measure(target) {
  for (const [group, inputs] of Object.entries(INPUTS)) {
    const rows = [];
    for (const [input, make] of Object.entries(inputs)) {
      const small = await time(TARGETS[target], make(SMALL));
      // Quadratic work would take minutes on the large input.
      if (small > BUDGET_MS) throw new Error(`${target} takes ${small.toFixed(0)} ms for 100 KB of a ${input}`);
      rows.push({ input, small, large: await time(TARGETS[target], make(LARGE)) });
    }
    const [{ input, small, large }] = rows.sort((a, b) => b.large - a.large);
    const over = `${rows.filter((row) => row.large > BUDGET_MS).length}/${rows.length}`;
    console.log(
      `${target.padEnd(24)}${group.padEnd(8)}${over.padStart(7)}${small.toFixed(0).padStart(8)}${large.toFixed(0).padStart(7)}  ${input}`,
    );
  }
}

if (process.argv[2] === '--target') await measure(process.argv[3]);
else {
  console.log(`How many inputs take over ${BUDGET_MS} ms for 1 MB; then the slowest one's ms for 100 KB and for 1 MB`);
  for (const target of Object.keys(TARGETS).filter((name) => new RegExp(process.argv[2] ?? '', 'i').test(name))) {
    const args = ['--max-old-space-size=256', fileURLToPath(import.meta.url), '--target', target];
    const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  }
}
