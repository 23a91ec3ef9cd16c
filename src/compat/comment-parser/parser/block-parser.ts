import { groupLines } from '../../../comments/sections.js';
import type { Line } from '../primitives.js';

/** What hides tags. */
export interface Options {
  /** A marker that toggles a fence each time it occurs, or a test of whether a line toggles one. */
  fence: string | ((source: string) => boolean);
}

/** Splits a comment's lines into sections: the description, and then one for each tag. */
export type Parser = (block: Line[]) => Line[][];

/** A word with a slash is a scoped package. */
const tagWord = /^@[^\s/]+(?!\S)/;

/** Makes a parser of sections. */
export default function getParser({ fence = '```' }: Partial<Options> = {}): Parser {
  const togglesFence =
    typeof fence === 'string'
      ? (text: string) =>
          text.length >= fence.length && text.includes(fence) && text.split(fence).length % 2 === 0
      : fence;
  return (block) => {
    let inFence = false;
    return groupLines(block, ({ tokens: { description } }) => {
      const startsTag = !inFence && description.charAt(0) === '@' && tagWord.test(description);
      if (togglesFence(description)) inFence = !inFence;
      return startsTag;
    });
  };
}
