/**
 * Evaluates Swift's conditional compilation: `#if`, `#elseif`, `#else` and `#endif`.
 * @module
 */
import { blank } from '../../extract/blank.js';
import { countWhile, type Span } from '../../model/location.js';
import { all, not, type Condition } from '../condition.js';
import type { Flags } from '../flags.js';
import { readCondition } from './condition.js';
import { scanSwift, type Directive } from './lexer.js';

/** A Swift file after its `#if` directives have been evaluated. */
export interface Branches {
  /** The text with spaces in place of the directives and of the branches that cannot be taken. Offsets stay the same. */
  text: string;
  comments: Span[];
  /** The condition under which the code at an offset is compiled. */
  conditionAt: (offset: number) => Condition;
}

/** An `#if` whose `#endif` has not come yet. */
interface OpenBlock {
  start: number;
  /** The condition around the whole block. */
  outer: Condition;
  /** The condition under which none of its branches so far is taken. */
  noneTaken: Condition;
  hasElse: boolean;
}

type ReportMalformed = (message: string, offset: number) => void;

/** Evaluates conditional compilation. `fail` is called for each malformed directive. */
export function chooseBranches(text: string, flags: Flags, fail: ReportMalformed): Branches {
  const { comments, directives } = scanSwift(text);
  const openBlocks: OpenBlock[] = [];
  const regions: { start: number; when: Condition }[] = [];
  let current: Condition = true;
  let cleaned = '';

  for (const directive of directives) {
    const { start, end, followsElement } = directive;
    cleaned += keepIf(current, text.slice(cleaned.length, start));
    // Several branches may be kept. If each ends in an element without a comma, the `#` becomes the comma between them.
    cleaned += followsElement && current !== false ? ',' : ' ';
    cleaned += blankAll(text.slice(start + 1, end));

    current = applyDirective(directive, current, openBlocks, flags, fail);
    regions.push({ start: end, when: current });
  }
  cleaned += keepIf(current, text.slice(cleaned.length));
  for (const { start } of openBlocks) fail('This #if has no #endif.', start);

  const conditionAt = (offset: number): Condition => {
    const index = countWhile(regions, ({ start }) => start <= offset) - 1;
    return regions[index]?.when ?? true;
  };
  return { text: cleaned, comments, conditionAt };
}

/** Updates the open blocks for a directive, and gives the condition of the code after it. */
function applyDirective(
  { start, keyword, condition }: Directive,
  current: Condition,
  openBlocks: OpenBlock[],
  flags: Flags,
  fail: ReportMalformed,
): Condition {
  if (keyword === 'if') openBlocks.push({ start, outer: current, noneTaken: true, hasElse: false });
  const block = openBlocks.at(-1);
  if (!block) {
    fail(`This #${keyword} has no #if.`, start);
    return current;
  }
  if (keyword === 'endif') {
    openBlocks.pop();
    return block.outer;
  }

  if (block.hasElse) fail(`This #${keyword} comes after the #else of its #if.`, start);
  if (keyword === 'else') block.hasElse = true;
  const test = keyword === 'else' ? true : readCondition(condition, flags);
  if (test === undefined) fail(`Cannot read the condition "${condition.trim()}".`, start);
  const isTaken = all(block.outer, block.noneTaken, test ?? false);
  block.noneTaken = all(block.noneTaken, not(test ?? false));
  return isTaken;
}

function keepIf(condition: Condition, code: string): string {
  return condition === false ? blankAll(code) : code;
}

function blankAll(text: string): string {
  return blank(text, [{ start: 0, end: text.length }]);
}
