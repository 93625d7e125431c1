import { decodeWords } from 'mime-header-parser';

// Node itself knows only the second: the first is in CP949 but not in EUC-KR, and it lacks ISO-8859-16.
const words = ['=?ks_c_5601-1987?b?jGM=?=', '=?euc-kr?b?x9GxuQ==?=', '=?iso-8859-16?q?=AA?='];
console.log(words.map((word) => decodeWords(word)).join(' '), typeof globalThis.require);
