// A domain with letters outside ASCII can look like another domain, so people get to see both of its spellings.
import { MAX_DOMAIN_LENGTH, toAsciiDomain } from '../encoding/idna.js';
import { decodeLabel } from '../encoding/idna-unicode.js';
import { isAscii } from '../encoding/syntax.js';
import { listOf, quoted, say, type Wording } from './wording.js';

// prettier-ignore
const SCRIPT_NAMES = [
  'Latin', 'Cyrillic', 'Greek', 'Armenian', 'Georgian', 'Cherokee', 'Coptic', 'Hebrew', 'Arabic', 'Ethiopic', 'Devanagari',
  'Bengali', 'Gurmukhi', 'Gujarati', 'Oriya', 'Tamil', 'Telugu', 'Kannada', 'Malayalam', 'Sinhala', 'Thai', 'Lao', 'Tibetan',
  'Myanmar', 'Khmer', 'Lisu',
];
const SCRIPTS: readonly (readonly [string, RegExp])[] = [
  ...SCRIPT_NAMES.map((name) => [name, new RegExp(`\\p{sc=${name}}`, 'u')] as const),
  // Japanese and Korean need several scripts in one word.
  ['East Asian', /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}]/u],
];
const LETTER_OF_A_SCRIPT = /(?!\p{sc=Common}|\p{sc=Inherited})\p{L}/gu;

function findScripts(label: string): string[] {
  const letters = label.match(LETTER_OF_A_SCRIPT) ?? [];
  return [...new Set(letters.map((letter) => SCRIPTS.find(([, script]) => script.test(letter))?.[0] ?? 'other'))];
}

/** Whether a domain has characters outside ASCII, or a label that starts with `xn--`. */
export function isInternational(domain: string): boolean {
  return !isAscii(domain) || /(?:^|\.)xn--/i.test(domain);
}

/** A text that is too long to be a domain is left alone, so that comparing it stays cheap. */
function normalize(domain: string): string {
  if (domain.length > MAX_DOMAIN_LENGTH) return domain;
  return (toAsciiDomain(domain) ?? domain).toLowerCase().replace(/\.$/, '');
}

const HOST_NAME = /^[\w-]+(?:\.[\w-]+)*$/;

/** What one domain is to another. `example.org` is a parent of `mail.example.org`, and `org` is its top level. */
export type Relation = 'same' | 'parent' | 'top-level' | 'subdomain' | 'other';

/** Tells what any domain is to this one. It converts this one only once, because a header can hold thousands of others. */
export function compareWith(domain: string): (other: string) => Relation {
  const own = normalize(domain);
  // A text such as "bank.example/.evil.example" ends like a domain, but has no parent.
  const isDomain = own.length <= MAX_DOMAIN_LENGTH && HOST_NAME.test(own);
  return (spelling) => {
    const other = normalize(spelling);
    if (other === own) return 'same';
    if (!isDomain) return 'other';
    if (own.endsWith(`.${other}`)) return other.includes('.') ? 'parent' : 'top-level';
    return other.endsWith(`.${own}`) ? 'subdomain' : 'other';
  };
}

/** What a reader should know of a domain: its other spelling, and a mix of scripts. Empty for a plain ASCII domain. */
export function noteOnDomain(domain: string): Wording {
  if (domain.length > MAX_DOMAIN_LENGTH || !isInternational(domain)) return [];
  const labels = domain.split('.').map((label) => decodeLabel(label) ?? label);
  const spellings = new Set([labels.join('.'), toAsciiDomain(domain) ?? domain]);
  spellings.delete(domain);
  const mix = labels.map(findScripts).find((scripts) => scripts.length > 1);
  const notes = [
    ...(spellings.size > 0 ? [say`also spelled ${listOf([...spellings].map(quoted))}`] : []),
    ...(mix ? [say`one label mixes ${listOf(mix.map((script) => [script]))} letters`] : []),
  ];
  return notes.flatMap((note, index) => [index === 0 ? ' (' : '; ', ...note, index === notes.length - 1 ? ')' : '']);
}

/** A host, a domain or an address, with the note on its domain. Quotes keep a name with spaces from posing as our words. */
export function showName(name: string): Wording {
  const domain = name.slice(name.lastIndexOf('@') + 1);
  return say`${/\s/.test(name) ? say`"${quoted(name)}"` : quoted(name)}${noteOnDomain(domain)}`;
}
