import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { folder } from './files.js';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));
export const bin = join(checkout, 'bin/docspout.js');

/** A folder in which the built docspout, and these development dependencies, can be imported by name. */
export function project(files, packages = []) {
  const root = folder(files);
  const links = [
    ['docspout', checkout],
    ...packages.map((name) => [name === 'gulp4' ? 'gulp' : name, join(checkout, 'node_modules', name)]),
  ];
  for (const [name, target] of links) {
    mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
    symlinkSync(target, join(root, 'node_modules', name), 'junction');
  }
  return root;
}

/** Starts Node. `stdout` and `stderr` grow as it runs, and `stop` ends it. */
export function start(cwd, args, env = {}) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, NO_COLOR: '1', ...env } });
  const running = { child, stdout: '', stderr: '', closed: once(child, 'close') };
  child.stdout.setEncoding('utf8').on('data', (text) => (running.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (running.stderr += text));
  running.stop = (signal) => (child.kill(signal), running.closed);
  return running;
}

/** Runs Node to its end. */
export async function run(cwd, args, env) {
  const running = start(cwd, args, env);
  const [code] = await running.closed;
  return { code, stdout: running.stdout, stderr: running.stderr };
}

/** Runs the built command line. */
export const docspout = (cwd, ...args) => run(cwd, [bin, ...args]);

/** Retries some assertions until they hold. */
export async function eventually(assertions, patience = 30_000) {
  for (const deadline = Date.now() + patience; ; await sleep(25)) {
    try {
      return await assertions();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
