// The lines of pasted text, and what each of them looks like.
import { fieldNameAt } from '../lines.js';

const LINE = /([^\r\n]*)(\r{0,3}\n|\r|$)/y;
// Web pages indent with no-break spaces. In bytes, one is C2 A0 (UTF-8) or A0 (Latin-1).
const TEXT_LEAD = /^[ \t>\xa0]*/;
const BYTES_LEAD = /^(?:[ \t>]|\xc2?\xa0){0,999}/;
const NO_BREAK_SPACE = /\xc2?\xa0/g;
// A code fence of Markdown or Jira, or the buttons between Gmail's "Show original" table and the header.
const FENCE = /^(?:(?:`{3,}|~{3,}) ?[\w-]*|\{(?:code|noformat)(?::[^}]*)?\}|Download Original.*)[ \t]*$/;

const USUAL_NAME = /^[A-Za-z][\w-]*$/;
const COMMON_NAME = /-|^(?:from|to|b?cc|subject|date|received|sender|references)$/i;
const ODD_EXTENSION_NAME = /^X-[^\s:=;]+: /i;
// A signature's list of names that goes on, as in `h=From: To:`.
const OPEN_NAME_LIST = /(?:\bh=|^[ \t])[\w: -]*:[ \t]*$/;

/** Pasted text. For pasted bytes, `view` has one character for each byte. */
export interface Paste {
  readonly view: string;
  readonly isBytes: boolean;
}

/** One line of a paste. */
export interface PastedLine {
  /** Where the line starts in the paste. */
  readonly start: number;
  /** Where the next line starts. */
  readonly next: number;
  /** The indent and the `>` signs, with ordinary spaces for no-break spaces. */
  readonly lead: string;
  /** The text after `lead`. */
  readonly text: string;
  /** Empty for a last line that has no line end. */
  readonly lineEnd: string;
}

/** The text with an ordinary space for each no-break space. It may damage bytes, so it is only for looking at. */
export function withPlainSpaces(text: string): string {
  return text.replace(NO_BREAK_SPACE, ' ');
}

/** The line that starts at `start`, or null at the end of the paste. */
export function lineAt({ view, isBytes }: Paste, start: number): PastedLine | null {
  if (start >= view.length) return null;
  LINE.lastIndex = start;
  const [whole, written, lineEnd] = LINE.exec(view) as unknown as [string, string, string];
  const [lead] = (isBytes ? BYTES_LEAD : TEXT_LEAD).exec(written) as RegExpExecArray;
  return {
    start,
    next: start + whole.length,
    lead: withPlainSpaces(lead),
    text: written.slice(lead.length),
    lineEnd: lineEnd === '\r' ? '\n' : lineEnd,
  };
}

/** The line without `prefix`, the lead that all lines of its block share. It may have only the start of that lead. */
export function withoutPrefix({ lead, text }: PastedLine, prefix: string): string {
  let length = 0;
  while (length < prefix.length && lead[length] === prefix[length]) length++;
  return lead.slice(length) + text;
}

/** Whether a line holds nothing but white space after `prefix`. */
export function isBlank(line: PastedLine, prefix: string): boolean {
  return line.text === '' && !withoutPrefix(line, prefix).includes('>');
}

/** Whether a line is a code fence. An indented one is part of a field's value. */
export function isFence(line: PastedLine, prefix: string): boolean {
  return FENCE.test(withPlainSpaces(withoutPrefix(line, prefix)));
}

/** Whether a text starts with a name such as `From` or `X-Spam`, which prose seldom puts before a colon. */
export function hasCommonName(text: string): boolean {
  return COMMON_NAME.test(fieldNameAt(text, 0) ?? '');
}

/** Whether a text can be the first field of a block. A URL cannot. */
export function startsBlock(text: string): boolean {
  const name = fieldNameAt(text, 0) ?? '';
  return USUAL_NAME.test(name) && !text.startsWith('://', name.length);
}

/** Whether a line without an indent starts a field, rather than going on with the `previous` line. */
export function startsField(text: string, previous: string): boolean {
  const [line, before] = [withPlainSpaces(text), withPlainSpaces(previous.slice(-200))];
  const name = fieldNameAt(line, 0) ?? '';
  if (!USUAL_NAME.test(name)) return ODD_EXTENSION_NAME.test(line);
  if (OPEN_NAME_LIST.test(before)) return false;
  const value = line.slice(line.indexOf(':') + 1);
  if (/^(?:[ \t]|$)/.test(value)) return true;
  // With no space after it, the colon may be that of a URL, an IPv6 address or a signature's list of names.
  if (/^(?:mailto|urn|cid)$/i.test(name) || /^(?:\/\/|[^ \t:<"]*:)/.test(value)) return false;
  return COMMON_NAME.test(name) || !(/[:;,]$/.test(before.trimEnd()) || value.includes(';'));
}
