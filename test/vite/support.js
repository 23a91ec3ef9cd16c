import { createRequire } from 'node:module';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import * as rollup from 'rollup';
import * as vite from 'vite';
import { read } from '../support/files.js';

/** The built plugin, as users load it. */
export const { docspout } = createRequire(import.meta.url)('docspout/vite');

/** Call it in a `describe`. Vite sets `NODE_ENV` for the whole process, which would change the tests that follow. */
export function restoreNodeEnv() {
  const { NODE_ENV } = process.env;
  afterEach(() => {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = NODE_ENV;
  });
}

/** A config for Vite that collects what it would print in `logs`. */
export function configFor(root, logs, more) {
  const log = (message) => logs.push(stripVTControlCharacters(message));
  const customLogger = { ...vite.createLogger('silent'), warn: log, warnOnce: log, error: log };
  return { root, configFile: false, logLevel: 'warn', customLogger, ...more };
}

/** Each of these bundles `main.js` into `dist/main.js`. With `watch` it gives a watcher. */
export const bundlers = {
  Vite(root, options, { logs = [], watch, plugins = [], ...more } = {}) {
    const lib = { entry: 'main.js', formats: ['es'], fileName: () => 'main.js' };
    const build = { lib, minify: false, sourcemap: 'hidden', watch: watch ? {} : null };
    return vite.build(configFor(root, logs, { plugins: [...plugins, docspout(options)], build, ...more }));
  },
  async Rollup(root, options, { logs = [], watch, cache } = {}) {
    const output = { dir: join(root, 'dist'), sourcemap: 'hidden' };
    const config = {
      input: join(root, 'main.js'),
      plugins: [docspout({ root, ...options })],
      onLog: (_level, { message, frame }) => logs.push(`${message}\n${frame}`),
      cache,
    };
    if (watch) return rollup.watch({ ...config, output });
    const bundle = await rollup.rollup(config);
    await bundle.write(output);
    return bundle;
  },
};

/** Runs a bundle, and gives its exports. */
export async function execute(root) {
  return { ...(await import(`data:text/javascript,${encodeURIComponent(read(root, 'dist/main.js'))}`)) };
}

export const card = (description) =>
  `<script setup lang="ts">\ndefineProps<{\n  /** ${description} */\n  title?: string;\n}>();\n</script>\n<template><i>Card</i></template>\n`;
export const heirOf = (from) => `import type { Base } from '${from}';\nexport interface Seat extends Base {}`;
export const baseWith = (member) => `export interface Base { ${member}: number }`;
export const memberOf = (docs) => docs.symbols[0].members?.[0]?.name;
