import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';

const require = createRequire(import.meta.url);

/** The package of each bundler. */
export const bundlers = { webpack: 'webpack', Rspack: '@rspack/core' };

/** The built plugin, since a bundler loads the built loader. */
export const { DocspoutPlugin } = require('docspout/webpack');

/** A config that bundles `main.js` into `dist/main.cjs`, for Node. */
export const configFor = (root, more) => ({
  context: root,
  mode: 'none',
  target: 'node',
  entry: './main.js',
  output: { path: join(root, 'dist'), filename: 'main.cjs', library: { type: 'commonjs2' } },
  ...more,
});

/** Runs a bundle afresh, and gives its exports. */
export function execute(root) {
  const file = join(root, 'dist/main.cjs');
  delete require.cache[file];
  return { ...require(file) };
}

/** The warnings and errors of a build, as a user reads them. */
export function problemsOf(stats) {
  const { warnings, errors } = stats.toJson({ all: false, warnings: true, errors: true });
  const textOf = ({ message, details = '' }) => stripVTControlCharacters(message + details);
  return { warnings: warnings.map(textOf), errors: errors.map(textOf) };
}

/** Builds once. */
export async function bundle(bundler, root, more = { plugins: [new DocspoutPlugin()] }) {
  const compiler = require(bundler)(configFor(root, more));
  try {
    return problemsOf(await promisify(compiler.run.bind(compiler))());
  } finally {
    await promisify(compiler.close.bind(compiler))();
  }
}

/** Builds after each change, until the result is called. */
export function watch(bundler, root, more, onBuild = () => {}) {
  const watching = require(bundler)(configFor(root, more)).watch({ aggregateTimeout: 10 }, (error, stats) =>
    onBuild(error ? { warnings: [], errors: [error.message] } : problemsOf(stats)),
  );
  return promisify(watching.close.bind(watching));
}

/** A `main.js` that exports each import under its name. */
export const importing = (requests) =>
  Object.entries(requests)
    .map(([name, request]) => `export { default as ${name} } from '${request}';\n`)
    .join('');
