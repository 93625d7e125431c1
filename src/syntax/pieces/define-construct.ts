// The pieces that hand their text to a root consumer.
import { type AbstractConsumer, READ_STRETCH } from '../../consumers/abstract-consumer.js';
import type { Marks } from '../../consumers/helpers/marks.js';
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import { isInvalid, type Span } from '../../diagnostics/defect.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { ConsumerService } from '../../services/consumer-service.js';
import { expecting } from '../engine/messages.js';
import type { PieceOutput } from '../engine/piece-output.js';
import type { PieceReader } from '../engine/piece-reader.js';
import { type Place, withoutUsedMarks } from '../engine/place.js';
import type { Step } from '../engine/plan.js';
import { serviceAt } from '../engine/without-quotes.js';
import { Piece } from '../piece.js';

/** Something that a root consumer reads, such as an address or a date. */
interface Construct<Value> {
  readonly name: string;
  readonly expected: string;
  readonly createRoot: (service: ConsumerService, place: Place) => AbstractConsumer;
  /** The marks at which it ends, given those of its place. */
  readonly endsAt?: (stops: Marks) => Marks;
  /** Whether a mark that cannot come again is part of its text. */
  readonly readsUsedMarks?: boolean;
  /** The value among the parts, or null. */
  readonly pick: (parts: readonly HeaderPart[], reader: PieceReader) => Value | null;
  readonly write: (value: unknown, output: PieceOutput, place: Place) => string;
  /** Whether reading loses some of what was written. A Date, for example, has no zone. */
  readonly isLossy?: boolean;
}

/** A piece for one construct. */
export function defineConstruct<Value, Input>(construct: Construct<Value>): Piece<Value, null, Input> {
  return new Piece({
    expected: construct.expected,
    leads: [],
    marks: [],
    place: (place) => placeConstruct(construct, construct.readsUsedMarks ? withoutUsedMarks(place) : place),
  });
}

function placeConstruct<Value>(construct: Construct<Value>, place: Place): Step {
  const { name, expected, createRoot, endsAt, pick, write, isLossy } = construct;
  const { stops } = place;
  const ends = endsAt?.(stops) ?? stops;
  const missing = expecting(PIECE_DEFECTS.missingPiece, expected, place);
  const malformed = expecting(PARAMETER_DEFECTS.malformedValue, expected, place);
  const readSpan = (reader: PieceReader, root: AbstractConsumer, span: Span): Value | null => {
    const parts = root[READ_STRETCH](span, reader.tokens);
    const value = pick(parts, reader);
    if (value !== null) for (const part of parts) reader.addLeaf(part);
    return value;
  };
  return {
    name,
    createRoot: (service) => createRoot(serviceAt(place, service), place),
    isNext: (reader) => reader.hasText(stops),
    read(reader, root): Value | null {
      if (!reader.hasText(stops) || !root) return reader.miss(missing, stops);
      const span = reader.measure(ends);
      reader.skipTo(span.start);
      const [value, defects] = reader.withholdDefects(() => readSpan(reader, root, span));
      // If there is no value, the consumer's first complaint becomes the piece's defect, and covers all its text.
      const cause = value === null ? defects.find(isInvalid) : undefined;
      for (const defect of defects) {
        if (defect === cause) reader.reject({ ...cause, message: `${malformed.message}. ${cause.message}` }, span);
        else reader.tokens.report(defect, defect);
      }
      return value === null && !cause ? reader.reject(malformed, span) : value;
    },
    missing: () => null,
    write(value, output): void {
      output.require(value);
      output.add(write(value, output, place), !isLossy);
    },
  };
}
