const WARM_UP_ROUNDS = 5;
const ROUNDS = 21;
// A small workload is repeated within a round, so that the clock's grain does not count.
const FEWEST_CALLS = 5000;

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
 * Lets the contestants take turns, and returns the median nanoseconds that each needs for one input.
 * A contestant returns the total length of what it read, so that no work can be skipped or put off.
 */
export async function race(contestants, inputs, { rounds = ROUNDS, fewestCalls = FEWEST_CALLS } = {}) {
  const entries = Object.entries(contestants).map(([name, run]) => ({ name, run, times: [] }));
  const repeats = Math.ceil(fewestCalls / inputs.length);
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const { run, times } of entries) {
      const time = await timeRound(run, inputs, repeats);
      if (round >= 0) times.push(time);
    }
    // Nobody always runs on the same neighbour's garbage.
    entries.push(entries.shift());
  }
  return Object.fromEntries(
    Object.keys(contestants).map((name) => [name, median(entries.find((entry) => entry.name === name).times)]),
  );
}
