// The marks that people put before, between and after the entries of a list. None of them is part of a name or an address.
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { BARE_ADDRESS, blank, LABEL_END, markFor, ROW_BREAK } from './layout.js';

const FIELD_NAME = String.raw`(?:to|b?cc|from|reply-to|e-?mail)[ \t]*[:：]`;
// Word writes its bullets as U+F0xx, and as "o" on the second level. U+2190 to U+2BFF are arrows, ticks and the like.
const BULLET = String.raw`[•·‣・■-◿\uf000-\uf0ff]|[-*+–—←-⯿](?: \[[ x]\])?(?=\s)|-(?=\w+ )|o(?=\t)`;
const NUMBER = String.raw`(?:\d[\d.]*(?:[.:]\)?| ?-)|#\d+|\(?(?:\d+|[a-z])\)|\[\d+\])(?=\s)|\d+[、．)]`;
// A ">" quotes the line in a reply.
const ROW_START = /* @__PURE__ */ new RegExp(String.raw`^[\s>]*(?:${FIELD_NAME}\s*)?(?:${BULLET}|${NUMBER})?`, 'i');

// The rules below see a quoted name as a run of U+FFFE, and a comment as a run of U+FFFF.
const DOMAIN_LABEL = String.raw`[^\s@.,;:<>!?…\\\uffff]+`;
// The end of an address with a dot in its domain, and the bracket or comments after it. A route is not an address.
const ADDRESS_END = String.raw`(?<![<,])@${DOMAIN_LABEL}(?:\.${DOMAIN_LABEL}){1,99}[ >\uffff]*`;

// Bold text, or an address between two equal marks.
const EMPHASIS =
  /(?<![^\s,;<])(?:\*\*[^*\n]+\*\*|([*_`']{1,3}|[“‘])[^\s,;@]{0,99}@[^\s,;@]*?(?:\1|[”’]))(?![^\s,;:>.!?])/g;
// Not in the middle of an angle address. The third group is set if more words follow.
const FULL_STOP = /* @__PURE__ */ new RegExp(
  String.raw`(${ADDRESS_END})([.!?…]+)(?![^\s,;>])(?! [^<>@,;\n]*>)(?=( +[^\s,;<\uffff])|)`,
  'g',
);
// `a@x and Bo <b@x>`. After a separator, "&" may begin a name. So may "1.", which never numbers a later entry.
const JOINS_ENTRIES = /* @__PURE__ */ new RegExp(
  String.raw`(${ADDRESS_END}(?:[,;\n]\s*(?=and|\w+:)|[,;] +(?=[\d•]))?)(?<=[\s,;])((?:and|And|AND|&|•|(?!1\.)\d+[.)])(?=\s)|B?[Cc][Cc]:)`,
  'g',
);
// `bob and a@x`, or `Send to: 1. a@x`. The words before such a mark are not the name.
const STARTS_ENTRY = /* @__PURE__ */ new RegExp(
  String.raw`(?:(?<!\S)(?:and|AND|&)|(?<=[:,;] )\d+[.)])(?=[ \t]+${BARE_ADDRESS})`,
  'g',
);
const DASH = '(?<= )(?:-+|[–—|/•·])(?= )';
// `Ann - a@x`. A dash without spaces is not clear, as it may belong to the address. It becomes a space, which gets a defect.
const BEFORE_ADDRESS = /* @__PURE__ */ new RegExp(String.raw`(?:(${DASH}|：)|[–—])(?= *(?:<|${BARE_ADDRESS}))`, 'g');
// `a@x - Ann`, or `a@x: Ann`.
const AFTER_ADDRESS = /* @__PURE__ */ new RegExp(String.raw`(${ADDRESS_END})(:(?! *<)|${DASH})`, 'g');

/** Blanks the field name, bullet or number that a row starts with. */
export function blankRowMarks(text: string): string {
  return text
    .split(ROW_BREAK)
    .map((row) => row.replace(ROW_START, blank))
    .join(ROW_BREAK);
}

/** Blanks the marks of `**Ann**`, and those around an address. Most of them would be legal in the address. */
function blankEmphasis(text: string): string {
  return text.replace(
    EMPHASIS,
    (all, mark: string = '**') => blank(mark) + all.slice(mark.length, -mark.length) + blank(mark),
  );
}

/** A full stop right after a complete address ends the entry. */
function readFullStops(text: string, { raw, options }: TokenIterator): string {
  // As an entry of its own, the "Thanks" in `ann@example.com. Thanks` would get the default domain.
  const separator = options.defaultDomain ? ' ' : ',';
  return text.replace(FULL_STOP, (all, address: string, stop: string, words: string | undefined, start: number) =>
    raw[start + address.length - 1] === ' ' ? all : address + markFor(stop, words ? separator : ' '),
  );
}

/** Reads the marks between addresses as separators, and those between a name and its address as `LABEL_END`. */
export function readMarksBetweenCells(text: string, tokens: TokenIterator): string {
  return readFullStops(blankEmphasis(text), tokens)
    .replace(JOINS_ENTRIES, (_, address: string, word: string) => address + markFor(word, ','))
    .replace(STARTS_ENTRY, (word) => markFor(word, ROW_BREAK))
    .replace(BEFORE_ADDRESS, (mark, clear?: string) => markFor(mark, clear ? LABEL_END : ' '))
    .replace(AFTER_ADDRESS, (_, address: string, mark: string) => address + blank(mark));
}
