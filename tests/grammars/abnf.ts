// The syntax of each field as its RFC or its vendor gives it, for a writer: no obsolete forms, and ASCII only.
// It shares no code with the library, so that it can judge what the library writes.
const { raw } = String;

const list = (item, separator) => `${item}(?:${separator} *${item})*`;

// RFC 5322 and RFC 2045
const ATOM = raw`[A-Za-z0-9!#$%&'*+\-/=?^_\x60{|}~]+`;
const DOT_ATOM = raw`${ATOM}(?:\.${ATOM})*`;
const QUOTED_STRING = raw`"(?:[\t \x21\x23-\x5b\x5d-\x7e]|\\[\t -~])*"`;
const COMMENT = raw`\((?:[\t \x21-\x27\x2a-\x5b\x5d-\x7e]|\\[\t -~])*\)`;
const ADDR_SPEC = raw`(?:${DOT_ATOM}|${QUOTED_STRING})@(?:${DOT_ATOM}|\[[\x21-\x5a\x5e-\x7e]*\])`;
const DATE_TIME = raw`(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), \d\d? [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d [+-]\d{4}`;
const TOKEN = raw`(?:(?![()<>@,;:\\"/\[\]?=])[!-~])+`;

// RFC 7208 section 9.1
const SPF_PAIR = raw`[A-Za-z][A-Za-z0-9_.-]*=(?:${DOT_ATOM}|${QUOTED_STRING})`;

// RFC 3282
const LANGUAGE_TAG = '[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8})*';
const QVALUE = raw`(?:0(?:\.\d{0,3})?|1(?:\.0{0,3})?)`;

// RFC 6533 section 3
const HEXPOINT = '(?:20|2B|3D|5C|[89A-F]H|[1-9A-F]HH|[1-9A-CEF]HHH|D[0-7]HH|[1-9A-F]H{4}|10H{4})'.replaceAll(
  'H',
  '[0-9A-F]',
);
const XTEXT = raw`(?:[\x21-\x2a\x2c-\x3c\x3e-\x5b\x5d-\x7e]|\\x\{${HEXPOINT}\})+`;

const DECIMAL = raw`-?\d+(?:\.\d+)?`;
const RULE = raw`[^\s",;=()\[\]]+`;

const SYNTAX = {
  'Received-SPF': `(?:pass|fail|softfail|neutral|none|temperror|permerror)(?: ${COMMENT})?(?: ${list(SPF_PAIR, ';')})?`,
  'Auto-Submitted': `${TOKEN}(?:; *${TOKEN}=(?:${TOKEN}|${QUOTED_STRING}))*`,
  'X-Spam-Status': `(?:Yes|No),(?: score=${DECIMAL})?(?: required=${DECIMAL})? tests=${list(RULE, ',')}`,
  'X-Spamd-Result': raw`default: (?:True|False) \[${DECIMAL} / ${DECIMAL}\](?:; ${RULE})*`,
  'X-Microsoft-Antispam': '(?: ?[^a-z:; ]+:[^;]*;)*',
  'Content-Language': list(LANGUAGE_TAG, ','),
  'Accept-Language': list(raw`(?:${LANGUAGE_TAG}|\*)(?:; *q=${QVALUE})?`, ','),
  'X-Priority': '[1-5]',
  Importance: 'low|normal|high',
  Priority: 'normal|non-urgent|urgent',
  Autocrypt: `addr=(?=[^;]+;)${ADDR_SPEC}; (?:prefer-encrypt=mutual; )?keydata=[A-Za-z0-9+/ ]+[= ]*`,
  'X-Originating-IP': '[0-9a-fA-F.:]+',
  'Final-Recipient': raw`utf-8; ${XTEXT}|(?!utf-8;)${ATOM}; [\t -~]+`,
  'Require-Recipient-Valid-Since': `${ADDR_SPEC}; ${DATE_TIME}`,
};

/** Matches the whole unfolded value of a valid field. */
export const syntaxOf = (name) => new RegExp(`^(?:${SYNTAX[name]})$`);
