import type { Program } from 'oxc-parser';
import { limits } from '../../model/limits.js';
import type { Span } from '../../model/location.js';
import { blank } from '../blank.js';
import type { Source } from '../source.js';
import { prescan } from './lexer.js';
import { findOverflow, parseProgram, type Flavour } from './oxc.js';

/** As much of a script as could be read. */
export interface Syntax {
  statements: Program['body'];
  /** Every comment, in order. */
  comments: readonly Span[];
  /** False when some of the code is missing from `statements`. */
  isComplete: boolean;
}

const mostErrors = 10;

/** Parses a script and reports its errors. An error costs the top-level declaration that it stands in, and no comment. */
export function readSyntax(
  code: string,
  flavour: Flavour,
  source: Pick<Source, 'report' | 'position'>,
): Syntax {
  const overflow = findOverflow(code, flavour);
  if (overflow !== undefined) {
    const outcome = 'so only the comments of this file were read.';
    if (overflow === 'too large')
      source.report('file-too-large', `The code has over ${limits.tokens} tokens, ${outcome}`);
    else
      source.report(
        'nesting-too-deep',
        `The code here nests or chains too deep to parse, ${outcome}`,
        source.position(overflow),
      );
    return { statements: [], comments: prescan(code).comments, isComplete: false };
  }

  const { program, comments, errors } = parseProgram(code, flavour);
  if (errors.length === 0) return { statements: program.body, comments, isComplete: true };

  const rough = prescan(code);
  const last = rough.comments.at(-1);
  const unclosedDoc =
    last && code.startsWith('/**', last.start) && !code.endsWith('*/', last.end) ? last : undefined;
  for (const { message, labels } of errors.slice(0, mostErrors)) {
    const offset = labels[0]?.start ?? 0;
    // The comment's own diagnostic says it better.
    if (!unclosedDoc || offset < unclosedDoc.start)
      source.report('syntax-error', message, source.position(offset));
  }
  if (program.body.length > 0 && !unclosedDoc)
    return { statements: program.body, comments, isComplete: true };

  const readable = blank(code, unclosedDoc ? [unclosedDoc] : []);
  const broken = [0, ...rough.statements]
    .map((start, at) => ({ start, end: rough.statements[at] ?? code.length }))
    .filter(({ start, end }) => !parses(readable.slice(start, end), flavour));
  return {
    statements: parseProgram(blank(readable, broken), flavour).program.body,
    comments: rough.comments,
    isComplete: false,
  };
}

function parses(piece: string, flavour: Flavour): boolean {
  const { program, errors } = parseProgram(piece, flavour);
  return errors.length === 0 || program.body.length > 0;
}
