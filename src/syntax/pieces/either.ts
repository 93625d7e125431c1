// The only piece that reads text twice: it tries its choices in order, and goes back after each that does not fit.
import type { Marks } from '../../consumers/helpers/marks.js';
import { PIECE_DEFECTS } from '../../diagnostics/catalog/piece.js';
import { type Defect, type DefectType, isInvalid } from '../../diagnostics/defect.js';
import { expecting, listChoices } from '../engine/messages.js';
import { isPlainObject, PieceOutput } from '../engine/piece-output.js';
import type { Attempt, PieceReader } from '../engine/piece-reader.js';
import type { Place } from '../engine/place.js';
import { inherit, type Plan, type Step } from '../engine/plan.js';
import { ReadBack } from '../engine/read-back.js';
import { isSameValue } from '../../format/changes.js';
import { wordStops } from '../engine/word-text.js';
import { type AnyPiece, type InputOf, Piece, planOf } from '../piece.js';

// A choice that reads past the mark of a list could read the rest of the list at every item. To keep the work linear,
// it may go over the same text again only until it has read the value this many times, plus this many characters.
const MOST_PASSES = 8;
const SPARE_CHARACTERS = 16_384;

/** How much one choice has read of one value. */
interface Effort {
  characters: number;
  furthest: number;
  wasSkipped: boolean;
}

class EitherStep implements Step {
  readonly name = 'either';
  readonly children: readonly Step[];
  private readonly readBack: ReadBack;
  /** The stops without the marks that cannot come again. */
  private readonly coming: Marks;
  private readonly absent: DefectType;
  private readonly unmatched: DefectType;

  constructor(
    private readonly plans: readonly Plan[],
    private readonly expected: string,
    private readonly place: Place,
  ) {
    this.children = plans.map((plan) => plan.place(place));
    this.readBack = new ReadBack(this, place);
    this.coming = place.stops.withoutUsed();
    this.absent = expecting(PIECE_DEFECTS.missingPiece, expected, place);
    this.unmatched = expecting(PIECE_DEFECTS.noMatchingChoice, expected, place);
  }

  isNext(reader: PieceReader): boolean {
    return this.children.some((step) => step.isNext(reader));
  }

  read(reader: PieceReader): unknown {
    const attempts: (Attempt | null)[] = [];
    for (const index of this.children.keys()) {
      const attempt = this.attempt(reader, index);
      if (isClean(attempt) && reader.isAtStop(this.coming, attempt.end)) return choose(reader, attempt, index);
      attempts.push(attempt);
    }
    const { stops, isFollowed } = this.place;
    // Second best is a choice that stops at a used mark. In `42 days`, no choice reaches a mark at all, because the next
    // piece of the record begins without one.
    const index = attempts.findIndex((next) => isClean(next) && (isFollowed || reader.isAtStop(stops, next.end)));
    const attempt = attempts[index];
    return attempt ? choose(reader, attempt, index) : this.fail(reader, attempts);
  }

  /** A result always has its fields, so as a whole grammar it has those of every choice. */
  missing(): unknown {
    const values = this.place.isRoot ? this.children.map((step) => step.missing()) : [null];
    const areRecords = values.every((value) => typeof value === 'object' && value !== null && !Array.isArray(value));
    return areRecords ? Object.assign({}, ...values) : null;
  }

  write(value: unknown, output: PieceOutput): void {
    // A choice may take more than it gives, as `address` takes a string. One that gives the very value back goes first.
    let fitting: number | undefined;
    const memberErrors: string[] = [];
    for (const index of this.children.keys()) {
      const readBack = this.tryWriting(index, value, output, memberErrors);
      if (!readBack) continue;
      if (isSameValue(readBack.value, value ?? null)) {
        this.writeChoice(index, value, output);
        return;
      }
      // A converted record may find nothing in a Date, for example, and would write it as no text.
      if (readBack.text !== '' || mayBeEmpty(value)) fitting ??= index;
    }
    output.require(value);
    if (fitting !== undefined) this.writeChoice(fitting, value, output);
    // If only one choice takes a value of this shape, it knows best what is wrong.
    else if (memberErrors.length === 1) throw new RangeError(memberErrors[0]);
    else throw output.refuse(`it must be ${this.expected} that is read back the same`);
  }

