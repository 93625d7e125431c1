// The pieces that hand their text to a root consumer.
import { type AbstractConsumer, READ_STRETCH } from '../../consumers/abstract-consumer.js';
import type { Marks } from '../../consumers/text/marks.js';
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import { isInvalid } from '../../diagnostics/defect.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { ConsumerService } from '../../services/consumer-service.js';
import type { PieceOutput } from '../engine/piece-output.js';
import type { PieceReader } from '../engine/piece-reader.js';
import type { Step } from '../engine/plan.js';
import { Piece } from '../piece.js';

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

/** A piece for one construct. */
export function defineConstruct<Value, Input>({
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
