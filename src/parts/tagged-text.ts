import { singleRun, type TaggedText, TaggedTextBuilder } from '../encoding/languages.js';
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
  const only = parts.length === 1 ? parts[0] : undefined;
  if (only) return taggedText(only);
  const text = new TaggedTextBuilder();
  for (const part of parts) {
    if (part instanceof Token) text.add(part.value);
    else text.append(taggedText(part));
  }
  return text;
}

/** `text.value.slice(start, end)`, with its languages. */
export function sliceText(text: TaggedText, start: number, end: number): TaggedText {
  if (start === 0 && end === text.value.length) return text;
  const slice = new TaggedTextBuilder();
  let offset = 0;
  for (const { lang, value } of text.languages) {
    slice.add(value.slice(Math.max(start - offset, 0), Math.max(end - offset, 0)), lang);
    offset += value.length;
  }
  return slice;
}
