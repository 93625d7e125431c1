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

/** The charset that a label stands for, or undefined. */
export function findCharset(label: string): string | undefined {
  const bare = label.toLowerCase().replace(/[-_.: ]/g, '');
  if (/^(?:(?:cs)?unicode11)?utf7$/.test(bare)) return 'utf-7';
  if (/^(?:cs)?iso2022kr$/.test(bare)) return 'iso-2022-kr';
  // Mailers use this label for a charset that they do not know; the standard reads it as private-use characters.
  if (bare === 'xuserdefined') return undefined;
  const respelled = ALIASES.get(bare) ?? bare.replace(/^(?:windows|euc|koi8|shift|tis|us|utf)\B/, '$&-');
  for (const spelling of [label, respelled, `cs${bare}`]) {
    try {
      return new TextDecoder(spelling).encoding.replace('gbk', 'gb18030');
    } catch {
      // Not a label; the next spelling may be.
    }
  }
  return undefined;
}
