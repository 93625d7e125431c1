import { singleRun, type TaggedText, TaggedTextBuilder } from '../encoding/languages.js';
import { skipSpace, skipSpaceBack } from '../encoding/white-space.js';
import type { HeaderPart } from './header-part.js';
import { QuotedStringPart } from './quoted-string-part.js';
import { Token } from './token.js';

/** The value of any part, with its languages. */
export function taggedText(part: HeaderPart): TaggedText {
  const { value, languages }: HeaderPart & Partial<TaggedText> = part instanceof QuotedStringPart ? part.content : part;
  return { value, languages: languages ?? singleRun(value) };
}

/** The values of parts, one after the other, with their languages. */
export function joinParts(parts: readonly HeaderPart[]): TaggedText {
  if (parts.length === 1 && parts[0]) return taggedText(parts[0]);
  const text = new TaggedTextBuilder();
  for (const part of parts) {
    if (part instanceof Token) text.add(part.value);
    else text.append(taggedText(part));
  }
  return text;
}

/** The text without white space at its ends, except at an end that is to be kept. */
export function trimText(text: TaggedText, keepsStart?: boolean, keepsEnd?: boolean): TaggedText {
  const start = keepsStart ? 0 : skipSpace(text.value, 0);
  const end = keepsEnd ? text.value.length : skipSpaceBack(text.value, text.value.length);
  if (end - start === text.value.length) return text;
  const slice = new TaggedTextBuilder();
  let offset = 0;
  for (const { lang, value } of text.languages) {
    slice.add(value.slice(Math.max(start - offset, 0), Math.max(end - offset, 0)), lang);
    offset += value.length;
  }
  return slice;
}
