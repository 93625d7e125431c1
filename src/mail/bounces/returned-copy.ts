// Finds where a notice ends and the copy of the returned message begins.
import { tellsOfTrouble } from './wording.js';

/** A text, cut at the start of the returned copy. */
export interface SplitText {
  readonly above: string;
  readonly hasCopy: boolean;
  /** The header of the copy. */
  readonly header: string | null;
}

const COPY = String.raw`(?:\b(?:original|returned|unsent|undelivered|bounced) (?:e-?mail|mail|message|headers?)|\bcopy\b|\bmessage (?:headers?|text|body|contents?|reads|follows)|\bheaders? (?:of|follows?))`;
// "--- Original message ---" or "Message headers follow.", but not "The original message was received at noon".
const RULED_HEADING = new RegExp(String.raw`^[\s|]*[-=*_#]{2}.*${COPY}`, 'i');
const PLAIN_HEADING = new RegExp(
  String.raw`(?<!following (?:address|recipient).*)${COPY}(?:(?!following|recipient|address|error|reason)[^.@])*(?::|\b(?:follows?|below)\.?)\s*$|^\s*below .*${COPY}`,
  'i',
);
// "A copy is attached below." or "Original message:" may also stand above the list of recipients.
const MAY_INTRODUCE = /^(?!content-|below|.*follow)\s*\w/i;
const PART_HEADING = /^content-type:\s*(?:message|text)\/(?:rfc822|global(?!-delivery))/i;
const MAX_HEADING_LENGTH = 200;

const FIELD = /^[\w-]+:/;
// These fields are in a real header only. A notice may quote the others to say which message it means.
const TRACE_FIELD = /^(?:received: *(?:from|by|\()|(?:return-path|delivered-to|dkim-signature|x-received|arc-seal):)/i;
const MESSAGE_FIELD = /^(?:received|return-path|from|to|subject|date|message-id):/im;
const MARGIN = /^[ \t>|]*/;
// Between a heading and the header there may be a rule, a boundary, or the header of a MIME part.
const FILLER = /^(?:[\s\W_]*$|--|content-[\w-]+:|mime-version:|[ \t]+[\w-]+=|>?From )/i;

const marginOf = (line: string): string => MARGIN.exec(line)?.[0] ?? '';

function isHeading(line: string): boolean {
  return (
    line.length < MAX_HEADING_LENGTH && [RULED_HEADING, PLAIN_HEADING, PART_HEADING].some((form) => form.test(line))
  );
}

/** The lines from `start` down to a blank line, without the margin that quotes or indents them. */
function takeParagraph(lines: readonly string[], start: number): string[] {
  const margin = marginOf(lines[start] ?? '');
  let end = start;
  while (lines[end]?.startsWith(margin) && lines[end]?.slice(margin.length).trim()) end++;
  return lines.slice(start, end).map((line) => line.slice(margin.length));
}

function headerAt(lines: readonly string[], from: number): string | null {
  let start = from;
  while (start < lines.length && FILLER.test(lines[start] ?? '')) start++;
  const header = takeParagraph(lines, start).join('\n');
  return FIELD.test(header) && MESSAGE_FIELD.test(header) ? `${header}\n` : null;
}

/** A heading may take several lines. */
function headerBelow(lines: readonly string[], heading: number): string | null {
  const nearby = lines.slice(heading + 1, heading + 5);
  const gap = nearby.findIndex((line) => FIELD.test(line));
  return headerAt(lines, heading + 1) ?? (gap > 0 ? headerAt(lines, heading + 1 + gap) : null);
}

/** The header that a text starts with, or null. */
export function findHeader(text: string): string | null {
  return headerAt(text.split('\n'), 0);
}

/** Whether a sender and a second field of a message stand in the next few lines. */
function startsShortHeader(lines: readonly string[], index: number): boolean {
  if (!MESSAGE_FIELD.test(lines[index] ?? '')) return false;
  const fields = takeParagraph(lines.slice(index, index + 10), 0).filter((line) => MESSAGE_FIELD.test(line));
  return fields.length > 1 && fields.some((line) => /^(?:from|message-id):/i.test(line));
}

/** Where the run of fields starts that has a line at `index`. A folded line belongs to the field above it. */
function findFirstField(lines: readonly string[], index: number): number {
  let first = index;
  for (let above = index - 1; /^(?:[\w-]+:|[ \t]+\S)/.test(lines[above] ?? ''); above--) {
    if (MESSAGE_FIELD.test(lines[above] ?? '') || /^x-[\w-]+:/i.test(lines[above] ?? '')) first = above;
  }
  return first;
}

/** Cuts a text at a heading that announces the copy, or else at the copy's header. */
export function splitAtCopy(text: string): SplitText {
  const lines = text.split(/\r{0,2}\n|\r/);
  const cut = (end: number, header: string | null): SplitText => ({
    above: lines.slice(0, end).join('\n'),
    hasCopy: true,
    header,
  });
  // Until the notice has said what is wrong, a few fields only introduce it, as in "Your message: From: ...".
  let hasNews = false;
  let isIntroduced = false;
  let hasAddress = false;
  for (const [index, line] of lines.entries()) {
    if (
      TRACE_FIELD.test(line.slice(marginOf(line).length)) ||
      ((hasNews || !isIntroduced) && startsShortHeader(lines, index))
    ) {
      const first = marginOf(line) === '' ? findFirstField(lines, index) : index;
      return cut(first, headerAt(lines, first));
    }
    if (isHeading(line) && (hasAddress || !MAY_INTRODUCE.test(line) || (hasNews && line.trimEnd().endsWith(':'))))
      return cut(index, headerBelow(lines, index));
    if (MESSAGE_FIELD.test(line.trim())) continue;
    isIntroduced ||= /\byour? (?:message|(?:e-?)?mail|sent)\b/i.test(line);
    hasAddress ||= line.includes('@');
    hasNews ||= hasAddress || tellsOfTrouble(line);
  }
  return { above: text, hasCopy: false, header: null };
}
