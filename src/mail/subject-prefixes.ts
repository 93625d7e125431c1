// What mail programs put before a subject. Prefixes that are often part of a real subject are left out: "R: " may be
// about the language R, and "Ref: 12345" gives a reference number. So does the Italian "Rif:" before a number.

const REPLY = String.raw`re|ré|aw|antw|antwort|atb|bls|odp|res|rif(?! ?: ?#?\d)|sv|vá|vs|ynt|απ|σχετ|отв\.?|відп\.?|השב|رد|回复|回覆|答复`;
const FORWARD = 'fw|fwd|doorst|enc|fs|ilt|İlt|pd|rv|továbbítás|tr|trs|vb|vl|wg|yml|πρθ|הועבר|转发|轉寄';

// subj-refwd = ("re" / ("fw" ["d"])) *WSP [subj-blob] ":"   (RFC 5256 section 5), also with Re(2) and Re^2
const END = String.raw` ?(?:\[[^[\]]{0,99}\] ?|\(\d+\) ?|[*^]\d+ ?)?[:：] ?`;

/** A tag such as `[crew]`, in text with single spaces. RFC 5256 calls it a subj-blob. */
export const TAG = /\[[^[\]]*\] ?/y;

/** A reply prefix, in text with single spaces. */
export const REPLY_PREFIX = new RegExp(`(?:${REPLY})${END}`, 'iy');

/** A reply or forward prefix, in text with single spaces. */
export const ANY_PREFIX = new RegExp(`(?:${REPLY}|${FORWARD})${END}`, 'iy');

/** The start of a subject that is wrapped as `[Fwd: Plan]`. */
export const FORWARD_OPENER = /\[fwd:/iy;

/** What Pine puts after the subject of a forward. */
export const FORWARD_TRAILER = '(fwd)';

/** The end of a match of a sticky regex at `start`, or `start` if there is none. */
export function skip(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Like `skip`, for any number of matches in a row. */
export function skipAll(pattern: RegExp, text: string, start: number): number {
  let end = start;
  for (let next; (next = skip(pattern, text, end)) > end;) end = next;
  return end;
}

/** The text trimmed, with each run of white space as one space. */
export function withSingleSpaces(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
