// Message ids (RFC 5322 section 3.6.4), list URLs (RFC 2369), List-Id (RFC 2919) and Keywords.
import { assertString, wrongType } from '../diagnostics/errors.js';
import { appendToLast } from './fold.js';
import { hasUnwritable, writePhrase } from './text.js';

/** The strings of a value that is one string, an array, or an object with an array under `key`. */
function stringsOf(input: unknown, key: string): string[] {
  const list: unknown =
    typeof input === 'string' ? [input] : Array.isArray(input) ? input : Reflect.get(Object(input), key);
  if (!Array.isArray(list)) throw wrongType('value', `a string, an array of strings or an object with ${key}`, input);
  return list.map((item: unknown) => {
    assertString(`Each of ${key}`, item);
    return item;
  });
}

/** One item in angle brackets; it may come with them. */
function bracket(what: string, given: string, utf8: boolean): string {
  const item = given.startsWith('<') && given.endsWith('>') ? given.slice(1, -1) : given;
  const looksEncoded = item.startsWith('=?') && item.endsWith('?=');
  if (item !== '' && !/[ \t<>]/.test(item) && !hasUnwritable(item, utf8) && !looksEncoded) return `<${item}>`;
  const rule = `no line break, space, angle bracket or encoded word${utf8 ? '' : ', and only ASCII'}`;
  throw new RangeError(
    `Cannot write the ${what} ${JSON.stringify(given.slice(0, 300))}: it must be one word with ${rule}`,
  );
}

function joinWithCommas(items: readonly (readonly string[])[]): string[] {
  const words: string[] = [];
  for (const item of items) {
    // An encoded word must not touch a special character (RFC 2047 section 5).
    if (words.at(-1)?.startsWith('=?')) words.push(',');
    else if (words.length > 0) appendToLast(words, ',');
    for (const word of item) words.push(word);
  }
  return words;
}

/** The words of a list of message ids. */
export function writeIds(input: unknown, isSingle: boolean, utf8: boolean): string[] {
  // A string may be the whole value of References.
  const ids = typeof input === 'string' ? input.split(/(?<=>) +(?=<)/) : stringsOf(input, 'ids');
  if (ids.length === 0 || (isSingle && ids.length > 1))
    throw new RangeError(`value must hold ${isSingle ? 'exactly' : 'at least'} one id`);
  return ids.map((id) => bracket('id', id, utf8));
}

/** The words of a list of URLs; an empty one is `NO`, as in List-Post. */
export function writeUrls(input: unknown, utf8: boolean): string[] {
  const urls = input === 'NO' ? [] : stringsOf(input, 'urls');
  return urls.length === 0 ? ['NO'] : joinWithCommas(urls.map((url) => [bracket('URL', url, utf8)]));
}

/** The words of a List-Id. */
export function writeListId(input: unknown, utf8: boolean, firstLength: number): string[] {
  const { id, description = '' } = (typeof input === 'string' ? { id: input } : (input ?? {})) as Partial<
    Record<string, unknown>
  >;
  assertString('id', id);
  assertString('description', description);
  return [...writePhrase(description, utf8, firstLength), bracket('list id', id, utf8)];
}

/** The words of a list of keywords. */
export function writeKeywords(input: unknown, utf8: boolean): string[] {
  return joinWithCommas(
    stringsOf(input, 'keywords')
      .filter(Boolean)
      .map((keyword) => writePhrase(keyword, utf8)),
  );
}
