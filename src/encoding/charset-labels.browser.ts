// Takes the place of charset-labels.ts in the browser build, where TextDecoder has the table already.

// Labels that mailers add, without their punctuation, and a standard one for each.
const ALIASES = new Map([
  ['cp874', 'dos-874'],
  ['cp932', 'sjis'],
  ['cp936', 'gbk'],
  ['cp949', 'korean'],
  ['cp950', 'big5'],
  ['latin9', 'l9'],
  ['win1251', 'cp1251'],
]);

const BEFORE_HYPHEN = /^(?:windows|euc|koi8|shift|tis|us|utf)/;
// The standard has these without punctuation only after "cs".
const KNOWN_WITH_CS = /^(?:iso2022|ksc56011987)/;

/** The charset that a label stands for, or undefined. */
export function findCharset(label: string): string | undefined {
  const bare = label.toLowerCase().replace(/[-_.: ]/g, '');
  if (/^(?:(?:cs)?unicode11)?utf7$/.test(bare)) return 'utf-7';
  if (/^(?:cs)?iso2022kr$/.test(bare)) return 'iso-2022-kr';
  // Mailers use this label for a charset that they do not know; the standard reads it as private-use characters.
  if (bare === 'xuserdefined') return undefined;
  const respelled = ALIASES.get(bare) ?? bare.replace(BEFORE_HYPHEN, '$&-').replace(KNOWN_WITH_CS, 'cs$&');
  // A wrong label costs an exception, so no spelling is tried twice.
  for (const spelling of new Set([label, respelled])) {
    try {
      return new TextDecoder(spelling).encoding.replace('gbk', 'gb18030');
    } catch {
      // Not a label; the next spelling may be.
    }
  }
  return undefined;
}
