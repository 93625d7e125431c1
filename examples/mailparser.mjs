// Lets mailparser read the body, and reads the headers with this library.
import { readFileSync } from 'node:fs';
import { simpleParser } from 'mailparser';
import { parseHeaders } from 'mime-header-parser';

const mail = await simpleParser(readFileSync(process.argv[2] ?? new URL('message.eml', import.meta.url)));

// Each of `headerLines` holds the bytes of a field as Latin-1 text, so turn it back into bytes.
const headers = parseHeaders(Buffer.from(mail.headerLines.map(({ line }) => line).join('\r\n'), 'latin1'));

const from = headers.get('From')?.mailboxes[0];
const repairs = [...headers].flatMap(({ name, defects }) => defects.map(({ code }) => `${name}: ${code}`));
console.log(
  JSON.stringify({
    name: from?.name,
    email: from?.email,
    subject: headers.get('Subject')?.text,
    repairs,
    body: mail.text,
  }),
);
