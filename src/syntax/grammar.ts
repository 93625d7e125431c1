import { MarkSyntax } from '../consumers/helpers/mark-syntax.js';
import { Marks } from '../consumers/helpers/marks.js';
import { TEXT_DEFECTS } from '../diagnostics/catalog/text.js';
import { EMPTY_LIST } from '../diagnostics/empty-list.js';
import { assertObject, assertString, checkFlag } from '../diagnostics/errors.js';
import { trimSpace } from '../encoding/white-space.js';
import { joinWords } from '../format/fold.js';
import { ParameterPart } from '../parts/parameter-part.js';
import type { ConsumerService } from '../services/consumer-service.js';
import type { FieldWriter, Grammar, Header } from '../services/grammar.js';
import { cutForFolding } from './engine/folding.js';
import { leftoverAfter } from './engine/messages.js';
import { PieceConsumer, PiecePart } from './engine/piece-consumer.js';
import { PieceOutput } from './engine/piece-output.js';
import type { PieceReader } from './engine/piece-reader.js';
import type { Place } from './engine/place.js';
import type { Plan, Step } from './engine/plan.js';
import { ReadBack } from './engine/read-back.js';
import { RESERVED_NAMES } from './engine/reserved-names.js';
import { createSkippedComments, SkippedComments } from './engine/skipped-comments.js';
import { withoutComments } from './engine/without-comments.js';
import { type AnyPiece, Piece } from './piece.js';
import { type PieceFields, record, type RecordInput, type RecordValue } from './pieces/record.js';

/** The result of a composed grammar: its own `Values`, and the members that every result has. */
export type ComposedHeader<Kind extends string, Values> = { readonly kind: Kind } & Values & Omit<Header, 'kind'>;

/** A grammar that was composed of pieces. It writes its values, a result of its own, or a well-formed string. */
export type ComposedGrammar<Kind extends string, Values, Input> = Required<
  Grammar<ComposedHeader<Kind, Values>, Input | string>
>;

/** The options of `grammar`. */
export interface GrammarOptions {
  /** With `false`, parentheses are ordinary text everywhere in the grammar. Default: `true`. */
  readonly comments?: boolean | undefined;
  /** With `false`, quotation marks are ordinary text everywhere in the grammar, and no value is quoted. Default: `true`. */
  readonly quotes?: boolean | undefined;
}

/** Makes it a compile error, whose text gives the reason, to use a name that every result has already. */
export type NoReservedNames<Fields> = {
  readonly [Key in keyof Fields as Key extends keyof Header ? Key : never]: 'Every result has this name already';
};

/** Makes it a compile error, whose text gives the reason, to use a piece as a whole grammar if its value cannot be one. */
export type WholeValue<Value> = (
  Value extends readonly unknown[] | Date
    ? 'A whole grammar must give an object with fields; give this piece a name'
    : keyof NoReservedNames<Value> extends never
      ? never
      : 'Every result has kind, name, raw, parts and defects already'
) extends infer Reason
  ? [Reason] extends [never]
    ? unknown
    : Reason
  : never;

function placeOfWhole(plan: Plan, options: GrammarOptions): Place {
  assertObject('s.grammar: options', options, ['comments', 'quotes']);
  const hasPlainParentheses = !checkFlag('s.grammar: comments', options.comments, true);
  const hasComments = !hasPlainParentheses && !plan.marks.some((mark) => /[()]/.test(mark));
  if (!hasComments && plan.readsComment) {
    const cause = hasPlainParentheses ? 'the option comments: false' : 'a parenthesis as a mark';
    throw new RangeError(`A grammar with ${cause} has no comments to read`);
  }
  const hasQuotes = checkFlag('s.grammar: quotes', options.quotes, true);
  const stops = new Marks([], new MarkSyntax(plan.marks, hasComments, hasQuotes));
  return { stops, subject: 'the value', isRoot: true, isFollowed: false, quote: 'needed', hasPlainParentheses };
}

