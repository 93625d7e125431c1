import { lazy } from '../../diagnostics/lazy.js';
import { findLibmimeCharset } from './libmime.js';

// The labels of the WHATWG Encoding Standard and a few that mailers add, without their punctuation. TextDecoder knows
// most of them, but it answers an unknown label with an exception, which is too slow for labels that strangers choose.
const LABELS: Readonly<Record<string, string>> = {
  'utf-8': 'unicode11utf8 unicode20utf8 xunicode20utf8',
  'utf-7': 'unicode11utf7 csunicode11utf7',
  'utf-16be': 'unicodefffe',
  'utf-16le': 'csunicode iso10646ucs2 ucs2 unicode unicodefeff utf16',
  ibm866: '866 cp866 csibm866',
  'iso-8859-2': 'csisolatin2 isoir101 iso885921987 l2 latin2',
  'iso-8859-3': 'csisolatin3 isoir109 iso885931988 l3 latin3',
  'iso-8859-4': 'csisolatin4 isoir110 iso885941988 l4 latin4',
  'iso-8859-5': 'csisolatincyrillic cyrillic isoir144 iso885951988',
  'iso-8859-6':
    'arabic asmo708 csiso88596e csiso88596i csisolatinarabic ecma114 iso88596e iso88596i isoir127 iso885961987',
  'iso-8859-7': 'csisolatingreek ecma118 elot928 greek greek8 isoir126 iso885971987 suneugreek',
  'iso-8859-8':
    'csiso88598e csiso88598i csisolatinhebrew hebrew iso88598e iso88598i isoir138 iso885981988 logical visual',
  'iso-8859-10': 'csisolatin6 isoir157 l6 latin6',
  'iso-8859-13': 'l7 latin7 isoir179',
  'iso-8859-14': 'l8 latin8 isoir199 isoceltic',
  'iso-8859-15': 'csisolatin9 l9 latin9',
  'iso-8859-16': 'l10 latin10 isoir226',
  'koi8-r': 'cskoi8r cp20866 koi koi8',
  'koi8-u': 'koi8ru',
  macintosh: 'csmacintosh macroman mac xmacroman',
  'x-mac-cyrillic': 'maccyrillic macukraine xmacukrainian',
  'windows-874': 'cp874 win874 dos874 iso885911 tis620',
  'windows-1250': 'cp1250 msee win1250 xcp1250',
  'windows-1251': 'cp1251 mscyrl xcp1251 win1251',
  'windows-1252':
    'ansix341968 ascii cp1252 cp367 csascii ibm367 iso646us msansi win1252 cp819 csisolatin1 ibm819 iso88591 isoir100 iso885911987 l1 latin1 usascii xcp1252',
  'windows-1253': 'cp1253 msgreek win1253 xcp1253',
  'windows-1254': 'cp1254 msturk win1254 csisolatin5 iso88599 isoir148 iso885991989 l5 latin5 xcp1254',
  'windows-1255': 'cp1255 mshebr win1255 xcp1255',
  'windows-1256': 'cp1256 msarab win1256 xcp1256',
  'windows-1257': 'cp1257 winbaltrim win1257 xcp1257',
  'windows-1258': 'cp1258 win1258 xcp1258',
  gb18030: 'chinese cp936 euccn ms936 windows936 csgb2312 csiso58gb231280 gb2312 gb231280 gbk isoir58 xgbk',
  big5: 'big5hkscs cnbig5 cp950 ms950 windows950 csbig5 xxbig5',
  'euc-jp': 'cseucpkdfmtjapanese xeucjp',
  'iso-2022-jp': 'csiso2022jp',
  shift_jis: 'cp932 windows932 csshiftjis ms932 mskanji sjis windows31j xsjis',
  'euc-kr': 'cp949 ms949 cseuckr csksc56011987 isoir149 korean ksc56011987 ksc56011989 ksc5601 windows949',
  'iso-2022-kr': 'csiso2022kr',
};

function withoutPunctuation(label: string): string {
  return label.replace(/[-_.: ]/g, '');
}

const getCharsetsByLabel = /* @__PURE__ */ lazy((): Map<string, string> => {
  const index = new Map<string, string>();
  for (const [charset, labels] of Object.entries(LABELS)) {
    for (const label of [charset, withoutPunctuation(charset), ...labels.split(' ')]) {
      if (label) index.set(label, charset);
    }
  }
  return index;
});

/** Whether a charset that `findCharset` named is one that only libmime decodes. */
export function needsLibmime(charset: string): boolean {
  return !Object.hasOwn(LABELS, charset);
}

/** The charset that a label stands for, or undefined. */
export function findCharset(label: string): string | undefined {
  const charsetsByLabel = getCharsetsByLabel();
  const lowerCase = label.toLowerCase();
  const known = charsetsByLabel.get(lowerCase);
  if (known) return known;
  const bare = withoutPunctuation(lowerCase);
  return charsetsByLabel.get(bare) ?? findLibmimeCharset(bare);
}

/** As `findCharset`, for the label of encoded text. A label of UTF-16 that names no byte order gives `utf-16`. */
export function findTextCharset(label: string): string | undefined {
  const charset = findCharset(label);
  return charset === 'utf-16le' && !/le|feff/i.test(label) ? 'utf-16' : charset;
}
