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
}

/** One hop of a message. */
export const RECEIVED = /* @__PURE__ */ defineGrammar({
  fields: ['received', 'x-received'],
  root: 'received',
  result({ name, raw, parts, defects }): ReceivedHeader {
    const hosts = parts.filter((part) => part instanceof ReceivedHostPart);
    return {
      kind: 'received',
      name,
      raw,
      from: hosts.find((part) => part.kind === 'from')?.host ?? null,
      by: hosts.find((part) => part.kind === 'by')?.host ?? null,
      via: valueOfKind(parts, 'via'),
      with: valueOfKind(parts, 'with'),
      id: valueOfKind(parts, 'id'),
      for: valueOfKind(parts, 'for'),
      date: parts.find((part) => part instanceof DatePart)?.date ?? null,
      parts,
      defects,
    };
  },
  format: writeAsGiven,
});
