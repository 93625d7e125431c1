import { createHeaderParser, parseAddressList } from 'mime-header-parser';
import * as s from 'mime-header-parser/syntax';

const to = parseAddressList('=?UTF-8?Q?Zo=C3=AB?= <zoe@example.org>, Lund, Bo <bo@example.com>');
for (const { name, email } of to.mailboxes) console.log(name, '|', email);
for (const { code, start, end } of to.defects) console.log(code, 'at', to.raw.slice(start, end));

// A grammar of your own, which reads and writes.
const due = s.grammar('due', { owner: s.address, by: s.after(';', s.date) });
const { parseHeader } = createHeaderParser({ grammars: { 'X-Due': due } });
console.log(parseHeader('X-Due', 'Ann <ann@example.com>; 5 Jun 2024 09:00 +0200').by);
