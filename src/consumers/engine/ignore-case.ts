// All separators are joined into one regex, and Node 20 has no flag for one part of a regex. So a separator with the `i`
// flag is spelled out: `by` becomes `[bB][yY]`.
import { lazy } from '../../diagnostics/lazy.js';

// The name of a group, a character class, an escape or what may be a letter.
const ATOM =
  /\(\?<(?![=!])[^>]*>|\[(?:\\[^]|[^\]\\])*\]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|[^])|[a-zA-Z\x80-\uffff]/g;

const getCasedCharacters = /* @__PURE__ */ lazy(() =>
  Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code))
    .join('')
    .replace(/\P{Cased}+/gu, ''),
);

/** The characters on which the `i` flag changes the atom's answer. The platform decides, so no rule is repeated here. */
function findOtherCases(atom: string): string {
  const [plain = [], flagged = []] = ['g', 'gi'].map((flags) => getCasedCharacters().match(RegExp(atom, flags)) ?? []);
  const [fewer, more] = plain.length < flagged.length ? [new Set(plain), flagged] : [new Set(flagged), plain];
  return more.filter((character) => !fewer.has(character)).join('');
}

function withOtherCases(atom: string): string {
  const others = atom.startsWith('(') ? '' : findOtherCases(atom);
  if (others === '') return atom;
  // A hyphen at the start of a class must not become a range.
  return atom.startsWith('[')
    ? atom.replace(/^(\[\^?)(-?)/, (_, opener: string, hyphen: string) => opener + others + (hyphen && '\\-'))
    : `[${atom}${others}]`;
}

/** A regex source that matches, with no flag, what `source` matches with the `i` flag. It must have no back-reference. */
export function ignoreCase(source: string): string {
  return source.replace(ATOM, withOtherCases);
}
