/**
 * Parses a text in a child process, to see whether it would crash this one.
 * @module
 */
import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { locatePackage } from '../../platform/load.js';
import { usesPlugAndPlay } from '../../platform/package-manager.js';

/** The verdict of a trial, or why there is none. */
export type Trial = { survives: boolean } | { failure: string };

/** The child prints this when it has loaded the parser. Whatever ends it before then is not the fault of the text. */
const startMark = 'The trial starts.';

const threadScript = `
  const { parser, lang, text } = require('node:worker_threads').workerData;
  import(parser).then(({ parseSync }) => {
    require('node:fs').writeSync(1, '${startMark}');
    parseSync('', text, { lang });
  });`;

/** Parses the standard input on a smaller stack than any of our threads has. */
const processScript = `
  const [parser, lang] = process.argv.slice(1);
  const workerData = { parser, lang, text: require('node:fs').readFileSync(0, 'utf8') };
  const options = { eval: true, workerData, resourceLimits: { stackSizeMb: 3 } };
  new (require('node:worker_threads').Worker)(${JSON.stringify(threadScript)}, options);`;

/** @param lang oxc's name for the syntax, such as `tsx`. */
export function parseInChildProcess(text: string, lang: string): Trial {
  const parser = pathToFileURL(locatePackage('oxc-parser')).href;
  const { status, signal, stdout, error } = spawnSync(process.execPath, ['-e', processScript, parser, lang], {
    input: text,
    stdio: ['pipe', 'pipe', 'ignore'],
    // Options such as `--inspect-brk` would stall the child, but Yarn's are its only way to find the parser.
    env: usesPlugAndPlay() ? process.env : { ...process.env, NODE_OPTIONS: '' },
  });
  if (String(stdout).includes(startMark)) return { survives: status === 0 };
  return { failure: error?.message ?? `it ended with ${signal ?? `the code ${status}`}` };
}
