// Inputs of kinds that the corpus of 2002 has too few of. They are the same in every run.
import iconv from 'iconv-lite';

/** Gives the text a string of its own. A joined string would be flattened on the first contestant's time. */
const flatten = (text) => Buffer.from(text, 'latin1').toString('latin1');

const toQ = (bytes) =>
  bytes
    .toString('latin1')
    .replace(/[^a-z\d ]/gi, (byte) => `=${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`)
    .replaceAll(' ', '_');

/** ISO-2022-JP is EUC-JP without the high bit, with an escape at each change between ASCII and Japanese. */
function toIso2022Jp(text) {
  const shift = (run) => `\x1b$B${Buffer.from(Buffer.from(run, 'latin1').map((byte) => byte & 0x7f))}\x1b(B`;
  const eucJp = iconv.encode(text, 'euc-jp').toString('latin1');
  return Buffer.from(eucJp.replace(/[\x80-\xff]+/g, shift), 'latin1');
}

function encodeWord(text, charset, encoding) {
  const bytes = /2022/.test(charset) ? toIso2022Jp(text) : iconv.encode(text, charset);
  return `=?${charset}?${encoding}?${encoding === 'B' ? bytes.toString('base64') : toQ(bytes)}?=`;
}

/** The text as folded words of at most 75 characters. */
function encodeWords(text, charset, encoding) {
  const lines = [''];
  for (const character of text) {
    if (encodeWord(lines.at(-1) + character, charset, encoding).length > 75) lines.push('');
    lines[lines.length - 1] += character;
  }
  return lines.map((line) => encodeWord(line, charset, encoding)).join('\r\n ');
}

const JAPANESE = [
  '会議のご案内',
  '【重要】ご注文いただいた商品の発送が完了いたしました',
  '明日の打ち合わせの資料をお送りします。ご確認のうえ、ご返信ください',
];
const RUSSIAN = [
  'Счёт за май',
  'Ваш заказ отправлен и скоро прибудет',
  'Напоминание о встрече в четверг и список вопросов',
];
const FRENCH = [
  'Réunion de février',
  'Votre commande a été expédiée et sera livrée dès mercredi',
  'Dernière journée pour profiter de nos offres de fin d’année, jusqu’à minuit',
];
const GERMAN = [
  'Grüße aus Köln',
  'Bestätigung Ihrer Anmeldung für die Prüfung im März',
  'Änderung der Öffnungszeiten für die Geschäftsstelle in Düsseldorf während der Feiertage',
];

// Seven in ten subjects are UTF-8, and two in ten are ISO-2022-JP.
const SUBJECT_KINDS = [
  [JAPANESE, 'UTF-8', 'B'],
  [JAPANESE, 'utf-8', 'B'],
  [RUSSIAN, 'UTF-8', 'B'],
  [GERMAN, 'utf-8', 'B'],
  [FRENCH, 'UTF-8', 'Q'],
  [GERMAN, 'utf-8', 'Q'],
  [JAPANESE, 'utf-8', 'Q'],
  [JAPANESE, 'ISO-2022-JP', 'B'],
  [JAPANESE, 'iso-2022-jp', 'B'],
  [GERMAN, 'iso-8859-15', 'Q'],
];

// The kinds of damage in real subjects. Each takes the arguments of `encodeWords`.
const DAMAGES = [
  // The mailer encodes the NUL or the line break that ends its string.
  (text, ...how) => encodeWords(`${text}\0`, ...how),
  (text, ...how) => encodeWords(`${text}\n`, ...how),
  // One "=" too many ends each word.
  (text, charset) => encodeWords(text, charset, 'B').replace(/\?=(?=\r|$)/g, '=?='),
  // The label names another charset than that of the bytes.
  (text, charset, encoding) => {
    const actual = /[\u3000-\u9fff]/.test(text) ? 'shift_jis' : /[а-я]/.test(text) ? 'windows-1251' : 'windows-1252';
    return encodeWords(text, actual, encoding).replaceAll(actual, /2022/.test(charset) ? charset : 'UTF-8');
  },
];

