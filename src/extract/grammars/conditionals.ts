/**
 * Finds the branches of `#if` directives that would keep a file from being parsed.
 * @module
 */
import type { Span } from '../../model/location.js';
import { blank } from '../blank.js';
import type { Code } from '../scanner/code.js';
import type { Scan } from '../scanner/scan.js';

/** A file without `#else`, `#elif` or `#if 0` has no branch to drop. */
const mayHaveInactiveBranch = /#[ \t]*(?:el|if[ \t]+(?:0|false)\b)/;
/** The first group is `if`, `endif`, or `el` for `else` and `elif`. The second is a condition that is always false. */
const conditionalDirective = /^[ \t]*#[ \t]*(if|el|endif)([ \t]+(?:0|false)[ \t]*$)?/gm;

/** How many characters around a branch are searched for a semicolon. */
const semicolonDistance = 2000;

/** An `#if` whose `#endif` has not been reached. */
interface Conditional {
  /** Where its first active branch starts, and how many brackets are open there. */
  firstBranch?: { start: number; depth: number };
}

/** The code that is being dropped. */
interface Skip {
  start: number;
  /** How many conditionals are open at its start. */
  level: number;
  /** Whether it goes on to the `#endif`. If not, it ends at the next branch. */
  untilEndif: boolean;
}

/** What the active code up to some offset has left open. */
interface Progress {
  /** How many brackets are open. */
  depth: number;
  /** The offset of the last character of code. */
  lastCode: number;
}

/**
 * The branches that must be dropped: `#if 0`, and the alternatives to a branch that is only part of a statement. Here
 * the second branch is dropped, since its brace would never be closed:
 *
 * ```c
 * #ifdef WIDE
 * int open(wchar_t *path) {
 * #else
 * int open(char *path) {
 * #endif
 * ```
 *
 * All other branches stay, because the declarations of each platform are worth documenting.
 */
export function findInactiveBranches({ text, mask }: Code, { comments, strings }: Scan): Span[] {
  if (!mayHaveInactiveBranch.test(text)) return [];
  // The mask has lost its directives, so they are searched for in a copy that lacks only comments and strings.
  const withDirectives = blank(blank(text, comments), strings);
  const inactive: Span[] = [];
  const open: Conditional[] = [];
  const progress: Progress = { depth: 0, lastCode: -1 };
  let skip: Skip | undefined;
  let previousDirective = 0;

  for (const { 1: keyword, 2: alwaysFalse, index } of withDirectives.matchAll(conditionalDirective)) {
    if (!skip) advance(progress, mask, previousDirective, index);
    previousDirective = index;
    if (skip?.level === open.length && (keyword === 'endif' || (keyword === 'el' && !skip.untilEndif))) {
      inactive.push({ start: skip.start, end: index });
      skip = undefined;
    }

    if (keyword === 'endif') {
      open.pop();
      continue;
    }
    if (keyword === 'if') open.push({});
    const conditional = open.at(-1);
    if (!conditional || skip) continue;

    if (alwaysFalse || isFirstBranchPartial(conditional, progress, mask))
      skip = { start: index, level: open.length, untilEndif: !alwaysFalse };
    else conditional.firstBranch ??= { start: index, depth: progress.depth };
  }
  return inactive;
}

function advance(progress: Progress, mask: string, start: number, end: number): void {
  for (let at = start; at < end; at++) {
    if (mask.charCodeAt(at) <= 32) continue;
    progress.lastCode = at;
    const char = mask.charAt(at);
    if ('([{'.includes(char)) progress.depth++;
    else if (')]}'.includes(char)) progress.depth--;
  }
}

/** Whether the first branch has unbalanced brackets, or starts a statement that goes on after the `#endif`. */
function isFirstBranchPartial(
  { firstBranch }: Conditional,
  { depth, lastCode }: Progress,
  mask: string,
): boolean {
  if (!firstBranch) return false;
  if (firstBranch.depth !== depth) return true;
  const isEmpty = lastCode < firstBranch.start;
  if (isEmpty || ';},'.includes(mask.charAt(lastCode))) return false;

  // With no semicolon nearby, the language ends its statements with the line, and so this one has ended.
  const after = mask.slice(lastCode + 1, lastCode + semicolonDistance);
  const before = mask.slice(Math.max(0, firstBranch.start - semicolonDistance), firstBranch.start);
  return after.includes(';') || before.includes(';');
}
