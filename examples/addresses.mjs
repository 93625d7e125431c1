import { parseAddressList } from 'mime-header-parser';

const to = parseAddressList('=?UTF-8?Q?Zo=C3=AB?= <zoe@example.org>, Lund, Bo <bo@example.com>');
for (const { name, email } of to.mailboxes) console.log(name, '|', email);
for (const { code, start, end } of to.defects) console.log(code, 'at', to.raw.slice(start, end));
