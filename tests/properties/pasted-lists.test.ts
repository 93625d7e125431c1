import assert from 'node:assert';
import fc from 'fast-check';
import { parseAddressList } from '../../src';
import { holds } from '../support/arbitraries';
import { pairsOf } from '../support/results';

// prettier-ignore
const NAMES = [
  'Ann', 'Ann Reed', 'bo', 'Reed, Ann', "Pat O'Brien", 'Dr. J. R. Lund Jr.', 'Jr.', 'Zoë Müller-Öst', '山田 太郎', 'Tom and Jerry', 'R & D',
  'Acme - Sales', '3M', '50 Cent', 'Sales: North', 'Ann @ Work', '[Ext] Cy', 'Cy :)', 'Di <3', '10:30 Call', 'A/B Team', 'Andy', 'C++ List',
];
const LOCAL_PARTS = ['ann', 'a.b', "o'neil", '1.ann', '12', 'and', 'a-b+c', '_x', 'zoë'];
const DOMAINS = ['example.com', 'mail.example.co.uk', 'bücher.example'];

const people = fc
  .array(fc.tuple(...[NAMES, LOCAL_PARTS, DOMAINS].map((texts) => fc.constantFrom(...texts))), {
    minLength: 2,
    maxLength: 5,
  })
  .map((all) => all.map(([name, localPart, domain], index) => [name, `${localPart}${index}@${domain}`]));

const csv = (name) => (name.includes(',') ? `"${name}"` : name);

// The ways to write one person. Those without the name come last.
const NAMED = [
  (name, email) => `${name} <${email}>`,
  (name, email) => `"${name}" <${email}>`,
  (name, email) => `“${name}” <${email}>`,
  (name, email) => `${name} [mailto:${email}]`,
  (name, email) => `${name}: ${email}`,
  (name, email) => `${name} - ${email}`,
  (name, email) => `${name} — ${email}`,
  (name, email) => `${name} (${email})`,
  (name, email) => `[${name}](mailto:${email})`,
];
const UNNAMED = ['#', '<#>', "'#'", 'mailto:#', '`#`', '**#**', '[#](mailto:#)'].map(
  (form) => (_, email) => form.replaceAll('#', email),
);
const ROWS = [
  (name, email) => `${name}\t${email}`,
  (name, email) => `${email}\t${name}`,
  (name, email) => `| ${name} | ${email} |`,
];
const CSV_ROWS = [
  (name, email) => `${csv(name)},${email}`,
  (name, email) => `${email};${name}`,
  (name, email) => `"${name}","${email}"`,
];

const lines =
  (mark, end = '\n') =>
  (entries) =>
    entries.map((entry, index) => mark.replace('#', index + 1) + entry).join(end);
const under = (titles) => (entries) => `${titles}\n${entries.join('\n')}\n`;
const sentence = (word) => (entries) => `${entries.slice(0, -1).join(', ')} ${word} ${entries.at(-1)}.`;

// Each layout is the forms that its entries may take, and the function that joins them.
const ENTRIES = [...NAMED, ...UNNAMED];
// Before further entries on its line, a name with a colon after or in it may start a group.
const IN_LINE = ENTRIES.filter((form) => form !== NAMED[4]);
const startsGroup = (text) => /Sales: North.*@.*@|Sales: North.*;/.test(text);
// On a line without a mark, `<address>` may have wrapped, and so takes the words above it as its name.
const UNMARKED = [...ENTRIES, ...ROWS].filter((form) => form !== UNNAMED[1]);
const ITEMS = [NAMED[0], NAMED[1], UNNAMED[0]];
const BY_ROW = [
  [UNMARKED, lines('')],
  [UNMARKED, lines('', '\r\n\r\n')],
  [UNMARKED, lines('> ')],
  ...['#. ', '#) ', '#.\t', '(#) ', '- ', '* ', '•\t', '  - '].map((mark) => [ENTRIES, lines(mark)]),
  [[ROWS[0]], under('Name\tE-mail')],
  [[CSV_ROWS[0]], under('Name,E-mail')],
  [[ROWS[2]], under('| Who | Where |\n| :-- | --- |')],
  [[(name, email) => `${name} | ${email}`], under('Who | Where\n--- | ---')],
  [ITEMS, (entries) => JSON.stringify(entries)],
  [ITEMS, (entries) => `const to = ${JSON.stringify(entries, null, 2)};`],
];
const OTHERS = [
  [[...ENTRIES, ...ROWS], lines('', '\r')],
  ...CSV_ROWS.map((form) => [[form], lines('')]),
  ...[', ', ' and ', ' & ', '，', '; '].map((separator) => [IN_LINE, lines('', separator)]),
  [[NAMED[4]], lines('', ', ')],
  [IN_LINE, sentence('and')],
];

