// A notice may quote the subject of the returned message. An answer gets passed around, so it must not.
import { subjectOf } from '../../mail/fields.js';
import type { AnyHeaderBlock } from '../../mail/index.js';
import { withSingleSpaces } from '../../mail/subject-prefixes.js';

const LABEL = String.raw`\b(?:subject|(?:en)?titled|betreff|objet|asunto)\b[^:"“'\n]{0,30}`;
const IN_QUOTES = String.raw`["“'](.{1,1000}?)["”'](?!\w)`;
// `Subject: Lunch`, `with the subject "Lunch"` or `your message "Lunch"`.
const QUOTED_SUBJECT = new RegExp(
  String.raw`${LABEL}:\s{0,80}(\S.*)|(?:${LABEL}|\byour (?:message|e?-?mail) )${IN_QUOTES}`,
  'gi',
);
const MAX_SUBJECTS = 5;
const WORD_BEFORE = /[\w@]$|\w[.-]$/;
const WORD_AFTER = /^[\w@]|^[.-]\w/;

/** Makes a function that replaces the returned subject with "…" in words from a notice. */
export function hideSubject(notice: string, original: AnyHeaderBlock | null): (words: string) => string {
  const inNotice = Array.from(notice.matchAll(QUOTED_SUBJECT), ([, toLineEnd, inQuotes]) => toLineEnd ?? inQuotes);
  const subjects = [original && subjectOf(original), ...inNotice.slice(0, MAX_SUBJECTS)].flatMap(
    (subject) => withSingleSpaces(subject ?? '') || [],
  );
  // The subject "test" must leave test@example.org alone.
  const hide = (text: string, subject: string): string =>
    text.replaceAll(subject, (_, start: number) => {
      const end = start + subject.length;
      const isInWord =
        WORD_BEFORE.test(text.slice(Math.max(0, start - 2), start)) || WORD_AFTER.test(text.slice(end, end + 2));
      return isInWord ? subject : '…';
    });
  return (words) => subjects.reduce(hide, words);
}
