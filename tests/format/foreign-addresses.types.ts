// foreign-addresses.test.ts compiles this file. It is not run.
import type { MessageEnvelopeObject } from 'imapflow';
import type { AddressObject, EmailAddress } from 'mailparser';
import { type AddressInput, formatAddressList, parseAddressList } from '../../src/index.js';

declare const envelope: MessageEnvelopeObject;
declare const list: AddressObject;
declare const mailbox: EmailAddress;

formatAddressList(envelope.to ?? []);
formatAddressList(list.value, { utf8: true });
formatAddressList(mailbox);
formatAddressList([...list.value, ...(envelope.cc ?? []), ...parseAddressList('').mailboxes, 'ann@example.com']);

// @ts-expect-error The addresses are in `value`.
formatAddressList(list);
// @ts-expect-error A misspelled key is still caught.
formatAddressList({ name: 'Ann', mail: 'ann@example.com' });

// The released types have not grown.
export const given: AddressInput = '' as Parameters<typeof formatAddressList>[0];
// @ts-expect-error Its `address` is optional.
export const loose: AddressInput = mailbox;
