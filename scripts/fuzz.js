// Runs the property tests for longer, from a fresh seed. FUZZ_SEED repeats a run, and FUZZ_FACTOR sets its length.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { createRequire } from 'node:module';

const { FUZZ_SEED = String(randomInt(2 ** 31)), FUZZ_FACTOR = '25' } = process.env;
console.log(`FUZZ_SEED=${FUZZ_SEED} FUZZ_FACTOR=${FUZZ_FACTOR}`);

const mocha = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');
const files = process.argv.length > 2 ? process.argv.slice(2) : ['test/**/*.property.test.js'];
const { status } = spawnSync(process.execPath, [mocha, '--timeout', '1h', '--reporter', 'spec', ...files], {
  stdio: 'inherit',
  env: { ...process.env, FUZZ_SEED, FUZZ_FACTOR },
});
process.exitCode = status ?? 1;
