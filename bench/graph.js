// Times the API pages of generated projects at one size and at ten times that size, and fails when the larger takes
// over 11 times as long.
// Start-up is left out, since it would hide the growth. Run `npm run bundle` first.
// Usage: node bench/graph.js [SHAPE...], with BENCH_SIZE and BENCH_ROUNDS for larger and steadier runs
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build } from '../dist/index.js';
import { shapes } from './graph-shapes.js';
import { median } from './measure.js';

const rounds = Number(process.env.BENCH_ROUNDS ?? 3);
const size = Number(process.env.BENCH_SIZE ?? 40);

/** Builds the whole site, and gives the processor time in milliseconds. */
async function measure(name, count) {
  const root = mkdtempSync(join(tmpdir(), 'docspout-bench-'));
  const files = shapes[name](count);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, 'src', path)), { recursive: true });
    writeFileSync(join(root, 'src', path), text);
  }
  const entry = 'index.ts' in files ? ['src/index.ts'] : undefined;
  const before = process.cpuUsage();
  const { diagnostics } = await build({
    root,
    entry,
    pages: 'api',
    types: 'written',
    format: 'html',
    cache: false,
    // Only the larger project would start a thread, whose fixed cost would pass for growth.
    workers: 0,
  });
  const { user, system } = process.cpuUsage(before);
  const problem = diagnostics.find(({ code }) => code !== 'too-many-ancestors');
  if (problem) throw new Error(problem.message);
  rmSync(root, { recursive: true });
  return (user + system) / 1000;
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(shapes)) {
  // The first build loads the language and warms the code up, which would flatter the ratio.
  await measure(name, size);
  const [larges, smalls] = [[], []];
  for (let round = 0; round < rounds; round++) {
    larges.push(await measure(name, size * 10));
    smalls.push(await measure(name, size));
  }
  const [large, small] = [larges, smalls].map(median);
  const ratio = large / small;
  console.log(
    `${name}: ${size} in ${small.toFixed(0)} ms, ${size * 10} in ${large.toFixed(0)} ms, ratio ${ratio.toFixed(1)}`,
  );
  if (ratio > 11) process.exitCode = 1;
}
