import { findEnvelopeFrom, findHelo, findTls, type ReceivedTls } from '../consumers/received/notes.js';
import { writeAsGiven } from '../format/text.js';
import { DatePart } from '../parts/date-part.js';
import { valueOfKind } from '../parts/find.js';
import { type ReceivedHost, ReceivedHostPart } from '../parts/received-host-part.js';
import type { Header } from '../services/grammar.js';
import { defineGrammar } from './definition.js';

/** Received. A clause that is absent is null. */
export interface ReceivedHeader extends Header {
  readonly kind: 'received';
  readonly from: ReceivedHost | null;
  readonly by: ReceivedHost | null;
  readonly via: string | null;
  readonly with: string | null;
  readonly id: string | null;
  readonly for: string | null;
  readonly date: Date | null;
  /** The name with which the client greeted, where the server notes it after HELO, EHLO, LHLO or `helo=`. */
  readonly helo: string | null;
  /** Null where the field does not say that the hop was encrypted. */
  readonly tls: ReceivedTls | null;
  /** The envelope's sender without brackets; `''` for a bounce. */
  readonly envelopeFrom: string | null;
}

/** One hop of a message. */
export const RECEIVED = /* @__PURE__ */ defineGrammar({
  fields: ['received', 'x-received'],
  root: 'received',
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
