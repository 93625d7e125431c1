import { decodeWords } from 'mime-header-parser';

// This syllable is in CP949, but not in the EUC-KR that Node knows.
console.log(decodeWords('=?ks_c_5601-1987?b?jGM=?='));
