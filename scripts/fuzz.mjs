// npm run fuzz [-- MINUTES]: runs the property tests again and again with new seeds, for ten minutes by default.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { createRequire } from 'node:module';

const RUNS = 20_000;
const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
const deadline = Date.now() + Number(process.argv[2] ?? 10) * 60_000;

do {
  const env = { ...process.env, PROPERTY_SEED: String(randomInt(2 ** 31)), PROPERTY_RUNS: String(RUNS) };
  console.log(`PROPERTY_SEED=${env.PROPERTY_SEED} PROPERTY_RUNS=${RUNS}`);
  const { status } = spawnSync(process.execPath, [jest, 'tests/properties', '--testTimeout=3600000'], {
    env,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(1);
} while (Date.now() < deadline);