/** If `pairs` is the whole grammar, its keys become members of the result. A key such as `name` would be hidden. */
function reportHiddenKey(values: unknown, reader: PieceReader): void {
  if (typeof values !== 'object' || values === null || Object.getPrototypeOf(values) !== null) return;
  for (const part of reader.leaves) {
    if (!(part instanceof ParameterPart && RESERVED_NAMES.includes(part.name) && part.name in values)) continue;
    const message = `Expected a key other than "${part.name}", which every result has already; the pair is only in parts`;
    reader.tokens.report({ ...TEXT_DEFECTS.unexpectedText, message }, part);
  }
}

function placeRoot(plan: Plan, kind: string, place: Place): Step {
  const body = plan.place(place);
  const values = body.missing();
  assertObject('The value of a whole grammar', values);
  const reserved = RESERVED_NAMES.find((name) => name in values);
  if (reserved)
    throw new RangeError(`A grammar cannot have a field named ${reserved}, since every result has that already`);
  const leftover = leftoverAfter(plan.lastSubject ?? place.subject, place.stops);
  return {
    isNext: () => true,
    missing: () => body.missing(),
    write: (value, output) => body.write(value, output),
    name: `grammar(${kind})`,
    children: [body],
    createRoot: (service) => createSkippedComments(service, place.stops.syntax),
    read(reader, comments): unknown {
      if (comments instanceof SkippedComments) reader.skippedComments = comments;
      const read = reader.readChild(0);
      reader.skipLeftovers(place.stops, leftover);
      reader.skipTo(reader.limit);
      reportHiddenKey(read, reader);
      return read;
    },
  };
}

function writeChecked(root: Step, readBack: ReadBack, value: unknown, writer: FieldWriter): string | string[] {
  const output = new PieceOutput(writer, 'field');
  root.write(typeof value === 'string' ? writer.read(value) : value, output);
  const { foldRules } = output;
  const words = writer.fold && foldRules.length > 0 ? cutForFolding(writer.name, output.text, foldRules) : null;
  const text = words ? joinWords(words) : trimSpace(output.text);
  // This reading has the parser's own consumers and limits, and throws if the text is not well-formed.
  writer.read(text);
  if (readBack.read(text, output)) return words ?? text;
  throw output.refuse('the grammar would read it back as other values; put marks between its pieces');
}

/** Makes a grammar whose results have these fields. They are read in this order. */
export function grammar<const Kind extends string, Fields extends PieceFields>(
  kind: Kind,
  fields: Fields & NoReservedNames<Fields>,
  options?: GrammarOptions,
): ComposedGrammar<Kind, RecordValue<Fields>, RecordInput<Fields>>;
/** Makes a grammar from one piece that gives an object, such as a converted record. */
export function grammar<const Kind extends string, Value extends object | null, Input>(
  kind: Kind,
  piece: Piece<Value, unknown, Input> & WholeValue<NonNullable<Value>>,
  options?: GrammarOptions,
): ComposedGrammar<Kind, NonNullable<Value>, Input>;
export function grammar(kind: string, fields: PieceFields | AnyPiece, options: GrammarOptions = {}): object {
  assertString('s.grammar: kind', kind);
  if (kind === '')
    throw new RangeError('s.grammar: kind is empty; it tells the results of one grammar from those of others');
  const { plan } = fields instanceof Piece ? fields : record(fields);
  const place = placeOfWhole(plan, options);
  const root = placeRoot(plan, kind, place);
  const readBack = new ReadBack(root, place);
  return Object.freeze({
    consumer: (service: ConsumerService) =>
      new PieceConsumer(root, place.hasPlainParentheses ? withoutComments(service) : service),
    result({ name, raw, parts: [whole], defects }: Header): Header {
      const { data, leaves } = whole instanceof PiecePart ? whole : { data: null, leaves: EMPTY_LIST };
      // The names come first for their order, and last so that no key in the text can replace them.
      return Object.assign({ kind, name, raw }, data ?? root.missing(), { kind, name, raw, parts: leaves, defects });
    },
    format: (value: unknown, writer: FieldWriter) => writeChecked(root, readBack, value, writer),
  });
}
