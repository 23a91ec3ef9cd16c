import type { Transform } from './index.js';
import { mapTokens } from './map-tokens.js';

/** Makes a transform that moves a comment so that it opens at a column, from 0. */
export default function indent(column: number): Transform {
  return (block) => {
    const shift = column - (block.source[0]?.tokens.start.length ?? 0);
    return mapTokens(block, ({ start }) => ({
      start: shift > 0 ? start + ' '.repeat(shift) : start.slice(-shift),
    }));
  };
}
