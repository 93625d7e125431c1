// separator = "From " sender SP date   (RFC 4155 appendix A)
//
// Thunderbird      From - Tue Jun  4 10:00:00 2024, or only "From " before its own fields
// Google Takeout   From 1801234@xxx Tue Jun 04 10:00:00 +0000 2024
// Mailman          From ann at example.com  Tue Jun  4 10:00:00 2024
// git              From 1a2b3c4d Mon Sep 17 00:00:00 2001
import { lazy, lazyPattern } from '../../diagnostics/lazy.js';
import { decodeLatin1 } from '../../encoding/charsets/windows-1252.js';
import { LF } from '../block/units.js';

const SENDER = String.raw`(?:\S+(?: at \S+)?|[^@\r\n]*@\S*(?: \[\S*\])?)?`;
const DAY = String.raw`[A-Z][a-z]{2},? +(?:[A-Z][a-z]{2} +\d\d?|\d\d? +[A-Z][a-z]{2} +\d{4})`;
const TIME = String.raw`\d\d?:\d\d(?::\d\d)?(?: +(?:[+-]?\d{2,4}|[A-Z]{1,5}(?:[+-]\d{4})?)){0,3}(?: remote from \S+)?`;
const DATED_LINE = String.raw`From ${SENDER}[ \t]+${DAY} +${TIME}[ \t]*\r*\n`;
const UNDATED_LINE = String.raw`From (?:- ?)?\r?\n(?=X-(?:Mozilla-|Account-Key))`;

const getFirstLine = /* @__PURE__ */ lazyPattern(`^(?:${DATED_LINE}|${UNDATED_LINE})`, '');
const getSeparator = /* @__PURE__ */ lazyPattern(
  String.raw`^(?:${DATED_LINE}|${UNDATED_LINE})(?:>From |[!-9;-~]+[ \t]*:)`,
  '',
);

const NEEDLE = '\nFrom ';
const LAST = NEEDLE.length - 1;
// By the last byte under the needle, how far it can move on (Horspool's search).
const getShifts = /* @__PURE__ */ lazy(() =>
  new Uint8Array(256).map((_, byte) => LAST - NEEDLE.slice(0, LAST).lastIndexOf(String.fromCharCode(byte))),
);

/** How many bytes a separator and the name after it may take. */
export const SEPARATOR_ROOM = 512;

/** The bytes at `start` as text, as far as a separator can reach. */
function viewAt(bytes: Uint8Array, start: number): string {
  const lineEnd = bytes.subarray(start, start + SEPARATOR_ROOM).indexOf(LF);
  // Enough of the next line to show a field's name.
  return lineEnd < 0 ? '' : decodeLatin1(bytes.subarray(start, start + Math.min(lineEnd + 80, SEPARATOR_ROOM)));
}

/** Whether a mailbox can begin at `start`. Its first message may be damaged. */
export function startsMbox(bytes: Uint8Array, start: number): boolean {
  return getFirstLine().test(viewAt(bytes, start));
}

function isNeedleAt(bytes: Uint8Array, start: number): boolean {
  for (let index = 0; index < LAST; index++) if (bytes[start + index] !== NEEDLE.charCodeAt(index)) return false;
  return true;
}

/** The start of the first separator whose line feed before it lies from `from` up to `to`, or -1. */
export function findSeparator(bytes: Uint8Array, from: number, to: number): number {
  const shifts = getShifts();
  const space = NEEDLE.charCodeAt(LAST);
  const end = Math.min(to + LAST, bytes.length);
  for (let index = from + LAST; index < end;) {
    const byte = bytes[index] as number;
    const start = index - LAST;
    if (byte === space && isNeedleAt(bytes, start) && getSeparator().test(viewAt(bytes, start + 1))) return start + 1;
    index += shifts[byte] as number;
  }
  return -1;
}
