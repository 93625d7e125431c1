// Each contestant parses one input, reads every result, and returns the total length of what it read.
import addressparser from 'addressparser';
import emailjs from 'emailjs-addressparser';
import libmime from 'libmime';
import { simpleParser } from 'mailparser';
import nodemailer from 'nodemailer/lib/addressparser';
import PostalMime, { addressParser, decodeWords as postalDecodeWords } from 'postal-mime';
import {
  AddressConsumer,
  CommentConsumer,
  createHeaderParser,
  decodeWords,
  parseAddressList,
  parseHeader,
  parseHeaders,
} from '../dist/index.mjs';

function readOurs(header) {
  let length = 0;
  for (const { name, email } of header?.mailboxes ?? []) length += name.length + email.length;
  return length;
}

// The peers that leave names encoded get the faster of the two decoders, and only where a name needs it.
function readPeers(entries, decodes) {
  let length = 0;
  for (const { name = '', address = '', group } of entries) {
    length += (decodes && name.includes('=?') ? postalDecodeWords(name) : name).length + address.length;
    if (group) length += readPeers(group, decodes);
  }
  return length;
}

function readParameters({ value, params }) {
  let length = value.length;
  for (const key in params) length += params[key].length;
  return length;
}

// A replaced AddressConsumer sees every value, so this one measures the tree with no shortcut at all.
const withOwnAddress = createHeaderParser({ consumers: { address: class extends AddressConsumer {} } });
const withOwnComment = createHeaderParser({ consumers: { comment: class extends CommentConsumer {} } });

export const ourAddresses = {
  ours: (value) => readOurs(parseAddressList(value)),
  'ours, own comment class': (value) => readOurs(withOwnComment.parseAddressList(value)),
  'ours, own address class': (value) => readOurs(withOwnAddress.parseAddressList(value)),
};

export const addressPeers = {
  nodemailer: (value) => readPeers(nodemailer(value), true),
  'postal-mime': (value) => readPeers(addressParser(value), false),
  addressparser: (value) => readPeers(addressparser(value), true),
  'emailjs-addressparser': (value) => readPeers(emailjs.default(value), true),
};

export const contentType = {
  ours: (value) => readParameters(parseHeader('Content-Type', value)),
  libmime: (value) => readParameters(libmime.parseHeaderValue(value)),
};

export const subjects = {
  ours: (value) => decodeWords(value).length,
  'ours, parseHeader': (value) => parseHeader('Subject', value).text.length,
  libmime: (value) => libmime.decodeWords(value).length,
  'postal-mime': (value) => postalDecodeWords(value).length,
};

const lengthOf = (...values) => values.reduce((sum, value) => sum + (value?.length ?? (value ? 1 : 0)), 0);

export const blocks = {
  ours(bytes) {
    const block = parseHeaders(bytes);
    const addresses = readOurs(block.get('From')) + readOurs(block.get('To')) + readOurs(block.get('Cc'));
    return (
      addresses +
      lengthOf(
        block.get('Subject')?.text,
        block.get('Date')?.date,
        block.get('Message-ID')?.ids[0],
        block.get('Content-Type')?.value,
      )
    );
  },
  async 'postal-mime'(bytes) {
    const { from, to = [], cc = [], subject, date, messageId, headers } = await PostalMime.parse(bytes);
    const type = headers.find(({ key }) => key === 'content-type');
    return readPeers([from ?? {}, ...to, ...cc], false) + lengthOf(subject, date, messageId, type?.value);
  },
  async mailparser(bytes) {
    const options = { skipHtmlToText: true, skipTextToHtml: true, skipTextLinks: true, skipImageLinks: true };
    const { from, to, cc, subject, date, messageId, headers } = await simpleParser(bytes, options);
    const addresses = [from, to, cc].flat().flatMap((field) => field?.value ?? []);
    return readPeers(addresses, false) + lengthOf(subject, date, messageId, headers.get('content-type')?.value);
  },
};
