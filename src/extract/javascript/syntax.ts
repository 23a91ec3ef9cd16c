/**
 * Parses a script, and recovers as much as it can from one that has syntax errors or is too much for the parser.
 * @module
 */
import type { Program } from 'oxc-parser';
import { limits } from '../../model/limits.js';
import type { Span } from '../../model/location.js';
import { blank } from '../blank.js';
import type { Source } from '../source.js';
import { prescan } from './lexer.js';
import { findOverflow, parseProgram, type Flavour, type Overflow } from './oxc.js';
import type { NeedsBody } from './raw-transfer.js';

/** As much of a script as could be read. */
export interface Syntax {
  statements: Program['body'];
  /** Every comment, in order. */
  comments: readonly Span[];
  /** False when some of the code is missing from `statements`. */
  isComplete: boolean;
}

type Reporter = Pick<Source, 'report' | 'position'>;

const maxReportedErrors = 10;

/**
 * Parses a script and reports its errors. An error loses at most the top-level declaration that it stands in. No
 * comment is ever lost.
 * @param needsBody Says which bodies of functions the caller reads. By default it reads all.
 */
export function readSyntax(code: string, flavour: Flavour, source: Reporter, needsBody?: NeedsBody): Syntax {
  const overflow = findOverflow(code, flavour);
  if (overflow !== undefined) {
    reportOverflow(overflow, source);
    return { statements: [], comments: prescan(code).comments, isComplete: false };
  }

  const { program, comments, errors } = parseProgram(code, flavour, needsBody);
  if (errors.length === 0) return { statements: program.body, comments, isComplete: true };

  const prescanned = prescan(code);
  const unclosedDoc = findUnclosedDoc(code, prescanned.comments);
  for (const { message, labels } of errors.slice(0, maxReportedErrors)) {
    const offset = labels[0]?.start ?? 0;
    // An unclosed doc comment gets a clearer diagnostic of its own.
    if (!unclosedDoc || offset < unclosedDoc.start)
      source.report('syntax-error', message, source.position(offset));
  }
  // The parser recovers from some errors by itself. After the others it gives no statements at all.
  if (program.body.length > 0 && !unclosedDoc)
    return { statements: program.body, comments, isComplete: true };

  const withoutUnclosedDoc = blank(code, unclosedDoc ? [unclosedDoc] : []);
  const statements = parseValidStatements(withoutUnclosedDoc, prescanned.statements, flavour);
  return { statements, comments: prescanned.comments, isComplete: false };
}

function reportOverflow(overflow: Overflow, source: Reporter): void {
  const outcome = 'so only the comments of this file were read.';
  if (overflow.kind === 'too large') {
    source.report('file-too-large', `The code has over ${limits.tokens} tokens, ${outcome}`);
  } else if (overflow.kind === 'untried') {
    const problem = `Code like this is parsed on trial in a second process, which could not run (${overflow.reason})`;
    source.report('trial-failed', `${problem}, ${outcome}`);
  } else {
    const message = `The code here nests or chains too deep to parse, ${outcome}`;
    source.report('nesting-too-deep', message, source.position(overflow.offset));
  }
}

/** The doc comment that runs to the end of the file, if there is one. */
function findUnclosedDoc(code: string, comments: readonly Span[]): Span | undefined {
  const last = comments.at(-1);
  return last && code.startsWith('/**', last.start) && !code.endsWith('*/', last.end) ? last : undefined;
}

/** Cuts the code at the start of each top-level statement, blanks the pieces that do not parse, and parses the rest. */
function parseValidStatements(code: string, starts: readonly number[], flavour: Flavour): Program['body'] {
  const pieces = [0, ...starts].map((start, index) => ({ start, end: starts[index] ?? code.length }));
  const broken = pieces.filter(({ start, end }) => !parses(code.slice(start, end), flavour));
  return parseProgram(blank(code, broken), flavour).program.body;
}

function parses(piece: string, flavour: Flavour): boolean {
  const { program, errors } = parseProgram(piece, flavour);
  return errors.length === 0 || program.body.length > 0;
}
