// Times whole processes. Peak memory comes from GNU time, since Node cannot read it off a child.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The folder in which every command runs. Each writes to `out` there. */
export const work = here('.work');
export const out = join(work, 'out');

// The work folder has no package.json, so the disk cache would go to the user's home, where no run would be cold.
process.env.XDG_CACHE_HOME = join(work, 'node_modules/.cache');
// Node reads all the certificates of this file when it starts, and no command here uses the network.
delete process.env.NODE_EXTRA_CA_CERTS;

const caches = join(process.env.XDG_CACHE_HOME, 'docspout');

export const docspout = (...args) => [process.execPath, here('../bin/docspout.js'), ...args, '-o', 'out'];
export const peer = (name, ...args) => [process.execPath, here(`node_modules/.bin/${name}`), ...args];
export const tool = (name, ...args) => [process.execPath, here(`../node_modules/.bin/${name}`), ...args];

/** Copies a package's `src` into the work folder: some peers skip whatever is below `node_modules`. */
export function copyCorpus(name, to = name) {
  cpSync(here(`node_modules/${name}/src`), join(work, to), { recursive: true });
}

/** Copies a package's `src` with its manifest, as they stand in its repository. */
export function copyPackage(name) {
  copyCorpus(name, `${name}/src`);
  cpSync(here(`node_modules/${name}/package.json`), join(work, name, 'package.json'));
}

/** Removes all that an earlier build has left of the project. docspout's own compiled code stays. */
export function makeCold() {
  const ofProjects = existsSync(caches) ? readdirSync(caches).filter((name) => name !== 'code') : [];
  for (const folder of [
    out,
    join(work, 'effect/node_modules'),
    ...ofProjects.map((name) => join(caches, name)),
  ])
    rmSync(folder, { recursive: true, force: true });
}

/** Runs a command once, and gives its wall time in seconds and its peak memory in MB. */
export function measure(command, { cold = true } = {}) {
  if (cold) makeCold();
  const report = join(work, 'time.txt');
  const started = performance.now();
  const { status, error, stdout, stderr } = spawnSync('time', ['-f', '%M', '-o', report, ...command], {
    cwd: work,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - started) / 1000;
  if (error) throw new Error('The benchmarks need GNU time on the PATH.', { cause: error });
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${(stdout + stderr).slice(-2000)}`);
  return { seconds, megabytes: Number(readFileSync(report, 'utf8')) / 1024 };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs two measurements by turns. The ratio is the median of each round's own. */
export function compare(ours, theirs, rounds) {
  const pairs = Array.from({ length: rounds }, () => [theirs(), ours()].reverse());
  const side = (at) => ({
    seconds: median(pairs.map((pair) => pair[at].seconds)),
    megabytes: median(pairs.map((pair) => pair[at].megabytes)),
  });
  return { ours: side(0), theirs: side(1), ratio: median(pairs.map(([a, b]) => a.seconds / b.seconds)) };
}