  private readonly createEfforts = (): Effort[] =>
    this.children.map(() => ({ characters: 0, furthest: 0, wasSkipped: false }));

  private attempt(reader: PieceReader, index: number): Attempt | null {
    const { position, source, tokens } = reader;
    const effort = tokens.remember(this.createEfforts)[index] as Effort;
    if (position < effort.furthest && effort.characters > MOST_PASSES * source.length + SPARE_CHARACTERS) {
      if (!effort.wasSkipped) tokens.report(PIECE_DEFECTS.skippedChoice, { start: position, end: effort.furthest });
      effort.wasSkipped = true;
      return null;
    }
    const attempt = reader.attempt(index);
    effort.characters += attempt.end - position;
    effort.furthest = Math.max(effort.furthest, attempt.end);
    return attempt;
  }

  /** Reports one defect, and skips to the next mark. If a choice has found its opening mark, it shows where that is. */
  private fail(reader: PieceReader, attempts: readonly (Attempt | null)[]): null {
    const { stops, isFollowed, subject } = this.place;
    const marked = attempts.find((_, index) => this.plans[index]?.needsMark && this.children[index]?.isNext(reader));
    const { start, end } = reader.measure(isFollowed ? wordStops(stops) : stops);
    const span = { start, end: marked ? marked.end : end };
    if (span.end <= start) return reader.miss(this.absent, stops);
    const fault = findLatestFault(attempts, start);
    const message = fault
      ? `No choice fits ${subject}. The closest one says: ${fault.message}`
      : this.unmatched.message;
    return reader.reject({ ...this.unmatched, message }, span);
  }

  /** What one choice reads back of the value, or null if it refuses. A refusal of a member goes to `memberErrors`. */
  private tryWriting(
    index: number,
    value: unknown,
    output: PieceOutput,
    memberErrors: string[],
  ): { readonly value: unknown; readonly text: string } | null {
    const trial = new PieceOutput(output.writer, 'trial', [...output.path]);
    try {
      this.writeChoice(index, value, trial);
      const reading = this.readBack.read(trial.text, trial);
      return reading && { value: reading.value, text: trial.text };
    } catch (error) {
      // These two are how a piece refuses a value.
      if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
      if (trial.path.length > output.path.length) memberErrors.push(error.message);
      return null;
    }
  }

  private writeChoice(index: number, value: unknown, output: PieceOutput): void {
    output.shape.push(index);
    this.children[index]?.write(value, output);
  }
}

function mayBeEmpty(value: unknown): boolean {
  return typeof value !== 'object' || value === null || Array.isArray(value) || isPlainObject(value);
}

function isClean(attempt: Attempt | null): attempt is Attempt {
  return attempt !== null && !attempt.defects.some(isInvalid);
}

/** The first fault of the choice that read furthest without one. Undefined if every choice failed at `start`. */
function findLatestFault(attempts: readonly (Attempt | null)[], start: number): Defect | undefined {
  const faults = attempts.flatMap((attempt) => attempt?.defects.find(isInvalid) ?? []);
  return faults.filter((fault) => fault.start > start).sort((a, b) => b.start - a.start)[0];
}

function choose(reader: PieceReader, attempt: Attempt, index: number): unknown {
  reader.trace?.push(index);
  return reader.accept(attempt);
}

/**
 * The value of the first piece that reads everything up to the next mark without an `invalid` defect. If none does,
 * the value is null. A value is written with the first piece that reads it back the same.
 */
export function either<Choices extends readonly [AnyPiece, ...AnyPiece[]]>(
  ...choices: Choices
): Piece<Choices[number]['types']['value'] | null, null, InputOf<Choices[number]>> {
  const plans = choices.map((choice, index) => planOf(`Choice ${index + 1} of either`, choice));
  if (plans.length === 0) throw new RangeError('either needs at least one piece');
  const expected = listChoices(plans.map((plan) => plan.expected));
  return new Piece({
    ...inherit(plans),
    expected,
    leads: plans.flatMap(({ leads }) => leads),
    needsMark: plans.every(({ needsMark }) => needsMark),
    mayBeAbsent: plans.some(({ mayBeAbsent }) => mayBeAbsent),
    place: (place) => new EitherStep(plans, expected, place),
  });
}
