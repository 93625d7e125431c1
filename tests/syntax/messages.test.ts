import * as s from '../../src/syntax';
import { by, read } from '../support/pieces';

test.each([
  [{ state: s.word, since: s.after(';', s.date) }, 'open', 'Expected ";" before the field "since"'],
  [{ since: s.after(';', s.date) }, ';', 'Expected a date in the field "since"'],
  [{ since: s.date }, 'soon', /^Expected a date in the field "since"\. The date /],
  [{ state: s.oneOf(['open', 'closed', 'ajar']) }, 'x', 'Expected "open", "closed" or "ajar" in the field "state"'],
  [{ state: s.oneOf(['open', 'closed']) }, '', 'Expected "open" or "closed" in the field "state"'],
  [{ rule: s.record({ points: s.integer }) }, '1.5', 'Expected an integer in the field "points"'],
  [{ rule: s.record({ host: s.ip }) }, '', 'Expected an IP address in the field "rule"'],
  [{ why: s.comment }, '', 'Expected a comment in the field "why"'],
  [{ size: s.pattern(/\d+/) }, 'x', 'Expected text that matches /\\d+/ in the field "size"'],
  [{ key: s.base64 }, '*', 'Expected base64 text in the field "key"'],
  [{ url: s.enclosed('<', '>', s.rest) }, '<a', 'Expected ">" after the field "url"'],
  [{ id: s.enclosed('[', ']', s.word) }, '[a b]', 'Expected "]" after the field "id"; the text is ignored'],
  [{ id: s.after(';', s.word) }, 'x; a', 'Expected ";" before the field "id"; the text is ignored'],
  [{ a: s.word, b: s.word }, 'a b c', 'Expected nothing more after the field "b"; the text is ignored'],
  [{ a: s.word, b: s.after(';', s.word) }, 'a x; b', 'Expected ";" after the field "a"; the text is ignored'],
  [{ ids: s.list(s.word, by(',')) }, 'a,,b', 'Expected a word in each item of the field "ids"'],
  [{ ids: s.list(s.word, by(',')) }, 'a b', 'Expected "," after an item of the field "ids"; the text is ignored'],
  [{ tags: s.pairs(by(';')) }, 'a', 'Expected a key and "=" in the field "tags"'],
  [{ tags: s.pairs(by(';', { keys: { t: s.number } })) }, 't=x', 'Expected a number in the value of "t"'],
  [{ when: s.either(s.integer, s.date) }, 'soon', 'Expected an integer or a date in the field "when"'],
])('a defect says what was expected and where (%#)', (fields, value, expected) => {
  const messages = read(fields, value).defects.map(({ message }) => message);
  expect(messages).toEqual([typeof expected === 'string' ? expected : expect.stringMatching(expected)]);
});
