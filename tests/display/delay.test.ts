import fc from 'fast-check';
import { showDelay } from '../../src/display/trace';
import { holds } from '../support/arbitraries';
import { answerOn, told } from './support';

const at = (seconds) => new Date(Date.UTC(2024, 5, 4, 10, 0, seconds)).toUTCString().replace('GMT', '+0000');
const hop = (seconds, index) =>
  `Received: from h${index}.test by h${index + 1}.test${seconds === null ? '' : `; ${at(seconds)}`}`;
/** The answer for hops at these seconds after the Date field, oldest first. */
const delay = (...times) => told(answerOn('delay', [...times.map(hop).reverse(), `Date: ${at(0)}`]));

test.each([
  [0, '0 s'],
  [119, '1 min 59 s'],
  [3600, '1 h'],
  [90_061, '1 d 1 h 1 min 1 s'],
  [-61, '-1 min 1 s'],
])('%d seconds are shown as %s', (seconds, text) => {
  expect(showDelay(seconds)).toBe(text);
});

test('it gives the total and the slowest hop', () => {
  expect(delay(1, 120, 122)).toEqual([
    'timed',
    'It took 2 min 2 s in all, according to the times from the Date field to hop 3.',
    'The longest wait was 1 min 59 s, at hop 2, from h1.test to h2.test.',
  ]);
});

test("the gap after the Date field goes by the sender's clock", () => {
  expect(delay(600, 605).slice(2)).toEqual([
    "The longest wait was 10 min, before the first server, by the sender's clock.",
    'The longest wait between servers was 5 s, at hop 2, from h1.test to h2.test.',
  ]);
});

test('a wait across a hop with no time is not laid on one hop', () => {
  expect(delay(0, null, 90).at(-1)).toBe('The longest wait was 1 min 30 s, between hop 1 and hop 3.');
});

test('the clocks disagree only below minus one minute', () => {
  expect(delay(600, 540)[0]).toBe('timed');
  expect(delay(600, 539)).toEqual([
    'clocks-disagree',
    'The clocks disagree, so no hop can be blamed.',
    'According to the header, time runs backwards by 1 min 1 s at one step.',
  ]);
});

test('a wait of more than ten times the largest step backwards is named, with the clock', () => {
  expect(delay(-90, 10_000)).toEqual([
    'clocks-disagree',
    'The clocks disagree, but by too little to explain the longest wait.',
    'According to the header, time runs backwards by 1 min 30 s at one step.',
    'The longest wait was 2 h 48 min 10 s, at hop 2, from h1.test to h2.test.',
  ]);
});

test.each([
  ['exactly ten times the error', [-90, 810], 0],
  ['a second more', [-90, 811], 1],
  ['a wrong time zone', [0, 9 * 3600, 5], 0],
  ['a larger error after a small one', [-90, 5000, 4000], 0],
  ['a short wait between servers', [10_000, 10_100, 10_000], 1],
  ['a long wait between servers', [10_000, 12_000, 11_900], 2],
])('the clocks disagree with %s', (_, times, named) => {
  const [outcome, ...sentences] = delay(...times);
  expect([outcome, sentences.filter((text) => text.startsWith('The longest wait')).length]).toEqual([
    'clocks-disagree',
    named,
  ]);
});

test('a wait of whole hours beside a wrong clock may still be a time zone', () => {
  expect(delay(-90, 3 * 3600 - 90).at(-1)).toMatch(/wrong time zone/);
});

test('a small step backwards is only mentioned', () => {
  expect(delay(100, 80).at(-1)).toBe('Two clocks are at least 20 s apart, so the times are not exact.');
});

test('a time without a zone is pointed out', () => {
  expect(told(answerOn('delay', [hop(5, 0), 'Date: 4 Jun 2024 08:00:00'])).at(-1)).toMatch(/no known zone/);
});

test('one time alone gives no answer', () => {
  expect(delay(null)).toBeUndefined();
  expect(answerOn('delay', [hop(5, 0)])).toBeUndefined();
});

test('the figures are exact, and no host is blamed for the error of a clock', () => {
  const SECONDS = { d: 86_400, h: 3600, min: 60, s: 1 };
  const readSeconds = (text) =>
    [...text.matchAll(/(\d+) (d|h|min|s)\b/g)].reduce((sum, [, count, unit]) => sum + count * SECONDS[unit], 0);
  const gap = fc.oneof(fc.integer({ min: -90, max: 90 }), fc.nat(500_000));
  holds(fc.array(gap, { minLength: 1, maxLength: 6 }), (gaps) => {
    let total = 0;
    const [outcome, summary, ...details] = delay(...gaps.map((seconds) => (total += seconds)));
    if (Math.min(...gaps) < -60) {
      const longest = Math.max(...gaps) > -10 * Math.min(...gaps) ? Math.max(...gaps) : 0;
      expect([outcome, readSeconds(details.find((text) => text.includes('wait was')) ?? '')]).toEqual([
        'clocks-disagree',
        longest,
      ]);
      if (longest === 0) expect(summary + details).not.toMatch(/hop \d|\.test/);
      return;
    }
    expect(readSeconds(summary)).toBe(Math.max(total, 0));
    expect(readSeconds(details.find((text) => text.includes('longest')) ?? '')).toBe(Math.max(...gaps, 0));
  });
});

test.each([
  [9 * 3600, true],
  [3600 - 59, true],
  [3600 + 60, false],
  [30, false],
  [15 * 3600, false],
])('a wait of %i s may be a wrong time zone: %s', (seconds, isDoubted) => {
  const answer = answerOn('delay', [hop(seconds, 1), hop(0, 0)]);
  expect(/wrong time zone/.test(told(answer).join(' '))).toBe(isDoubted);
});
