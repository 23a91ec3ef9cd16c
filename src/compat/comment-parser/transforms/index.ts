import type { Block } from '../primitives.js';

/** Changes how a comment is written. */
export type Transform = (block: Block) => Block;

/** Chains transforms, from left to right. */
export function flow(...transforms: Transform[]): Transform {
  return (block) => transforms.reduce((result, transform) => transform(result), block);
}
