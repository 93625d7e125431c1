// Where was it delayed?
import type { AnyHeaderBlock } from '../../mail/index.js';
import { showName } from './domains.js';
import { type Placed, type PlacedHop, readFields, readHops } from './fields.js';
import { findClockError, isRealWait, showDelay, showHostName } from './trace.js';
import { say, type Wording } from './wording.js';
import { type Answer, type Source, state, type Statement } from './answer.js';

const HOUR = 3600;
// No time zone is further from UTC than this.
const LARGEST_ZONE_HOURS = 14;

/** The way from one known time to the next. */
interface Step {
  readonly seconds: number;
  /** Null if the step starts at the Date field. */
  readonly start: PlacedHop | null;
  readonly end: PlacedHop;
  /** The fields that give the two times. */
  readonly fields: readonly [Source, Source];
}

const toSource = ({ index }: PlacedHop): Source => ({ name: 'Received', index });

function findSteps(hops: readonly PlacedHop[], date: Placed<'Date'> | undefined): Step[] {
  const dated = hops.filter(({ received }) => received.date !== null);
  return dated.flatMap((end, position) => {
    const start = dated[position - 1] ?? null;
    const first = start ? toSource(start) : date;
    return end.delaySeconds === null || !first
      ? []
      : { seconds: end.delaySeconds, start, end, fields: [first, toSource(end)] };
  });
}

function locate({ start, end }: Step): Wording {
  if (!start) return say`before the first server${end.number > 1 ? ' that gives a time' : ''}, by the sender's clock`;
  if (end.number > start.number + 1) return say`between hop ${start.number} and hop ${end.number}`;
  const [from, by] = [showHostName(end.received.from), showHostName(end.received.by)];
  const hosts = say`${from ? say` from ${showName(from)}` : ''}${by ? say` to ${showName(by)}` : ''}`;
  return say`at hop ${end.number}${from || by ? ',' : ''}${hosts}`;
}

function findSlowest(steps: readonly Step[]): Step | undefined {
  return steps.filter(({ seconds }) => seconds > 0).sort((one, other) => other.seconds - one.seconds)[0];
}

function describeSlowest(steps: readonly Step[]): Statement[] {
  const slowest = findSlowest(steps);
  if (!slowest) return [];
  const wait = state(say`The longest wait was ${showDelay(slowest.seconds)}, ${locate(slowest)}.`, ...slowest.fields);
  const next = slowest.start ? undefined : findSlowest(steps.filter(({ start }) => start));
  if (!next) return [wait];
  return [
    wait,
    state(say`The longest wait between servers was ${showDelay(next.seconds)}, ${locate(next)}.`, ...next.fields),
  ];
}

function describeGuessedZones(hops: readonly PlacedHop[], date: Placed<'Date'> | undefined): Statement[] {
  const times = [...(date ? [date] : []), ...hops.map((hop) => ({ ...toSource(hop), defects: hop.received.defects }))];
  const guessed = times.find(({ defects }) => defects.some(({ code }) => /^(?:missing|unknown)-zone$/.test(code)));
  return guessed ? [state(say`A time has no known zone and was read as UTC, so it may be off by hours.`, guessed)] : [];
}

function describeWholeHours(steps: readonly Step[]): Statement[] {
  const slowest = findSlowest(steps);
  if (!slowest) return [];
  const hours = Math.round(slowest.seconds / HOUR);
  if (hours < 1 || hours > LARGEST_ZONE_HOURS || Math.abs(slowest.seconds - hours * HOUR) >= 60) return [];
  const caveat = say`The longest wait is close to whole hours. A clock with a wrong time zone would look the same.`;
  return [state(caveat, ...slowest.fields)];
}

function describeTotal(subject: string, steps: readonly Step[], first: Step, last: Step): Statement {
  const total = steps.reduce((sum, { seconds }) => sum + seconds, 0);
  const way = `from ${first.start ? `hop ${first.start.number}` : 'the Date field'} to hop ${last.end.number}`;
  const wording =
    total > 0
      ? say`${subject} took ${showDelay(total)} in all, according to the times ${way}.`
      : say`${subject} took no measurable time, according to the times ${way}.`;
  return state(wording, first.fields[0], last.fields[1]);
}

function describeSmallError(steps: readonly Step[]): Statement[] {
  const [worst] = steps.filter(({ seconds }) => seconds < 0).sort((one, other) => one.seconds - other.seconds);
  if (!worst) return [];
  return [
    state(
      say`Two clocks are at least ${showDelay(-worst.seconds)} apart, so the times are not exact.`,
      ...worst.fields,
    ),
  ];
}

/**
 * The total time and the slowest hop. Null if the header has fewer than two times.
 * The hops of a delivery report are its own, and say nothing of the message that it is about.
 */
export function answerDelay(headers: AnyHeaderBlock, isReport: boolean): Answer | null {
  const hops = readHops(headers);
  const [date] = readFields(headers, 'Date');
  const steps = findSteps(hops, date);
  const [first, last] = [steps[0], steps.at(-1)];
  if (!first || !last) return null;
  const heading = { topic: 'delay', question: 'Where was it delayed?' } as const;
  const zones = describeGuessedZones(hops, date);
  const clockError = findClockError(steps.map(({ seconds }) => seconds));
  const waits = steps.filter(({ seconds }) => isRealWait(seconds, clockError));
  const details = [...describeSlowest(waits), ...(zones.length > 0 ? zones : describeWholeHours(waits))];
  const backwards = clockError > 0 && steps.find(({ seconds }) => seconds === -clockError);
  if (!backwards) {
    const summary = describeTotal(isReport ? 'The report itself' : 'It', steps, first, last);
    return { ...heading, outcome: 'timed', summary, details: [...details, ...describeSmallError(steps)] };
  }
  const verdict = waits.length > 0 ? 'but by too little to explain the longest wait' : 'so no hop can be blamed';
  const gap = say`According to the header, time runs backwards by ${showDelay(clockError)} at one step.`;
  return {
    ...heading,
    outcome: 'clocks-disagree',
    summary: state(say`The clocks disagree, ${verdict}.`, ...backwards.fields),
    details: [state(gap, ...backwards.fields), ...details],
  };
}
