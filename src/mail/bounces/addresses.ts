// Finds e-mail addresses in running text, where no grammar says how they are delimited.

// Outside angle brackets, letters of other scripts would glue an address to the words around it.
const LETTER = String.raw`\w\p{sc=Latin}`;
// Exchange writes "SMTP=ann@example.org" inside an X.400 address.
const START = String.raw`(?:(?<![${LETTER}/?.%+=&-])(?!(?:SMTP|smtp)=)|(?<=:(?:SMTP|smtp)=))`;
const LOCAL_PART = String.raw`"[^"@\n]{1,64}"|${START}[${LETTER}][${LETTER}.%+=&'#$!*~^/-]{0,127}`;
const DOMAIN = String.raw`[${LETTER}][${LETTER}-]{0,62}(?:\.[${LETTER}-]{1,63}){0,20}`;
const IN_BRACKETS = String.raw`(?<=<)[^\s<>@:;,"|/]{1,128}@[^\s<>@:;,]{1,255}(?=>)`;

/** Matches every address in a text. */
export const ADDRESS = new RegExp(`${IN_BRACKETS}|(?:${LOCAL_PART})@${DOMAIN}`, 'gu');

/** Whether a recipient in a report is an e-mail address, rather than a path, a command or a bare name. */
export function isAddress(text: string | null): text is string {
  return text !== null && text.indexOf('@') > 0 && !/^"?(?:\||\/(?!\w+=))/.test(text);
}

/** The text after the last "@", in lower case. */
export function domainOf(address: string): string {
  return address.slice(address.lastIndexOf('@') + 1).toLowerCase();
}

/** The addresses in a text, in lower case. */
export function addressesIn(text: string): string[] {
  return text.includes('@') ? (text.toLowerCase().match(ADDRESS) ?? []) : [];
}
