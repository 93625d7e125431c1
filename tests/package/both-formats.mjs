import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as imported from 'mime-header-parser';
import { Rfc822AddressesParser } from 'mime-header-parser/compat';
import { moreGrammars } from 'mime-header-parser/grammars';
import { parseDeliveryStatus, replyHeaders } from 'mime-header-parser/mail';
import * as s from 'mime-header-parser/syntax';

const require = createRequire(import.meta.url);
const required = require('mime-header-parser');

for (const subpath of Object.keys(require('mime-header-parser/package.json').exports).filter(
  (key) => !key.endsWith('.json'),
)) {
  const entry = `mime-header-parser${subpath.slice(1)}`;
  assert.deepEqual({ ...(await import(entry)) }, { ...require(entry) });
}
assert.ok(required.parseAddressList('a@x.test').mailboxes[0] instanceof imported.AddressPart);
assert.throws(() => new Rfc822AddressesParser('"open').parseAddressList(), required.HeaderSyntaxError);
assert.equal(require('mime-header-parser/compat').Rfc822AddressesParser, Rfc822AddressesParser);
assert.deepEqual(
  Object.keys(require.cache).filter((file) => file.includes('libmime')),
  [],
);
assert.equal(imported.decodeWords('=?ks_c_5601-1987?b?jGM=?='), '똠');

const parser = required.createHeaderParser({ grammars: { ...moreGrammars, X: s.grammar('x', { to: s.address }) } });
const { headers } = await parser.readHeaders(
  new Blob([
    parser.editHeaders('From: a@x.test\n\n').set('X', { to: 'b@x.test' }).set('Priority', { priority: 'low' }).finish(),
  ]),
);
assert.ok(headers.get('X').to instanceof imported.AddressPart);
assert.equal(headers.get('Priority').priority, 'low');
assert.deepEqual(replyHeaders(headers).to, [{ name: '', address: 'a@x.test' }]);
const [recipient] = parseDeliveryStatus('Final-Recipient: rfc822; b@x.test\nTo: a@x.test').recipients;
assert.ok(recipient.headers.get('To').mailboxes[0] instanceof imported.AddressPart);
console.log('ok');