/** People in one of the layouts, each in a form of their own. */
const pasteIn = (layouts) =>
  fc
    .tuple(people, fc.constantFrom(...layouts), fc.array(fc.nat(99), { minLength: 5 }))
    .map(([all, [forms, join], picks]) => {
      const formOf = (index) => forms[picks[index] % forms.length];
      return {
        all,
        write: (written) => join(written.map(([name, email], index) => formOf(index)(name, email))),
        expected: all.map(([name, email], index) => [UNNAMED.includes(formOf(index)) ? '' : name, email]),
      };
    });

test('people come back from every layout, each at their place in the text', () => {
  holds(pasteIn([...BY_ROW, ...OTHERS]), ({ all, write, expected }) => {
    const text = write(all);
    if (text.split(/[\r\n]|","/).some(startsGroup)) return;
    const list = parseAddressList(text, { pasted: true });
    assert.deepEqual({ text, people: pairsOf(list) }, { text, people: expected });
    for (const { valid, email, start, end } of list.mailboxes)
      assert.ok(valid && text.slice(start, end).includes(email), text);
  });
});

test('no layout brings a defect of its own', () => {
  holds(pasteIn([...BY_ROW, ...OTHERS]), ({ all, write }) => {
    const text = write(all.map(([, email]) => ['Ann Reed', email]));
    assert.deepEqual({ text, defects: parseAddressList(text, { pasted: true }).defects }, { text, defects: [] });
  });
});

const DAMAGES = [
  (name, email) => [name, email.replace('@', '.')],
  (name, email) => [name, email.replace('@', '@@')],
  (name, email) => [name, email.replace(/@.*/, '@')],
  (name, email) => [name, email.replace(/.*@/, '@')],
  (name, email) => [name, email.replace('@', 'x. x@')],
  (name, email) => [name, email.replace('@', '"x@')],
  (name, email) => [name, email.replace(/@.*/, '@example,com')],
  ...['(', '"', '[', '<'].map((opener) => (_, email) => [`Eve ${opener}x`, email]),
];

test('damage to one row leaves the others as they were, and a defect covers it', () => {
  holds(pasteIn(BY_ROW), fc.nat(4), fc.constantFrom(...DAMAGES), ({ all, write, expected }, pick, damage) => {
    const index = pick % all.length;
    const damaged = damage(...all[index]);
    const text = write(all.with(index, damaged));
    const list = parseAddressList(text, { pasted: true });
    const others = expected.toSpliced(index, 1);
    const survivors = list.mailboxes.filter(({ valid, email }) => valid && others.some(([, other]) => other === email));
    assert.deepEqual({ text, people: pairsOf({ mailboxes: survivors }) }, { text, people: others });

    // A form that leaves out or quotes the name takes no harm from it.
    const isUnharmed =
      damaged[1] === all[index][1] &&
      pairsOf(list)[index].join() === (expected[index][0] && damaged[0]) + `,${damaged[1]}`;
    const [start, end] = [survivors[index - 1]?.end ?? 0, survivors[index]?.start ?? text.length];
    const isCovered = list.defects.some(
      (defect) => defect.severity === 'invalid' && start <= defect.start && defect.end <= end,
    );
    assert.ok(isUnharmed || isCovered, text);
  });
});
