// How a notice or a subject says that a delivery has failed or is late.

/** One regex from a list of phrases. A space in a phrase stands for any white space. */
export function anyOf(...phrases: string[]): RegExp {
  return new RegExp(phrases.join('|').replaceAll(' ', String.raw`\s{1,20}`), 'i');
}

/** The code that starts a server's refusal, such as 550. */
export const REPLY_CODE = /(?<![\w.:/=+-])[45][0-7]\d(?=[ :-]|$)(?![ -](?:bytes|seconds|minutes|hours|\d{3}-))/;

const NOT = String.raw`(?:not|n['’]t|unable to|failed to)(?: (?:yet|be|been|being|able to|successfully))* `;

const FAILURE = anyOf(
  String.raw`${NOT}(?:deliver|reach the|reached|(?:send|receive|forward|process) (?:your|the|this) (?:e-?mail|mail|message)|find (?:the )?(?:user|recipient))`,
  'undeliver|non-?delivery|returned (?:mail|to sender)|has been returned',
  String.raw`\bdel[ie]very\b[^!?]{0,120}?\b(?:fail|abort|error|problem|unsuccessful)`,
  String.raw`(?:error|trouble|problem|fail)[^.!?]{0,40}?\bdeliver`,
  '(?:permanent|fatal) (?:error|failure)|failed (?:address|recipient)',
  String.raw`(?:message|mail|recipients?|address(?:es|\(es\))?)(?: to \S{1,200})? (?:(?:was|were|has|have|been|automatically) ){0,3}(?:failed|rejected|refused|bounced)`,
  '(?:unknown|invalid|no such) (?:local )?(?:user|recipient|mailbox)|user unknown',
  'unzustellbar|nicht zugestellt|non remis|pas pu être (?:remis|distribué)|no se (?:ha )?p[ou][a-z]+ entregar',
);

const DELAY = anyOf(
  'warning (?:message )?only|(?:only|just) a warning',
  String.raw`(?:has|have|is|was|been|delivery)(?: to \S{1,200})? delayed`,
  'not yet been delivered|not been delivered yet|still (?:undelivered|being retried|trying)',
  String.raw`will (?:be retried|retry|(?:keep|continue)(?: to)? (?:try|retry|attempt)|try [^.]{0,20}again)`,
  'attempts will continue|transient non-fatal',
);

const FOR_GOOD = anyOf('(?<!not a )permanent (?:fatal )?(?:error|failure)|failed permanently|given up');

// A subject often goes on with that of the returned message, so only its start counts.
const DELAY_SUBJECT =
  /^(?:warning\b(?!.*unknown)|delayed mail|[^:]{0,40}(?:delivery|mail|message|notification)\W+delay)/i;
const FAILURE_SUBJECT = anyOf(
  String.raw`^[^:]{0,40}(?:undeliver|non-?deliver|returned (?:e-?)?mail|failure notice|unzustellbar|non remis)`,
  String.raw`^[^:]{0,40}(?:(?:delivery|mail|message)\b[^:]{0,30}(?:fail|error|returned)|${NOT}deliver)`,
  '^(?:failed (?:mail|message|delivery)|delivery [^:]{0,25}: (?:delivery has )?(?:fail|error))',
);

// qmail and its heirs head each failure with `<ann@example.org>:`, in any language.
const HINT = /\b(?:err(?:or|eur)|fail|fehler|unable|could not|cannot|rejected|returned)|^<[^\s<>]+>:$/im;
const QUOTED_SUBJECT = /(^[ \t]*(?:the )?subject\b:?).*|(\bsubject:?) {0,2}"[^"\n]{0,200}"/gim;

/** A notice may quote the subject of the returned message. Those are the sender's words, not the server's. */
export function withoutSubject(notice: string): string {
  return notice.replace(QUOTED_SUBJECT, '$1$2 …');
}

/** Whether a text says that a delivery has failed or is delayed. */
export function tellsOfTrouble(text: string): boolean {
  return FAILURE.test(text) || DELAY.test(text);
}

/** A looser test than `tellsOfTrouble`, for a text that is known to come from a mail server. */
export function hintsAtTrouble(text: string): boolean {
  return HINT.test(text) || REPLY_CODE.test(text);
}

/** Whether a subject starts as that of a bounce does. */
export function subjectTellsOfTrouble(subject: string): boolean {
  return FAILURE_SUBJECT.test(subject) || DELAY_SUBJECT.test(subject);
}

/** Whether a text says that a delivery went well. */
export function tellsOfSuccess(text: string): boolean {
  return /\bsuccessful|\b(?:was|has been) (?:delivered|relayed|read)\b/i.test(text) && !tellsOfTrouble(text);
}

/**
 * Makes a test for whether the server still tries to reach the address at some offset of a notice. A notice may list
 * failures under one heading and delays under another.
 */
export function createDelayTest(notice: string, subject: string): (offset: number) => boolean {
  const delay = notice.search(DELAY);
  const forGood = notice.search(FOR_GOOD);
  if (delay < 0) return () => forGood < 0 && DELAY_SUBJECT.test(subject);
  return (offset) => forGood < 0 || forGood > offset || (forGood < delay && delay < offset);
}