/** A subject of one to five folded encoded words. Every seventh has `Re:` in front, and one in ten is damaged. */
export function encodedSubject(index) {
  const kind = index % SUBJECT_KINDS.length;
  const round = Math.floor(index / SUBJECT_KINDS.length);
  const [texts, charset, encoding] = SUBJECT_KINDS[kind];
  // Each round damages another kind of subject, and every ten rounds the damage changes.
  const encode = kind === round % 10 ? DAMAGES[Math.floor(round / 10) % DAMAGES.length] : encodeWords;
  const words = encode(`${texts[index % texts.length]} ${index}`, charset, encoding);
  return flatten(index % 7 === 0 ? `Re: ${words}` : words);
}

const HOPS = [
  (n, ip) =>
    `from out${n}.example.org (out${n}.example.org [${ip}])\r\n\t(using TLSv1.3 with cipher TLS_AES_256_GCM_SHA384 (256/256 bits))\r\n\t(No client certificate requested)\r\n\tby mx.example.com (Postfix) with ESMTPS id 4VtQ${n}z9sWc\r\n\tfor <user.${n}@example.com>;`,
  (n) => `by 2002:a05:6a10:9f4c:b0:55c:2f1e:${n} with SMTP id e12csp${n}pxb;\r\n       `,
  (n, ip) =>
    `from mail-${n}.example.net (mail-${n}.example.net. [${ip}])\r\n        by mx.example.com with ESMTPS id k7-20020a17si${n}\r\n        for <user.${n}@example.com>\r\n        (version=TLS1_3 cipher=TLS_AES_256_GCM_SHA384 bits=256/256);\r\n       `,
  (n) =>
    `from AM${n}.prod.example.com (2001:db8:20b:46::${n}) by\r\n DB${n}.prod.example.com (2001:db8:10:3::12) with Microsoft SMTP Server\r\n (version=TLS1_2, cipher=TLS_ECDHE_RSA_WITH_AES_256_GCM_SHA384) id 15.20.7633.21\r\n via Frontend Transport;`,
  (n, ip) =>
    `from [${ip}] (helo=laptop${n})\r\n\tby smtp.example.org with esmtpsa (TLS1.3) tls TLS_AES_128_GCM_SHA256\r\n\t(Exim 4.96) (envelope-from <user.${n}@example.org>) id 1sEm${n}-0003; `,
  (n) => `by out.example.org (Postfix, from userid 1002)\r\n\tid 8C1F${n};`,
];

/** A Received field as Postfix, Gmail, Exchange or Exim writes it today. */
export function modernHop(index) {
  const clauses = HOPS[index % HOPS.length](index, `192.0.2.${index % 256}`);
  const date = new Date(Date.UTC(2024, 5, 5) + index * 3_601_000).toUTCString();
  return flatten(`${clauses} ${date.replace('GMT', index % 2 ? '+0000' : '-0700 (PDT)')}`);
}

/** A mailbox. A third have an encoded name, a third a quoted name and a third a plain name. */
export function modernMailbox(index) {
  const foreign = ['Jörn Käse', 'Zoë Müller', '佐藤 花子', 'Мария Иванова', 'François Lefèvre'][index % 5];
  const encoded = index % 2 ? encodeWord(foreign, 'UTF-8', 'B') : encodeWord(foreign, 'utf-8', 'Q');
  const name = [encoded, `"Reed, Ann ${index}"`, `Bo Lund ${index}`][index % 3];
  return flatten(`${name} <user.${index}@mail.example.com>`);
}

/** A list of two to eight spam rules with their scores. */
export function scoreList(index) {
  const rules = Array.from({ length: 2 + (index % 7) }, (_, rule) => `RULE_${index + rule}=${(rule + 1) / 4}`);
  return flatten(rules.join(', ') + (index % 4 ? '' : ' (very sure)'));
}
