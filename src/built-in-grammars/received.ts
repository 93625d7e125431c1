import { findEnvelopeFrom, findHelo, findTls, type ReceivedTls } from '../consumers/received/notes.js';
import { writeAsGiven } from '../format/text.js';
import { DatePart } from '../parts/date-part.js';
import { valueOfKind } from '../parts/find.js';
import { type ReceivedHost, ReceivedHostPart } from '../parts/received-host-part.js';
import type { Header } from '../services/grammar.js';
import { defineGrammar } from './definition.js';
import { chooseReceivedShortcut } from './shortcuts/plain-received.js';

/** The result for Received. A member is null if the field does not give it. */
export interface ReceivedHeader extends Header {
  readonly kind: 'received';
  /** The client that handed the message over. */
  readonly from: ReceivedHost | null;
  /** The server that received the message and wrote this field. */
  readonly by: ReceivedHost | null;
  /** The kind of link, such as `TCP`. */
  readonly via: string | null;
  /** The protocol, such as `ESMTPS`. */
  readonly with: string | null;
  /** The server's own id for the message. */
  readonly id: string | null;
  /** The recipient, without angle brackets. */
  readonly for: string | null;
  /** When the server received the message. */
  readonly date: Date | null;
  /** The name with which the client greeted, where the server notes it after HELO, EHLO, LHLO or `helo=`. */
  readonly helo: string | null;
  /** The encryption of the hop. Null if the field does not say that the hop was encrypted. */
  readonly tls: ReceivedTls | null;
  /** The envelope's sender without brackets; `''` for a bounce. */
  readonly envelopeFrom: string | null;
}

/** One hop of a message. */
export const RECEIVED = /* @__PURE__ */ defineGrammar({
  fields: ['received', 'x-received'],
  root: 'received',
  shortcut: /* @__PURE__ */ chooseReceivedShortcut((header): Header => RECEIVED.result(header)),
  result({ name, raw, parts, defects }): ReceivedHeader {
    const hosts = parts.filter((part) => part instanceof ReceivedHostPart);
    const from = hosts.find((part) => part.kind === 'from');
    const protocol = valueOfKind(parts, 'with');
    return {
      kind: 'received',
      name,
      raw,
      from: from?.host ?? null,
      by: hosts.find((part) => part.kind === 'by')?.host ?? null,
      via: valueOfKind(parts, 'via'),
      with: protocol,
      id: valueOfKind(parts, 'id'),
      for: valueOfKind(parts, 'for'),
      date: parts.find((part) => part instanceof DatePart)?.date ?? null,
      helo: from ? findHelo(raw.slice(from.start, from.end)) : null,
      tls: findTls(raw, protocol),
      envelopeFrom: findEnvelopeFrom(raw),
      parts,
      defects,
    };
  },
  format: writeAsGiven,
});
