import { type LanguageRun, singleRun, type TaggedText, TaggedTextBuilder } from '../encoding/languages.js';
import type { HeaderPart } from './header-part.js';
import { QuotedStringPart } from './quoted-string-part.js';

/** The language runs of any part's value. */
export function languagesOf(part: HeaderPart): readonly LanguageRun[] {
  const text: HeaderPart & Partial<TaggedText> = part instanceof QuotedStringPart ? part.content : part;
  return text.languages ?? singleRun(text.value);
}

/** The values of parts, one after the other, with their languages. */
export function joinParts(parts: readonly HeaderPart[]): TaggedText {
  const [only] = parts;
  if (only && parts.length === 1) return { value: only.value, languages: languagesOf(only) };
  const text = new TaggedTextBuilder();
  for (const part of parts) text.addRuns(languagesOf(part));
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
