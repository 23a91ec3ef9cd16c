// What a build costs after the first: a new process with a warm cache, and a watcher.
import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { compare, docspout, makeCold, measure, median, work } from './measure.js';
import { setUpWithTypes } from './types.js';

/**
 * Changes one comment again and again, and notes the time that the watcher reports and the memory that it holds.
 * @param after Matches the text after which each edit puts its words.
 */
async function watchEdits([command, ...args], { path, after, edits }) {
  makeCold();
  const file = join(work, path);
  const original = readFileSync(file, 'utf8');
  const watcher = spawn(command, [...args, '--watch'], { cwd: work, stdio: ['ignore', 'pipe', 'ignore'] });
  const samples = [];
  let started = false;
  for await (const line of createInterface(watcher.stdout)) {
    // The new folder of the disk cache may cause a build that has nothing to do.
    if (started && line.includes('(0 written')) continue;
    if (started) {
      const [, time, unit] = /\(1 written.* in ([\d.]+) (m?s)$/.exec(line) ?? [];
      if (!time) throw new Error(`The watcher should have written one page, and said: ${line}`);
      const [, kilobytes] = /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${watcher.pid}/status`, 'utf8'));
      samples.push({ seconds: time / (unit === 'ms' ? 1000 : 1), megabytes: kilobytes / 1024 });
    }
    started ||= line.startsWith('Watching');
    if (samples.length === edits) break;
    if (started) writeFileSync(file, original.replace(after, `$&Edit ${samples.length}. `));
  }
  watcher.kill();
  writeFileSync(file, original);
  return samples;
}

const middle = (list) => ({
  seconds: median(list.map(({ seconds }) => seconds)),
  megabytes: median(list.map(({ megabytes }) => megabytes)),
});

async function compareEditWithCold(command, edit) {
  const theirs = middle(Array.from({ length: 3 }, () => measure(command)));
  const samples = await watchEdits(command, edit);
  const ours = middle(samples);
  return { peer: 'our cold build', ours, theirs, ratio: ours.seconds / theirs.seconds, samples };
}

export const incrementalRows = {
  warm: () => ({
    work: '`three/src`, warm cache and no change',
    peer: 'our cold build',
    ...compare(
      () => measure(docspout('three'), { cold: false }),
      () => measure(docspout('three')),
      7,
    ),
  }),
  async watch() {
    const command = docspout('three');
    const edit = { path: 'three/core/Raycaster.js', after: /@param \{Vector3\} origin - /, edits: 500 };
    const { samples, ...row } = await compareEditWithCold(command, edit);
    const memory = [0, 100, 200, 300, 400].map((from) =>
      middle(samples.slice(from, from + 100)).megabytes.toFixed(0),
    );
    return {
      work: 'one edit while watching `three/src`',
      ...row,
      note: `The watcher's memory in each hundred edits: ${memory.join(', ')} MB. The first ten edits: ${(middle(samples.slice(0, 10)).seconds * 1000).toFixed(0)} ms each.`,
    };
  },
  async 'watch-api'() {
    setUpWithTypes('effect', 'typescript-7');
    const command = docspout('--config', 'effect/docspout.config.json');
    // The first sentence stays as it is, so the edit changes one page and no summary.
    const edit = {
      path: 'effect/src/Option.ts',
      after: /while leaving `None` unchanged\.\n \*\n \* \*\*Details\*\*\n \*\n \* /,
      edits: 50,
    };
    const { samples, ...row } = await compareEditWithCold(command, edit);
    return { work: 'one edit while watching effect, as API pages with inferred types', ...row };
  },
};
