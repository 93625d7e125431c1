import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as imported from 'mime-header-parser';
import { Rfc822AddressesParser } from 'mime-header-parser/compat';

const require = createRequire(import.meta.url);
const required = require('mime-header-parser');

assert.deepEqual(Object.keys(imported), Object.keys(required).sort());
assert.ok(required.parseAddressList('a@x.test').mailboxes[0] instanceof imported.AddressPart);
assert.throws(() => new Rfc822AddressesParser('"open').parseAddressList(), required.HeaderSyntaxError);
assert.equal(require('mime-header-parser/compat').Rfc822AddressesParser, Rfc822AddressesParser);
assert.deepEqual(
  Object.keys(require.cache).filter((file) => file.includes('libmime')),
  [],
);
assert.equal(imported.decodeWords('=?ks_c_5601-1987?b?jGM=?='), '똠');
console.log('ok');
