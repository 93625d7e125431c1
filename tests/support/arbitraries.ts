import fc from 'fast-check';
import { CASES } from './cases';

/** Checks a property, with a fixed seed unless the fuzzer gives another. */
export function holds(...args) {
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 500);
  fc.assert(fc.property(...args), { seed: Number(process.env.PROPERTY_SEED ?? 2047), numRuns });
}

// prettier-ignore
export const FRAGMENTS = [
  ...' \t\r\n"\'()<>[]@,;:.\\=?*%/-_+aB1\0\x1b\x7fé\u200b\u202e\ufeff\u00a0“”，＜\ud83d😀漢',
  '\r\n ', ', ', 'ann', 'a@x.test', '<b@y.test>', '"Bo"', '(c)', '[1.2.3.4]', '=?', '?=', '=?utf-8?q?', '=?utf-8?b?w6k=?=', '=?l1*de?Q?=E9_?=',
  '=?utf-8?q??=', '=0A', 'mailto:', 'To:', '; name*0*=', "utf-8''%C3", 'from ', ' by ', '1 Jan 2024 ', '10:00:00', ' +0100', 'spf=pass', '@@@@@@@@@', ',,,,,,,,,', ';;;;;;;;;', '>>>>>>>>>',
];

const fragment = fc.constantFrom(...FRAGMENTS);
const soup = fc.array(fragment, { maxLength: 24, size: 'max' }).map((pieces) => pieces.join(''));

/** One of the texts, with a few stretches cut out and fragments put in. */
export function mutated(texts) {
  const edit = fc.tuple(fc.nat(400), fc.nat(3), fc.oneof(fragment, fc.constant('')));
  return fc.tuple(fc.constantFrom(...texts), fc.array(edit, { maxLength: 6 })).map(([text, edits]) =>
    edits.reduce((result, [position, cut, insert]) => {
      const index = position % (result.length + 1);
      return result.slice(0, index) + insert + result.slice(index + cut);
    }, text),
  );
}

export const caseValues = (pattern = /./) =>
  CASES.filter(({ header, value }) => header && value && pattern.test(header)).map(({ value }) => value);

export const anyText = fc.oneof(
  soup,
  mutated(caseValues()),
  mutated(caseValues(/^(?:To|From|Cc)$/)),
  fc.string({ unit: 'binary' }),
);
export const anyInput = fc.oneof(
  { weight: 4, arbitrary: anyText },
  fc.uint8Array(),
  anyText.map((text) => Buffer.from(text, 'latin1')),
);

/** Text that users may hand to the formatter: anything that UTF-8 can hold, short or long. */
export const userText = fc
  .tuple(fc.oneof(anyText, fc.string(), fc.lorem()), fc.constantFrom(1, 1, 1, 3, 40))
  .map(([text, times]) => text.repeat(times).toWellFormed());

/** As `holds`, for a property that awaits. */
export function holdsAsync(...args) {
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 500);
  return fc.assert(fc.asyncProperty(...args), { seed: Number(process.env.PROPERTY_SEED ?? 2047), numRuns });
}

const messageLine = fc.tuple(
  fc.constantFrom(
    'To: ',
    'to :',
    'Subject: ',
    ' ',
    '',
    '',
    '--b',
    'Content-Type: multipart/mixed; boundary=b;',
    'From a Tue Jun  4 10:00:00 2024',
  ),
  fc.oneof(fc.constant(''), anyText),
  fc.constantFrom('\n', '\n', '\r\n', '\r\n', '\r', ''),
);

/** Something like a message, with any line ends and damage. */
export const anyMessage = fc.array(messageLine, { maxLength: 7 }).map((lines) => lines.flat().join(''));
