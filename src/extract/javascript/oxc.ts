/**
 * The native parser, behind a guard: it recurses on the machine's stack, and a tree that is too high ends the process.
 * @module
 */
import { spawnSync } from 'node:child_process';
import type * as Oxc from 'oxc-parser';
import { limits } from '../../model/limits.js';
import { load, locatePackage } from '../../platform/load.js';
import { prescan } from './lexer.js';

/** A syntax tree, with what the parser saw on the way. */
export type Parsed = Pick<Oxc.ParseResult, 'program' | 'comments' | 'errors'>;

/** Which syntax to expect. */
export type Flavour = NonNullable<Oxc.ParserOptions['lang']>;

/** A tree of this height fits every thread's stack, whatever its nodes are. */
const safeHeight = 1500;

/** Runs in a process of its own, on a stack smaller than that of any thread which would parse the text for real. */
const trial = `
  const [parser, lang] = process.argv.slice(1);
  const workerData = { parser, lang, text: require('node:fs').readFileSync(0, 'utf8') };
  new (require('node:worker_threads').Worker)(
    'const { parser, lang, text } = require("node:worker_threads").workerData; require(parser).parseSync("", text, { lang })',
    { eval: true, workerData, resourceLimits: { stackSizeMb: 3 } },
  );`;

let rawTransfer = true;

/** The offset at which a text nests too deep for the parser, if it does, or that it is too large as a whole. */
export function findOverflow(text: string, flavour: Flavour): number | 'too large' | undefined {
  if (text.length <= limits.bracketDepth) return undefined;
  const { brackets, height, tokens, markup } = prescan(text);
  if (tokens > limits.tokens) return 'too large';
  if (brackets.depth > limits.bracketDepth) return brackets.offset;
  if (height.depth <= safeHeight && !(markup && flavour.endsWith('x') && mayHideDepth(text)))
    return undefined;
  const { status } = spawnSync(process.execPath, ['-e', trial, locatePackage('oxc-parser'), flavour], {
    input: text,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  return status === 0 ? undefined : height.offset;
}

/** In JSX text a quote starts no string and a semicolon ends nothing, so this looks again without trusting either. */
function mayHideDepth(text: string): boolean {
  const elements = text.split(/<(?!\/)/, safeHeight + 1).length;
  return elements > safeHeight || prescan(text.replace(/["'`/]/g, '+')).height.depth > safeHeight;
}

/** Parses a text that {@link findOverflow} has passed, as a module, a script or CommonJS, whichever it is. */
export function parseProgram(text: string, flavour: Flavour): Parsed {
  const parsed = parseAs(text, { lang: flavour, sourceType: 'unambiguous' });
  if (parsed.errors.length === 0) return parsed;
  for (const sourceType of ['commonjs', 'module'] as const) {
    const other = parseAs(text, { lang: flavour, sourceType });
    if (other.errors.length === 0) return other;
  }
  return parsed;
}

function parseAs(text: string, options: Oxc.ParserOptions): Parsed {
  const { parseSync } = load<typeof Oxc>('oxc-parser');
  const shared: Oxc.ParserOptions = { ...options, astType: 'ts', preserveParens: false };
  if (rawTransfer && fitsArena(text)) {
    try {
      return parseSync('', text, { ...shared, rawTransfer });
    } catch (error) {
      // Raw transfer reserves gigabytes of address space, which `ulimit -v` refuses, and it recurses in JavaScript.
      rawTransfer = error instanceof RangeError && error.message.includes('call stack');
    }
  }
  return parseSync('', text, shared);
}

/**
 * Raw transfer has 2 GiB, and ends the process when they are used up. Each `import` statement reserves room for all
 * the names that the file imports, so a few thousand of them are enough.
 */
function fitsArena(text: string): boolean {
  return text.length < 10_000 || text.length * (text.split('import').length + 3) < 2e7;
}
