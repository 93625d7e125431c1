import assert from 'node:assert';
import fc from 'fast-check';
import { AbstractConsumer, HeaderPartFactory } from '../../src';
import { ignoreCase } from '../../src/consumers/engine/ignore-case';
import { holds } from '../support/arbitraries';

test('the i flag holds for its own separator alone', () => {
  class Clauses extends AbstractConsumer {
    getTokenSeparators() {
      return [/ by /i, /X/];
    }
  }
  expect(new Clauses(new HeaderPartFactory()).splitRawValue('axa BY bXc')).toEqual(['axa', ' BY ', 'b', 'X', 'c']);
});

test('a spelled-out source matches what the platform matches with the flag', () => {
  // prettier-ignore
  const atom = fc.constantFrom(
    ...'aBkéßσЖ1-. ', '\\x41', '\\u00c9', '\\b', '\\B', '\\w', '\\W', '\\S', '\\d', '\\n', '\\cJ', '\\e', '\\[', '\\\\',
    '[a-c]', '[^a-c]', '[-a]', '[^-A]', '[a-]', '[--a]', '[Z-a]', '[^\\W]', '[\\]k]', '[^]', '[à-ÿ]', 'a+', 'b{1,2}',
    '(?:a|K)', '(?<=a)', '(?<!b)', '(?=k)', '|',
  );
  const source = fc.tuple(fc.boolean(), fc.array(atom, { minLength: 1, maxLength: 3 }));
  const text = fc.string({ unit: fc.constantFrom(...'aAbBcCeEkKzZ\u212aéÉßẞσςΣжЖŸÿ1-. \n[]\\_'), minLength: 30 });
  holds(source, text, ([isNamed, atoms], value) => {
    const pattern = isNamed ? `(?<name>${atoms.join('')})` : atoms.join('');
    const find = (regex) => [...value.matchAll(regex)].map((match) => [match.index, match[0]]);
    assert.deepEqual(find(new RegExp(ignoreCase(pattern), 'g')), find(new RegExp(pattern, 'gi')));
  });
});
