import { blank } from '../../extract/blank.js';
import { countWhile, type Span } from '../../model/location.js';
import { all, not, type Condition } from '../condition.js';
import type { Flags } from '../flags.js';
import { readCondition } from './condition.js';
import { scanSwift } from './lexer.js';

/** A Swift file after its `#if` directives have been evaluated. */
export interface Branches {
  /** As long as the original. Directives and the branches that cannot be taken are blank. */
  text: string;
  comments: Span[];
  /** The condition under which the code at an offset is compiled. */
  conditionAt: (offset: number) => Condition;
}

/** An `#if` that has not ended: what holds around it, and what must hold for a later branch to be taken. */
interface Block {
  start: number;
  outside: Condition;
  untaken: Condition;
  hasElse: boolean;
}

/** Evaluates conditional compilation. `fail` hears of each malformed directive. */
export function chooseBranches(
  text: string,
  flags: Flags,
  fail: (message: string, offset: number) => void,
): Branches {
  const { comments, directives } = scanSwift(text);
  const blocks: Block[] = [];
  const regions: { start: number; when: Condition }[] = [];
  let current: Condition = true;
  let cleaned = '';

  for (const { start, end, keyword, condition, followsElement } of directives) {
    const before = text.slice(cleaned.length, start);
    // Branches that each end without a comma are only a list together once they have one.
    const comma = followsElement && current !== false ? ',' : ' ';
    cleaned += (current === false ? blankAll(before) : before) + comma + blankAll(text.slice(start + 1, end));

    if (keyword === 'if') blocks.push({ start, outside: current, untaken: true, hasElse: false });
    const block = blocks.at(-1);
    if (!block) fail(`This #${keyword} has no #if.`, start);
    else if (keyword === 'endif') current = (blocks.pop() as Block).outside;
    else {
      if (block.hasElse) fail(`This #${keyword} comes after the #else of its #if.`, start);
      const test = keyword === 'else' || readCondition(condition, flags);
      if (test === undefined) fail(`Cannot read the condition "${condition.trim()}".`, start);
      current = all(block.outside, block.untaken, test ?? false);
      block.untaken = all(block.untaken, not(test ?? false));
      block.hasElse ||= keyword === 'else';
    }
    regions.push({ start: end, when: current });
  }
  for (const { start } of blocks) fail('This #if has no #endif.', start);

  const rest = text.slice(cleaned.length);
  const conditionAt = (offset: number): Condition =>
    regions[countWhile(regions, ({ start }) => start <= offset) - 1]?.when ?? true;
  return { text: cleaned + (current === false ? blankAll(rest) : rest), comments, conditionAt };
}

function blankAll(text: string): string {
  return blank(text, [{ start: 0, end: text.length }]);
}
