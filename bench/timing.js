const WARM_UP_MS = 400;
const MEASURE_MS = 600;
const FEWEST_ROUNDS = 3;
// A small workload is repeated within a round, so that the clock's grain does not count.
const FEWEST_CALLS = 5000;
const FIRST_CALLS = 2000;

/** The middle of a list of numbers. */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

// Apart from the loop that awaits, which would add the same overhead to every contestant.
function sumOf(run, inputs) {
  let checksum = 0;
  for (const input of inputs) checksum += run(input);
  return checksum;
}

async function awaitedSumOf(run, inputs) {
  let checksum = 0;
  for (const input of inputs) checksum += await run(input);
  return checksum;
}

async function timeRound(run, inputs, repeats) {
  const sum = run.constructor.name === 'AsyncFunction' ? awaitedSumOf : sumOf;
  let checksum = 0;
  const started = performance.now();
  for (let repeat = 0; repeat < repeats; repeat++) checksum += await sum(run, inputs);
  const elapsed = performance.now() - started;
  if (!(checksum > 0)) throw new Error('A contestant read nothing');
  return (elapsed * 1e6) / (inputs.length * repeats);
}

/**
 * The median nanoseconds for one input, once the code is warm. A contestant returns the total length of what it read, so
 * that no work can be skipped or put off.
 */
export async function timeWarm(run, inputs, fewestCalls = FEWEST_CALLS) {
  const repeats = Math.ceil(fewestCalls / inputs.length);
  const timeFor = async (duration, fewestRounds) => {
    const times = [];
    for (const end = performance.now() + duration; performance.now() < end || times.length < fewestRounds;)
      times.push(await timeRound(run, inputs, repeats));
    return median(times);
  };
  await timeFor(WARM_UP_MS, 1);
  return timeFor(MEASURE_MS, FEWEST_ROUNDS);
}

/** The mean nanoseconds of the first calls, with all that the library builds on first use. */
export function timeFirstCalls(run, inputs) {
  // Or the first collection would copy the benchmark's own inputs, on the contestant's time.
  globalThis.gc();
  return timeRound(
    run,
    Array.from({ length: FIRST_CALLS }, (_, index) => inputs[index % inputs.length]),
    1,
  );
}
