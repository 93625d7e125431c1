// The pieces that a built-in consumer reads, or the user's replacement for it.
import type { AbstractConsumer } from '../../consumers/abstract-consumer.js';
import { joinValues } from '../../consumers/enclosed-consumer.js';
import type { GenericConsumer } from '../../consumers/generic-consumer.js';
import { ANGLE_BRACKETS, BLANK, DATE_MARKS } from '../../consumers/helpers/marks.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { spanOf } from '../../diagnostics/defect.js';
import { encodeWords } from '../../encoding/encode-words.js';
import { EMPTY_LIST } from '../../diagnostics/empty-list.js';
import { displayNameOf, emailOf, listEntries, type MailboxInput, writeAddrSpec } from '../../format/addresses.js';
import { type DateInput, writeDate } from '../../format/date.js';
import { joinWords } from '../../format/fold.js';
import { writeIds } from '../../format/lists.js';
import { isNoAtoms, writePhrase } from '../../format/text.js';
import { toAddressHeader } from '../../built-in-grammars/address.js';
import type { AddressPart } from '../../parts/address-part.js';
import { DatePart } from '../../parts/date-part.js';
import { valueOfKind } from '../../parts/find.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { ConsumerService } from '../../services/consumer-service.js';
import type { PieceReader } from '../engine/piece-reader.js';
import type { Place } from '../engine/place.js';
import { assertMayQuote, assertQuotesReadable, placeNeedsQuotes, wordStops } from '../engine/word-text.js';
import type { Piece } from '../piece.js';
import { defineConstruct } from './define-construct.js';

/** The `generic` consumer, except that a backslash outside quotes and comments is text. */
function createTextConsumer(service: ConsumerService, { stops }: Place): AbstractConsumer {
  class TextConsumer extends (service.get('generic').constructor as typeof GenericConsumer) {
    protected override readsEscapes(): boolean {
      return false;
    }
  }
  const quoted = service.get('quotedString');
  return new TextConsumer(service.partFactory, stops.hasComments ? [service.get('comment'), quoted] : [quoted]);
}

/** The text up to the next mark, decoded. Comments and quotes are dropped, and one space is left between words. */
export const text: Piece<string> = /* @__PURE__ */ defineConstruct<string, string>({
  name: 'text',
  expected: 'text',
  createRoot: createTextConsumer,
  readsUsedMarks: true,
  pick: (parts) => joinValues(parts),
  write(value, output, place) {
    const { stops } = place;
    const given = output.requireString(value);
    const needsQuotes = (words: string): boolean => {
      const isNeeded = /\t| {2}|^\?/.test(words) || placeNeedsQuotes(words, place) || stops.occurIn(words);
      if (isNeeded) assertMayQuote(place, output);
      return isNeeded;
    };
    if (given === '') assertMayQuote(place, output);
    const written = joinWords(writePhrase(given, output.writer.utf8, undefined, needsQuotes)) || '""';
    // If white space is a mark, a space between encoded words would end the text. So it is all encoded, with no spaces.
    return stops.all.includes(BLANK) && written.includes('=?') ? encodeWords(given).join('') : written;
  },
});

function pickMailbox(parts: readonly HeaderPart[], { tokens }: PieceReader): AddressPart | null {
  const { mailboxes } = toAddressHeader('', { raw: '', parts, defects: EMPTY_LIST });
  if (mailboxes.length > 1) tokens.report(TEXT_DEFECTS.surplusValue, spanOf(mailboxes.slice(1)));
  return mailboxes[0]?.email ? mailboxes[0] : null;
}

/** One mailbox. It gets the same repairs as a mailbox in From or To. */
export const address: Piece<AddressPart | null, null, MailboxInput> = /* @__PURE__ */ defineConstruct<
  AddressPart,
  MailboxInput
>({
  name: 'address',
  expected: 'an address',
  createRoot: (service) => service.get('addressBase'),
  endsAt: (stops) => stops.sparing(ANGLE_BRACKETS),
  pick: pickMailbox,
  write(value, output, place) {
    const { stops } = place;
    const [entry, second] = listEntries(value);
    if (!entry || second || (entry.mailboxes ?? entry.group)) throw output.refuse('it must be one mailbox');
    const { utf8 } = output.writer;
    const email = writeAddrSpec(emailOf(entry), utf8);
    const name = writePhrase(
      displayNameOf(entry),
      utf8,
      undefined,
      (words) => isNoAtoms(words) || stops.occurIn(words),
    );
    assertQuotesReadable(joinWords([...name, email]), place, output);
    if (name.length === 0) return stops.occurIn(email) || email.includes('=?') ? `<${email}>` : email;
    return `${joinWords(name)}${stops.all.includes(BLANK) ? '' : ' '}<${email}>`;
  },
});

/** A date. It gets the same repairs as the Date field. */
export const date: Piece<Date | null, null, DateInput> = /* @__PURE__ */ defineConstruct<Date, DateInput>({
  name: 'date',
  expected: 'a date',
  isLossy: true,
  createRoot: (service) => service.get('date'),
  endsAt: (stops) => stops.sparing(DATE_MARKS),
  pick: (parts) => parts.find((part) => part instanceof DatePart)?.date ?? null,
  write: (value) => joinWords(writeDate(typeof value === 'string' ? { date: value } : value)),
});

/** A message id, without its brackets. */
export const id: Piece<string | null> = /* @__PURE__ */ defineConstruct<string, string>({
  name: 'id',
  expected: 'a message id',
  createRoot: (service) => service.get('idList'),
  endsAt: (stops) => wordStops(stops).sparing(ANGLE_BRACKETS),
  pick(parts, { tokens }) {
    if (parts.length > 1) tokens.report(TEXT_DEFECTS.surplusValue, spanOf(parts.slice(1)));
    return valueOfKind(parts, 'id');
  },
  write: (value, output) => joinWords(writeIds([output.requireString(value)], output.writer.utf8)),
});
