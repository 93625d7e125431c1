// What mail programs put before a subject. A single letter is too often a real word, such as "R: " for a language.

const REPLY = 're|aw|antw|atb|bls|odp|ref|res|rif|sv|vá|vs|ynt|απ|σχετ|השב|رد|回复|回覆|答复';
const FORWARD = 'fw|fwd|doorst|enc|fs|ilt|İlt|pd|rv|továbbítás|tr|trs|vb|vl|wg|yml|πρθ|הועבר|转发|轉寄';

// subj-refwd = ("re" / ("fw" ["d"])) *WSP [subj-blob] ":"   (RFC 5256 section 5), also with Re(2) and Re^2
const END = String.raw` ?(?:\[[^[\]]{0,99}\] ?|\(\d+\) ?|[*^]\d+ ?)?[:：] ?`;

/** A reply prefix, in text with single spaces. */
export const REPLY_PREFIX = new RegExp(`(?:${REPLY})${END}`, 'iy');

/** A reply or forward prefix, in text with single spaces. */
export const ANY_PREFIX = new RegExp(`(?:${REPLY}|${FORWARD})${END}`, 'iy');

/** The end of a match of a sticky regex at `start`, or `start` if there is none. */
export function skip(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** The text trimmed, with each run of white space as one space. */
export function withSingleSpaces(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
