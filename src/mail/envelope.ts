// A message gets its Return-Path at final delivery (RFC 5321 section 4.4). Before that, only SMTP knows the sender.
import { assertString } from '../diagnostics/errors.js';
import { type AnyHeaderBlock, assertHeaderBlock, readValue } from './fields.js';

/** The options of `parseBounce` and `findAutomatic`. */
export interface EnvelopeOptions {
  /** The address of SMTP's MAIL FROM, or `''` for the null sender. It replaces any Return-Path. */
  readonly envelopeFrom?: string | undefined;
}

const isReturnPath = (name: string): boolean => name.toLowerCase() === 'return-path';

/** The block as it would be with the envelope's sender as its only Return-Path. */
export function withEnvelope(headers: AnyHeaderBlock, envelopeFrom: string | undefined): AnyHeaderBlock {
  if (envelopeFrom === undefined) return headers;
  assertString('envelopeFrom', envelopeFrom);
  assertHeaderBlock(headers);
  const address = envelopeFrom.replace(/[\r\n]/g, ' ').trim();
  const raw = address.startsWith('<') ? address : `<${address}>`;
  const path = readValue('Return-Path', raw);
  const others = headers.fields.filter(({ name }) => !isReturnPath(name));
  return {
    fields: [{ name: 'Return-Path', raw, start: 0, end: 0 }, ...others],
    joinsRepeatedFields: headers.joinsRepeatedFields ?? false,
    getAll: (name) => (isReturnPath(name) ? [path] : headers.getAll(name)),
  };
}
