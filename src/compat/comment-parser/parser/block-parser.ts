import { groupLines } from '../../../comments/sections.js';
import type { Line } from '../primitives.js';

/** How code fences are found. A line inside a fence starts no tag. */
export interface Options {
  /** A marker that toggles a fence each time it occurs, or a test of whether a line toggles one. */
  fence: string | ((source: string) => boolean);
}

/** Splits a comment's lines into sections: the description, and then one for each tag. */
export type Parser = (block: Line[]) => Line[][];

/** A word such as `@param`. One with a slash is the name of a package, such as `@scope/name`, and no tag. */
const tagWord = /^@[^\s/]+(?!\S)/;

/** Makes a parser of sections. */
export default function getParser({ fence = '```' }: Partial<Options> = {}): Parser {
  const togglesFence = typeof fence === 'string' ? (text: string) => occursOddTimes(fence, text) : fence;
  return (block) => {
    let inFence = false;
    return groupLines(block, ({ tokens: { description } }) => {
      const startsTag = !inFence && description.charAt(0) === '@' && tagWord.test(description);
      if (togglesFence(description)) inFence = !inFence;
      return startsTag;
    });
  };
}

function occursOddTimes(marker: string, text: string): boolean {
  // Most lines have no marker, and these two tests spare them the split.
  if (text.length < marker.length || !text.includes(marker)) return false;
  const count = text.split(marker).length - 1;
  return count % 2 !== 0;
}
