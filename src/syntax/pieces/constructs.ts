// The pieces that a root consumer reads: a built-in one, the user's replacement for it, or one of the user's own.
import { AbstractConsumer, READ_STRETCH } from '../../consumers/abstract-consumer.js';
import type { ConsumerClass } from '../../consumers/address/address-tree.js';
import { assertWorkingConsumer } from '../../consumers/delimited-consumer.js';
import { joinValues } from '../../consumers/enclosed-consumer.js';
import { GenericConsumer } from '../../consumers/generic-consumer.js';
import { Lookahead } from '../../consumers/text/lookahead.js';
import { ANGLE_BRACKETS, BLANK, DATE_MARKS, type Marks } from '../../consumers/text/marks.js';
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { isInvalid, spanOf } from '../../diagnostics/defect.js';
import { assertString, wrongType } from '../../diagnostics/errors.js';
import { encodeWords } from '../../encoding/encode-words.js';
import { NONE } from '../../encoding/languages.js';
import { displayNameOf, emailOf, listEntries, type MailboxInput, writeAddrSpec } from '../../format/addresses.js';
import { type DateInput, writeDate } from '../../format/date.js';
import { joinWords } from '../../format/fold.js';
import { writeIds } from '../../format/lists.js';
import { isNoAtoms, writePhrase } from '../../format/text.js';
import { toAddressHeader } from '../../grammars/address.js';
import type { AddressPart } from '../../parts/address-part.js';
import { DatePart } from '../../parts/date-part.js';
import { valueOfKind } from '../../parts/find.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { ConsumerService } from '../../services/consumer-service.js';
import type { FieldWriter } from '../../services/grammar.js';
import type { PieceOutput } from '../engine/piece-output.js';
import type { PieceReader } from '../engine/piece-reader.js';
import type { Step } from '../engine/plan.js';
import { Piece } from '../piece.js';
import { wordStops } from './words.js';

/** One construct. */
interface Construct<Value> {
  readonly name: string;
  readonly createRoot: (service: ConsumerService) => AbstractConsumer;
  /** The marks at which it ends, given those of its place. */
  readonly endsAt?: (stops: Marks) => Marks;
  /** The value among the parts, or null. */
  readonly pick: (parts: readonly HeaderPart[], reader: PieceReader) => Value | null;
  readonly write: (value: unknown, output: PieceOutput, stops: Marks) => string;
  /** Whether it gives less than it writes, as a Date has no offset. */
  readonly isLossy?: boolean;
}

function defineConstruct<Value, Input>({
  name,
  createRoot,
  endsAt,
  pick,
  write,
  isLossy,
}: Construct<Value>): Piece<Value, null, Input> {
  const place = (stops: Marks): Step => {
    const ends = endsAt?.(stops) ?? stops;
    const isNext = (reader: PieceReader): boolean => reader.hasText(stops);
    return {
      name,
      createRoot,
      isNext,
      read(reader, root): Value | null {
        if (!isNext(reader) || !root) return reader.miss(PIECE_DEFECTS.missingPiece, stops);
        const span = reader.measure(ends);
        const reported = reader.tokens.defects.length;
        const parts = root[READ_STRETCH](span, reader.tokens);
        const value = pick(parts, reader);
        if (value === null)
          return reader.tokens.defects.slice(reported).some(isInvalid)
            ? reader.fail()
            : reader.reject(PARAMETER_DEFECTS.malformedValue, span);
        for (const part of parts) reader.addLeaf(part);
        return value;
      },
      missing: () => null,
      write(value, output): void {
        output.require(value);
        output.add(write(value, output, stops), !isLossy);
      },
    };
  };
  return new Piece({ leads: [], marks: [], place });
}

/** Outside quotes and comments, a backslash is text. */
class TextConsumer extends GenericConsumer {
  protected override readsEscapes(): boolean {
    return false;
  }
}

