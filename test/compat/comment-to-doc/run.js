import { createRequire } from 'node:module';
import { format } from 'node:util';
import { folder, tree } from '../../support/files.js';

const require = createRequire(import.meta.url);

// The published package calls a `default` that this dependency of its lacks, which breaks every template.
const isEqual = createRequire(require.resolve('comment-to-doc'))('lodash.isequal');
isEqual.default ??= isEqual;

/** The package that is replaced, as an oracle. */
export const original = require('comment-to-doc');

/** Lines as a doc comment. */
export const comment = (text) => `/**\n${text.replace(/^/gm, ' * ')}\n */\n`;

/** Runs `generateDocs` in a new folder of `files`, and gives all that came of it, with the folder spelt `ROOT`. */
export async function run(generateDocs, files, config) {
  const root = folder(files);
  const [cwd, { log, warn }] = [process.cwd(), console];
  const outcome = { printed: [] };
  console.log = console.warn = (...parts) => outcome.printed.push(format(...parts));
  process.chdir(root);
  try {
    outcome.docs = await generateDocs(typeof config === 'function' ? config(root) : config);
  } catch (error) {
    outcome.error = `${error.name}: ${error.message}`;
  } finally {
    process.chdir(cwd);
    Object.assign(console, { log, warn });
  }
  outcome.written = Object.fromEntries(
    Object.entries(tree(root)).filter(([path, text]) => files[path] !== text),
  );
  return JSON.parse(JSON.stringify(outcome).replaceAll(JSON.stringify(root).slice(1, -1), 'ROOT'));
}
