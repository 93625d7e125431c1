// A grammar for a field of one's own: a relay notes, for each recipient, the reply that it got.
import { createHeaderParser } from 'mime-header-parser';
import * as s from 'mime-header-parser/syntax';

const attempt = s.record({ to: s.address, code: s.enclosed('[', ']', s.number), reason: s.optional(s.text) });
const delivery = s.grammar('delivery', { attempts: s.list(attempt, { separator: ';' }) });
const { parseHeader, formatHeader } = createHeaderParser({ grammars: { 'X-Delivery': delivery } });

// A bad piece is null and has a defect; the rest is still read.
const header = parseHeader('X-Delivery', 'Ann <ann@example.com> [550] over quota; bo@example.org [later] no answer');
for (const { to, code, reason } of header.attempts) console.log(to.email, code, reason);
for (const { code, start, end } of header.defects) console.log(code, 'at', header.raw.slice(start, end));

// The same description writes, and quotes what would be syntax.
const retry = { to: { name: 'Cy', email: 'cy@example.net' }, code: 451, reason: 'try; again' };
console.log(formatHeader('X-Delivery', { attempts: [retry] }));