/** All up to a mark: trimmed, decoded, with single spaces, and without comments or quotation marks. */
export const text: Piece<string> = /* @__PURE__ */ defineConstruct<string, string>({
  name: 'text',
  createRoot: (service) => new TextConsumer(service.partFactory, [service.get('comment'), service.get('quotedString')]),
  pick: (parts) => joinValues(parts),
  write(value, output, stops) {
    const given = output.requireString(value);
    const needsQuotes = (words: string): boolean => /["()\\\t]| {2}|^\?/.test(words) || stops.occurIn(words);
    const written = joinWords(writePhrase(given, output.writer.utf8, undefined, needsQuotes)) || '""';
    // Where a blank is a mark, nothing may part encoded words from their neighbours.
    return stops.all.includes(BLANK) && written.includes('=?') ? encodeWords(given).join('') : written;
  },
});

function pickMailbox(parts: readonly HeaderPart[], { tokens }: PieceReader): AddressPart | null {
  const { mailboxes } = toAddressHeader('', { raw: '', parts, defects: NONE });
  if (mailboxes.length > 1) tokens.report(TEXT_DEFECTS.surplusValue, spanOf(mailboxes.slice(1)));
  return mailboxes[0]?.email ? mailboxes[0] : null;
}

/** One mailbox, with the repairs of address fields. */
export const address: Piece<AddressPart | null, null, MailboxInput> = /* @__PURE__ */ defineConstruct<
  AddressPart,
  MailboxInput
>({
  name: 'address',
  createRoot: (service) => service.get('addressBase'),
  endsAt: (stops) => stops.sparing(ANGLE_BRACKETS),
  pick: pickMailbox,
  write(value, output, stops) {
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
    if (name.length === 0) return stops.occurIn(email) || email.includes('=?') ? `<${email}>` : email;
    return `${joinWords(name)}${stops.all.includes(BLANK) ? '' : ' '}<${email}>`;
  },
});

/** A date, with the repairs of the Date field. */
export const date: Piece<Date | null, null, DateInput> = /* @__PURE__ */ defineConstruct<Date, DateInput>({
  name: 'date',
  isLossy: true,
  createRoot: (service) => service.get('date'),
  endsAt: (stops) => stops.sparing(DATE_MARKS),
  pick: (parts) => parts.find((part) => part instanceof DatePart)?.date ?? null,
  write: (value) => joinWords(writeDate(typeof value === 'string' ? { date: value } : value)),
});

/** A message id, without its brackets. */
export const id: Piece<string | null> = /* @__PURE__ */ defineConstruct<string, string>({
  name: 'id',
  createRoot: (service) => service.get('idList'),
  endsAt: (stops) => wordStops(stops).sparing(ANGLE_BRACKETS),
  pick(parts, { tokens }) {
    if (parts.length > 1) tokens.report(TEXT_DEFECTS.surplusValue, spanOf(parts.slice(1)));
    return valueOfKind(parts, 'id');
  },
  write: (value, output) => joinWords(writeIds([output.requireString(value)], output.writer.utf8)),
});

/**
 * The parts that a consumer of your own makes of the text up to a mark. Give its class, or a function that builds its
 * tree. With `write`, it can be written too.
 */
export function consumer<Input = readonly HeaderPart[]>(
  source: ConsumerClass | ((service: ConsumerService) => AbstractConsumer),
  write?: (value: Input, writer: FieldWriter) => string,
): Piece<readonly HeaderPart[], null, Input> {
  if (typeof source !== 'function')
    throw wrongType('source', 'a consumer class, or a function that makes a consumer', source);
  if (write !== undefined && typeof write !== 'function') throw wrongType('write', 'a function', write);
  const isClass = (given: typeof source): given is ConsumerClass => given.prototype instanceof AbstractConsumer;
  return defineConstruct<readonly HeaderPart[], Input>({
    name: 'consumer',
    isLossy: true,
    createRoot(service) {
      const root = isClass(source) ? new source(service.partFactory, []) : source(service);
      assertWorkingConsumer('What the function of consumer() returns', root);
      return root;
    },
    pick: (parts) => parts,
    write(value, output, stops) {
      // What is read back is parts, which the user's function need not take.
      if (output.isCheck) return 'parts';
      if (!write) throw output.refuse('its consumer() has no function to write with');
      const written = write(value as Input, output.writer);
      assertString('What the function of consumer() writes', written);
      if (stops.find(new Lookahead(written, Infinity), 0, written.length) < written.length)
        throw output.refuse('it holds a mark');
      return written;
    },
  });
}
