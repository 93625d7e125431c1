// A notice may quote the subject of the returned message. An answer gets passed around, so it must not.
import { subjectOf } from '../../mail/fields.js';
import type { AnyHeaderBlock } from '../../mail/index.js';
import { withSingleSpaces } from '../../mail/subject-prefixes.js';

const LABEL = String.raw`\b(?:subject|(?:en)?titled|betreff|objet|asunto)\b[^:"“'\n]{0,30}`;
// `Subject: Lunch`, or `with the subject "Lunch"`.
const QUOTED_SUBJECT = new RegExp(String.raw`${LABEL}(?::?\s{0,80}["“']([^\n]{1,1000})["”']|:\s{0,80}(\S.*))`, 'gi');
const MAX_SUBJECTS = 5;
const IN_A_WORD = /[\w@]/;

/** Makes a function that replaces the returned subject with "…" in words from a notice. */
export function hideSubject(notice: string, original: AnyHeaderBlock | null): (words: string) => string {
  const inNotice = Array.from(notice.matchAll(QUOTED_SUBJECT), ([, inQuotes, toLineEnd]) => inQuotes ?? toLineEnd);
  const subjects = [original && subjectOf(original), ...inNotice.slice(0, MAX_SUBJECTS)].flatMap(
    (subject) => withSingleSpaces(subject ?? '') || [],
  );
  // The subject "test" must leave test@example.org alone.
  const hide = (text: string, subject: string): string =>
    text.replaceAll(subject, (_, start: number) =>
      IN_A_WORD.test(text.charAt(start - 1) + text.charAt(start + subject.length)) ? subject : '…',
    );
  return (words) => subjects.reduce(hide, words);
}
