import { Builder } from '../../src/disk/builder.ts';
import { resolveSettings } from '../../src/engine/index.ts';
import { build } from '../../src/index.ts';
import { pagesIn } from './docs.js';
import { folder, read, write } from './files.js';

/** Makes a function that builds again each time that it is called, with one project in memory as a watcher has. */
export function watch(options, host) {
  const builder = new Builder(resolveSettings(options), host);
  let changed;
  return async () => {
    const result = await builder.build(changed);
    changed = [options.root];
    return result;
  };
}

/** The two ways in which a build knows of the one before it. Each takes options and gives a function that builds. */
export const rebuilders = {
  'one long-lived project': watch,
  'a new process with the cache': (options) => () => build(options),
};

/** The pages and diagnostics of a build that has no cache and an empty output folder. */
export async function cleanBuild(options) {
  const out = folder();
  const { diagnostics } = await build({ ...options, out, cache: false });
  return { pages: pagesIn(out), diagnostics };
}

/** Replaces some text in a file. */
export function replaceIn(root, path, from, to) {
  const text = read(root, path);
  if (!text.includes(from)) throw new Error(`${path} does not contain ${from}`);
  write(root, { [path]: text.replace(from, to) });
}
