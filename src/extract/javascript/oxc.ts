/**
 * Calls the native parser, oxc. It recurses on the machine's stack, and a syntax tree that is too high crashes the whole
 * process. So each text is measured first, and one that may be too high is tried in a child process.
 * @module
 */
import type * as Oxc from 'oxc-parser';
import { limits } from '../../model/limits.js';
import { load } from '../../platform/load.js';
import { blank } from '../blank.js';
import { respellDefaultFrom, restoreDefaultFrom } from './default-from.js';
import { prescan } from './lexer.js';
import { hasKnownLayout, parseRaw, type NeedsBody, type Parsed } from './raw-transfer.js';
import { parseInChildProcess } from './trial.js';

/** Which syntax to expect, such as `jsx`, `ts` or `dts`. */
export type Flavour = NonNullable<Oxc.ParserOptions['lang']>;

/** Whether a syntax has JSX. */
export function allowsJsx(flavour: Flavour): boolean {
  return flavour === 'jsx' || flavour === 'tsx';
}

/** A tree of this height fits every thread's stack, whatever its nodes are. */
const safeHeight = 1500;

/** Raw transfer is oxc's fast way to hand over a tree. It is turned off for good if this process cannot use it. */
let rawTransfer = true;

/** Why a text must not be given to the parser. */
export type Overflow =
  { kind: 'too large' } | { kind: 'too deep'; offset: number } | { kind: 'untried'; reason: string };

/** Checks a text before it is parsed. */
export function findOverflow(text: string, flavour: Flavour): Overflow | undefined {
  if (text.length <= limits.bracketDepth) return undefined;
  const { brackets, height, tokens, mayHaveJsx } = prescan(text);
  if (tokens > limits.tokens) return { kind: 'too large' };
  if (brackets.depth > limits.bracketDepth) return { kind: 'too deep', offset: brackets.offset };

  const mayBeTooHigh =
    height.depth > safeHeight || (mayHaveJsx && allowsJsx(flavour) && mayBeTooHighAsJsx(text));
  if (!mayBeTooHigh) return undefined;
  const trial = parseInChildProcess(text, flavour);
  if ('failure' in trial) return { kind: 'untried', reason: trial.failure };
  return trial.survives ? undefined : { kind: 'too deep', offset: height.offset };
}

/**
 * In the text of a JSX element a quote starts no string and a semicolon ends nothing, so the lexer may have measured too
 * little. This counts the opening tags, and measures again with all quotes and slashes taken for operators.
 */
function mayBeTooHighAsJsx(text: string): boolean {
  const openingTags = text.split(/<(?!\/)/, safeHeight + 1).length;
  return openingTags > safeHeight || prescan(text.replace(/["'`/]/g, '+')).height.depth > safeHeight;
}

/**
 * Parses a text that {@link findOverflow} has passed, as a module, a script or CommonJS, whichever it is.
 * @param needsBody The bodies of functions that it turns down may be left without statements, which saves time.
 */
export function parseProgram(text: string, flavour: Flavour, needsBody?: NeedsBody): Parsed {
  const parsed = withoutHarmlessErrors(
    parseAs(text, { lang: flavour, sourceType: 'unambiguous' }, needsBody),
  );
  if (parsed.errors.length === 0) return parsed;
  for (const sourceType of ['commonjs', 'module'] as const) {
    const other = withoutHarmlessErrors(parseAs(text, { lang: flavour, sourceType }, needsBody));
    if (other.errors.length === 0) return other;
  }
  const { code, starts } = respellDefaultFrom(text);
  if (starts.size === 0) return parsed;
  const respelled = parseProgram(code, flavour, needsBody);
  restoreDefaultFrom(respelled.program, starts);
  return respelled;
}

/** Published declaration files repeat `declare` inside `declare module`, since `skipLibCheck` hides the error. */
const redundantDeclare = /'declare' modifier cannot be used in an already ambient context/;

function withoutHarmlessErrors(parsed: Parsed): Parsed {
  if (parsed.errors.length === 0) return parsed;
  const errors = parsed.errors.filter(({ message }) => !redundantDeclare.test(message));
  return { program: parsed.program, comments: parsed.comments, errors };
}

function parseAs(text: string, options: Oxc.ParserOptions, needsBody: NeedsBody | undefined): Parsed {
  const shared: Oxc.ParserOptions = { ...options, astType: 'ts', preserveParens: false };
  if (rawTransfer && hasKnownLayout() && fitsArena(text)) {
    try {
      return parseRaw(text, shared, needsBody);
    } catch (error) {
      // Raw transfer recurses in JavaScript, so a stack overflow is the fault of this text alone. Any other error will
      // happen again: it reserves gigabytes of address space, which `ulimit -v` may refuse.
      const isStackOverflow = error instanceof RangeError && error.message.includes('call stack');
      if (!isStackOverflow) rawTransfer = false;
    }
  }
  return load<typeof Oxc>('oxc-parser').parseSync('', text, shared);
}

/**
 * Whether a text is sure to fit in the 2 GiB of raw transfer, which ends the process when they are used up. Each `import`
 * statement reserves room for all the names that the file imports, so a few thousand of them are enough for that.
 */
function fitsArena(text: string): boolean {
  const fits = (code: string): boolean => text.length * (code.split('import').length + 3) < 2e7;
  // Examples in comments may have hundreds of imports. Leaving those out takes a pass, which most texts are spared.
  return text.length < 10_000 || fits(text) || fits(blank(text, prescan(text).comments));
}
